import { expect, test } from 'vitest';
import { CONFIG_MAP, ingress, manifest } from '../support/manifests.js';
import { aaaa, HOME, kept } from '../support/records.js';
import { APP, GREEN, homeWith, MOVED, NAS, NEXT, PREFIX } from './home.js';

const OFF = { 'aaaa-rule': 'false' };

test.for([
  ['', [HOME]],
  ['true', [HOME]],
  ['false', []],
])(
  'with aaaa-rule "%s", an AAAA beside the listed names gets the A records %j',
  async ([value, addresses]) => {
    const home = await homeWith(aaaa(APP));
    expect(await home.run({ names: NAS, 'aaaa-rule': value })).toMatchObject(GREEN);
    expect([home.at(NAS), home.at(APP)]).toEqual([[HOME], addresses]);
  },
);

test('with the rule off, an A that it made follows the address, and goes with its AAAA', async () => {
  const home = await homeWith(kept(APP));
  expect(await home.run({ ...OFF, ...MOVED })).toMatchObject(GREEN);
  expect(home.lines()).toEqual(kept(APP, NEXT).sort());
  const { zone } = home.backend;
  zone.remove(zone.at(APP, 'AAAA')[0]);
  await home.run(OFF);
  expect(home.lines()).toEqual([]);
});

test('with the rule off, an AAAA that an object declares still gets its A', async () => {
  const home = await homeWith();
  const resources = manifest(ingress('web/app', APP, { annotations: { target: '::10' } }));
  await home.run({ ...OFF, ...PREFIX, resources });
  expect([home.at(APP), home.at(APP, 'AAAA')]).toEqual([[HOME], ['2001:db8:1::10']]);
});

test('the rule takes over a declared A only once its declarer is known to be gone', async () => {
  const home = await homeWith(aaaa(APP));
  await home.run({ resources: manifest(ingress('web/app', APP)) });
  const declared = home.lines();
  await home.run({});
  expect(home.lines()).toEqual(declared);
  await home.run({ resources: manifest(CONFIG_MAP) });
  expect(home.lines()).toEqual(kept(APP).sort());
});
