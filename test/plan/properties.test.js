import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { CloudflareZone } from '../stand-ins/cloudflare-zone.js';
import { pass } from '../support/in-process.js';
import { a, aaaa, claim, externalClaim, HOME, OLD } from '../support/records.js';
import { cloudflareWith, EXTERNAL_DNS } from '../support/sync.js';

const NAMES = ['example.com', '*.example.com', 'app.example.com', 'x.app.example.com', 'out.example.com'];
const pick = fc.constantFrom;

const recordsAt = (name) =>
  fc.subarray([
    aaaa(name),
    aaaa(name, 'fd00::1'),
    a(name),
    a(name, OLD),
    claim(name),
    `${name} TXT v=spf1 -all`,
    externalClaim(`_owner.a.${name}`, 'home'),
    externalClaim(`_owner.aaaa.${name}`, 'k3s'),
  ]);
const rarely = NAMES.slice(1).flatMap((name) => [
  claim(name, 'default2'),
  `${name} NS ns.example.net`,
  externalClaim(`_owner.a.${name}`, 'k3s'),
]);
const zone = fc
  .tuple(...NAMES.map(recordsAt), fc.subarray(rarely, { maxLength: 2 }))
  .map((parts) => parts.flat());
const settings = fc
  .tuple(
    pick({}, EXTERNAL_DNS, { 'migrate-from': 'external-dns:home' }),
    fc.record({
      policy: pick('sync', 'sync', 'upsert', 'create-only'),
      'record-ttl': pick('', '120'),
      'cloudflare-proxied': pick('', 'true', 'false'),
      'ipv4-fixed-address': pick(HOME, `${HOME},192.0.2.1`),
    }),
  )
  .map((parts) =>
    Object.assign({ 'txt-prefix': '_owner.%{record_type}.', 'exclude-domains': 'out.example.com' }, ...parts),
  );

let api;
beforeEach(async () => {
  api = await cloudflareWith();
});

function forAnyZone(check) {
  return fc.assert(
    fc.asyncProperty(zone, settings, (lines, inputs) => {
      api.zones = [new CloudflareZone('example.com', lines)];
      return check(lines, inputs);
    }),
  );
}

test('a second run changes nothing', () =>
  forAnyZone(async (_, inputs) => {
    expect((await pass(api, inputs)).entries.filter(({ outcome }) => outcome === 'failed')).toEqual([]);
    api.requests = [];
    await pass(api, inputs);
    expect(api.writes).toEqual([]);
  }));

test('a record that we do not own never changes', () =>
  forAnyZone(async (lines, inputs) => {
    const ourClaims = (name) => [
      ...(inputs.registry ? [] : [claim(name)]),
      ...(inputs.registry || inputs['migrate-from'] ? [externalClaim(`_owner.a.${name}`, 'home')] : []),
    ];
    const claimsOn = (name) =>
      lines.filter((line) => line.startsWith(`${name} TXT clouddns`) || line.startsWith(`_owner.a.${name} `));
    const owned = NAMES.slice(0, -1).filter(
      (name) => claimsOn(name).length > 0 && claimsOn(name).every((line) => ourClaims(name).includes(line)),
    );
    const isForeign = (line) =>
      !owned.some((name) => line.startsWith(`${name} A `) || ourClaims(name).includes(line));
    const foreign = structuredClone(api.zone.records.filter((_, index) => isForeign(lines[index])));
    await pass(api, inputs);
    expect(api.zone.records).toEqual(expect.arrayContaining(foreign));
    // Nor does a set that is not ours gain a record.
    for (const { name, type } of foreign.filter((record) => record.type === 'A')) {
      expect(api.zone.at(name, type)).toEqual(
        foreign.filter((record) => record.name === name && record.type === type),
      );
    }
  }));

test("a dry run's plan equals the real one", () =>
  forAnyZone(async (lines, inputs) => {
    const dry = await pass(api, { ...inputs, 'dry-run': 'true' });
    expect(api.zone.lines()).toEqual(lines);
    const applied = dry.entries.map((entry) => ({
      ...entry,
      outcome: entry.outcome.replace('planned', 'applied'),
    }));
    expect((await pass(api, inputs)).entries).toEqual(applied);
  }));
