import { describe, expect, test } from 'vitest';
import { CONFIG_MAP, manifest } from '../support/manifests.js';
import { outcomeOf } from '../support/outcome.js';
import { HOME, OLD } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { ENCRYPTED, storedBy, withoutObjectClaims, withoutSerial } from './stored.js';

/** The folder 1.0.0 holds what commit 09925a3 wrote from objects.yaml. Never change it. */

const { pathOf, read, copyOf } = storedBy('1.0.0');
const resources = pathOf('objects.yaml');
const [THEN, NOW] = [OLD, HOME].map((address) => ({ 'ipv4-fixed-address': address }));

describe.for([
  ['nat-helper.zone', {}],
  ['external-dns.zone', EXTERNAL_DNS],
  ['external-dns-encrypted.zone', ENCRYPTED],
])('%s', ([name, registry]) => {
  const lasting = (text) => withoutObjectClaims(text, ['alias', 'app', 'mail']);

  test("changes only in its objects' claims, once, and then follows the address with no claim touched", async () => {
    const zone = copyOf(name);
    const first = await outcomeOf(zone, { ...registry, ...THEN, resources });
    const upgraded = zone.text();
    expect([first.code, lasting(upgraded)]).toEqual([0, lasting(read(name))]);
    expect(upgraded.split('\n').length).toBeLessThanOrEqual(read(name).split('\n').length);

    await outcomeOf(zone, { ...registry, ...NOW, resources });
    expect(withoutSerial(zone.text())).toBe(withoutSerial(upgraded).replaceAll(OLD, HOME));
  });

  test("keeps an object's records in a run without objects, and loses them with the object", async () => {
    const zone = copyOf(name);
    await outcomeOf(zone, { ...registry, ...THEN });
    expect(zone.text()).toBe(read(name));
    await outcomeOf(zone, { ...registry, ...THEN, resources: manifest(CONFIG_MAP) });
    const rest = withoutSerial(read(name)).replace(/^\S*(?:alias|app|mail)\.example.*\n/gm, '');
    expect(withoutSerial(zone.text())).toBe(rest);
  });

  test("does not guess that an unseen object's A follows the home, and warns of it", async () => {
    const zone = copyOf(name);
    const run = await outcomeOf(zone, { ...registry, ...NOW });
    expect(zone.text()).toMatch(/^app\.example\.com\.\s.*\sA\s198\.51\.100\.23$/m);
    expect(zone.text()).toMatch(/^nas\s.*\sA\s203\.0\.113\.7$/m);
    expect([run.code, run.warnings]).toEqual([0, [expect.stringContaining('app.example.com')]]);
  });
});

test('the plan JSON has all that it had', async () => {
  const { plan } = await outcomeOf(copyOf('nat-helper.zone'), { ...NOW, resources });
  for (const entry of plan.entries) entry.zoneId = entry.zoneId.replace(/.*\//, '');
  expect(plan).toMatchObject(JSON.parse(read('plan.json')));
});
