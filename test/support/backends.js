import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseZone } from '../../src/providers/zonefile/parse.ts';
import { AzureStandIn } from '../stand-ins/azure.js';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { GoogleStandIn } from '../stand-ins/google.js';
import { Knot } from '../stand-ins/knot.js';
import { KEEPER, zoneOf } from '../stand-ins/name-server.js';
import { Named } from '../stand-ins/named.js';
import { PowerDns } from '../stand-ins/powerdns.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { WebhookStandIn } from '../stand-ins/webhook.js';
import { linesOfDump, parseLine, present, toLine, zoneText } from './records.js';
import { scratch, started } from './scratch.js';
import { has, hasBind, runTool } from './tools.js';

/**
 * Every provider behind one face. `start(zones, refused)` gives `{ inputs, env, lines(), raw(), version(), edit() }`.
 * - `raw(name, type)` gives a text for each record of a set, with its TTL and its spelling in the store.
 * - `version` changes with every write.
 * - `edit({ add, remove })` takes lines, as a person would. Adding what is there, or removing what is not, does nothing.
 * - The name `refused`, in the first zone, cannot be written. Knot can only allow, so it allows the other names in `zones`.
 */
export const BACKENDS = [
  { name: 'Cloudflare', provider: 'cloudflare', start: onCloudflare },
  { name: 'Route 53', provider: 'route53', start: onRoute53 },
  { name: 'Azure', provider: 'azure', start: onCloud(AzureStandIn) },
  { name: 'Google', provider: 'google', start: onCloud(GoogleStandIn) },
  { name: 'webhook', provider: 'webhook', start: onWebhook },
  { name: 'BIND', provider: 'rfc2136', start: onBind, skip: !hasBind },
  { name: 'Knot', provider: 'rfc2136', start: onKnot, skip: !has('bind', 'knot') },
  { name: 'PowerDNS', provider: 'rfc2136', start: onPowerDns, skip: !has('bind', 'powerdns') },
  { name: 'zone file', provider: 'zonefile', start: inFiles, refusesWholeZones: true },
];

async function overHttp(standIn, refusals, refused) {
  refusals.add(refused);
  return Object.assign(await started(standIn), { version: () => standIn.writes.length });
}

/** Makes an `edit` of ways to put one line into a zone, and to take it out. */
function editing(zones, { put, take }) {
  const zoneFor = (line) => zoneOf(parseLine(line).name, Object.keys(zones));
  return ({ add = [], remove = [] }) => {
    for (const line of remove) take(zoneFor(line), line);
    for (const line of add) put(zoneFor(line), line);
  };
}

function onCloudflare(zones, refused) {
  const api = new CloudflareStandIn(zones);
  const named = (name) => api.zones.find((zone) => zone.name === name);
  const find = (zone, line) => zone.records[zone.lines().indexOf(line)];
  api.edit = editing(zones, {
    put: (zone, line) => find(named(zone), line) ?? named(zone).add(line),
    take(zone, line) {
      const record = find(named(zone), line);
      if (record) named(zone).remove(record);
    },
  });
  api.raw = (name, type) => api.zone.at(name, type).map((record) => JSON.stringify(record));
  return overHttp(api, api.zone.refused, refused);
}

function onRoute53(zones, refused) {
  const api = new Route53StandIn(zones);
  const rewrite = (keep) => (zoneName, line) => {
    const zone = api.zones.find(({ name }) => name === zoneName);
    const record = parseLine(line);
    const empty = { Name: `${record.name.replace('*', '\\052')}.`, Type: record.type, TTL: '3600' };
    const set =
      [...zone.sets.values()].find(({ Name, Type }) => Name === empty.Name && Type === empty.Type) ??
      api.addSet(zone, empty);
    const values = (set.ResourceRecords?.ResourceRecord ?? []).filter(
      ({ Value }) => toLine(record.name, record.type, Value, 8) !== line,
    );
    if (keep) values.push({ Value: present(record, 8) });
    set.ResourceRecords = { ResourceRecord: values };
    for (const [key, other] of zone.sets) if (other === set && values.length === 0) zone.sets.delete(key);
  };
  api.edit = editing(zones, { put: rewrite(true), take: rewrite(false) });
  api.raw = (name, type) =>
    [...api.zones[0].sets.values()]
      .filter(({ Name, Type }) => Name === `${name}.` && Type === type)
      .flatMap(({ TTL, ResourceRecords }) =>
        ResourceRecords.ResourceRecord.map(({ Value }) => `${TTL} ${Value}`),
      )
      .sort();
  return overHttp(api, api.refused, refused);
}

function onCloud(StandIn) {
  return (zones, refused) => {
    const api = new StandIn(zones);
    const named = (name) => api.zones.find((zone) => zone.name === name);
    api.edit = editing(zones, {
      put: (zone, line) => named(zone).add(line),
      take: (zone, line) => named(zone).remove(line),
    });
    api.raw = (name, type) => api.zone.raw(name, type);
    return overHttp(api, api.zone.refused, refused);
  };
}

function onWebhook(zones, refused) {
  const api = new WebhookStandIn(zones);
  return overHttp(api, api.refused, refused);
}

function onBind(zones, refused) {
  const rules = `grant ${KEEPER} zonesub ANY; deny sync name ${refused} ANY; grant sync zonesub ANY;`;
  return started(
    new Named(zones, refused && { access: `update-policy { ${rules} }; allow-transfer { key sync; };` }),
  );
}

function onKnot(zones, refused) {
  const names = new Set(
    Object.values(zones)
      .flat()
      .map((line) => parseLine(line).name),
  );
  names.delete(refused);
  return started(new Knot(zones, refused && { names: [...names] }));
}

function onPowerDns(zones, refused) {
  return started(new PowerDns(zones, refused && { policy: `name ~= '${refused}'` }));
}

function inFiles(zones, refused) {
  const names = Object.keys(zones);
  // A serial that cannot be raised is the one thing that even root cannot write.
  const text = (zone, lines) => zoneText(zone, lines, refused && zone === names[0] ? 'SERIAL' : 1);
  const folder = scratch(Object.fromEntries(names.map((zone) => [zone, text(zone, zones[zone])])));
  const read = (zone) => readFileSync(join(folder, zone), 'latin1');
  const parsed = (zone) =>
    parseZone(read(zone))
      .records.slice(2)
      .map(({ name, type, value }) => `${name} ${type} ${value}`);
  const linesOf = (zone) =>
    hasBind && !refused
      ? linesOfDump(runTool('named-checkzone', ['-q', '-i', 'none', '-D', zone, join(folder, zone)]))
      : parsed(zone);
  const rewrite = (keep) => (zone, line) => {
    const others = parsed(zone).filter((other) => other !== line);
    writeFileSync(join(folder, zone), text(zone, keep ? [...others, line] : others));
  };
  return {
    inputs: { provider: 'zonefile', 'zone-file': names.map((zone) => join(folder, zone)).join('\n') },
    lines: () => names.flatMap(linesOf).sort(),
    raw: (name, type) =>
      read(names[0])
        .split('\n')
        .filter((line) => line.startsWith(`${name}.`) && line.split(/\s+/).includes(type)),
    version: () => names.map(read).join(),
    edit: editing(zones, { put: rewrite(true), take: rewrite(false) }),
  };
}
