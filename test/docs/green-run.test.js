import { expect, test } from 'vitest';
import { APP, FAILED, GREEN, homeWith, NAS, PREFIX } from '../field-cases/home.js';
import { CONFIG_MAP, manifest } from '../support/manifests.js';
import { a, aaaa, claim, HOME, kept, OLD } from '../support/records.js';

/** The table under "What a green run means" in docs/ownership.md. */

const NO_IPV4 = { 'ipv4-fixed-address': '' };
const DELEGATION = `${APP} NS ns.example.net`;
const EARLIER_CLAIM = [claim(APP), `${APP} TXT nat-dns-sync;tenant: default;resource: ingress/web/app`];
const marked = (fields) => claim(APP, `default[nat-dns-sync,${fields}]`);

test.for([
  ['a dry run', 'is silent', kept(APP, OLD), { 'dry-run': 'true' }],
  ['create-only', 'is silent', kept(APP, OLD), { policy: 'create-only' }],
  ['create-only, with a listed name', 'is silent', kept(APP, OLD), { policy: 'create-only', names: APP }],
  ['a filter', 'is silent', kept(APP, OLD), { 'exclude-domains': APP }],
  ['a filter, with a listed name', 'warns', kept(APP, OLD), { 'exclude-domains': APP, names: APP }],
  ['a delegation', 'is silent', [kept(APP, OLD), DELEGATION], {}],
  ['a delegation, with a listed name', 'fails', [kept(APP, OLD), DELEGATION], { names: APP }],
  ['a second claim', 'warns', [kept(APP, OLD), claim(APP, 'cabin')], {}],
  ['a second claim, with a listed name', 'fails', [kept(APP, OLD), claim(APP, 'cabin')], { names: APP }],
  ["an earlier release's claim", 'warns', [a(APP, OLD), EARLIER_CLAIM], {}],
  ['no source for the prefix', 'warns', [aaaa(APP), marked('type=AAAA,resource=names')], {}],
  ['no IPv4 source, beside one for the prefix', 'fails', kept(APP, OLD), { ...NO_IPV4, ...PREFIX }],
])('with an old address and %s, the run %s', async ([, outcome, lines, inputs]) => {
  const home = await homeWith(lines);
  const before = home.lines();
  const { code, warnings } = await home.run(inputs);
  expect(code > 0 ? 'fails' : warnings.length > 0 ? 'warns' : 'is silent').toBe(outcome);
  expect(home.lines()).toEqual(before);
});

test('a job with no source at all leaves the addresses to another', async () => {
  const home = await homeWith(a(APP, OLD), marked('type=A,resource=names'));
  const run = await home.run({ ...NO_IPV4, resources: manifest(CONFIG_MAP), 'resource-kinds': 'challenge' });
  expect([run, home.at(APP)]).toMatchObject([{ ...GREEN, warnings: [] }, [OLD]]);
});

test('a line that has lost IPv4 is green again after one run with remove', async () => {
  const home = await homeWith();
  const job = { ...PREFIX, names: `${NAS}=::10` };
  await home.run(job);
  expect([await home.run({ ...job, ...NO_IPV4 }), home.at(NAS)]).toMatchObject([FAILED, [HOME]]);
  await home.run({ ...job, ...NO_IPV4, remove: NAS });
  expect(await home.run({ ...job, ...NO_IPV4 })).toMatchObject(GREEN);
  expect([home.at(NAS), home.at(NAS, 'AAAA')]).toEqual([[], ['2001:db8:1::10']]);
});
