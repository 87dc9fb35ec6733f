import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseZone } from '../../src/providers/zonefile/parse.ts';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { Named } from '../stand-ins/named.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { WebhookStandIn } from '../stand-ins/webhook.js';
import { linesOfDump, zoneText } from './records.js';
import { scratch, started } from './scratch.js';
import { hasBind, runTool } from './tools.js';

/**
 * Every provider behind one face. `start(zones, refused)` gives `{ inputs, env, lines(), version() }`,
 * where `version` changes with every write, and the name `refused`, in the first zone, cannot be written.
 */
export const BACKENDS = [
  { provider: 'cloudflare', start: overHttp(CloudflareStandIn, (standIn) => standIn.zone.refused) },
  { provider: 'route53', start: overHttp(Route53StandIn, (standIn) => standIn.refused) },
  { provider: 'webhook', start: overHttp(WebhookStandIn, (standIn) => standIn.refused) },
  { provider: 'rfc2136', start: onBind, skip: !hasBind },
  { provider: 'zonefile', start: inFiles, refusesWholeZones: true },
];

function overHttp(StandIn, refusalsOf) {
  return async (zones, refused) => {
    const standIn = await started(new StandIn(zones));
    refusalsOf(standIn).add(refused);
    return Object.assign(standIn, { version: () => standIn.writes.length });
  };
}

async function onBind(zones, refused) {
  const policy = `update-policy { deny sync name ${refused} ANY; grant sync zonesub ANY; }; allow-transfer { key sync; };`;
  const named = await started(new Named(zones, refused && { access: policy }));
  return Object.assign(named, {
    version: () =>
      Object.keys(zones)
        .map((zone) => named.dig('+short', zone, 'SOA'))
        .join(),
  });
}

function inFiles(zones, refused) {
  const names = Object.keys(zones);
  // A serial that cannot be raised is the one thing that even root cannot write.
  const text = (zone) => zoneText(zone, zones[zone], refused && zone === names[0] ? 'SERIAL' : 1);
  const folder = scratch(Object.fromEntries(names.map((zone) => [zone, text(zone)])));
  const read = (zone) => readFileSync(join(folder, zone), 'latin1');
  const linesOf = (zone) =>
    hasBind && !refused
      ? linesOfDump(runTool('named-checkzone', ['-q', '-i', 'none', '-D', zone, join(folder, zone)]))
      : parseZone(read(zone))
          .records.slice(2)
          .map(({ name, type, value }) => `${name} ${type} ${value}`);
  return {
    inputs: { provider: 'zonefile', 'zone-file': names.map((zone) => join(folder, zone)).join('\n') },
    lines: () => names.flatMap(linesOf).sort(),
    version: () => names.map(read).join(),
  };
}
