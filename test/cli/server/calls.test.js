import { expect, test } from 'vitest';
import { lineWarnings, oldAddressWarnings } from '../../../src/cli/server/call-checks.ts';
import { Complaints } from '../../../src/cli/server/complaints.ts';
import { targetOf } from '../../../src/cli/server/target.ts';
import { pass } from '../../support/in-process.js';
import { a, aaaa, HOME, kept, OLD } from '../../support/records.js';
import { cloudflareWith } from '../../support/sync.js';

const APP = 'app.example.com';

test.for([
  `//nic/update?hostname=${APP}`,
  `/\\/nic/update?hostname=${APP}`,
  `/NIC//Update/?hostname=${APP}`,
  `/nic/update/nic/update?system=dyndns&hostname=${APP}`,
  `/nic/update?hostname=%h&myip=%i/nic/update?system=dyndns&hostname=${APP}`,
  `/nic/update${APP}`,
  `http://192.168.1.10:8245//nic/update?hostname=${APP}`,
])('%s is the call', (url) => {
  const { path, query } = targetOf(url);
  expect([path, query.getAll('hostname')]).toEqual(['/nic/update', [APP]]);
});

test.for(['/update', '/nic/updates', '/nic'])('%s is not', (url) => expect(targetOf(url).path).toBe(url));

test.for([
  ['myip=100.64.0.0', /carrier-grade NAT/],
  ['myip=2001:db8::1,100.127.255.255', /carrier-grade NAT/],
  ['ip=192.0.0.2', /DS-Lite/],
  ['myip=100.128.0.0', /^$/],
  ['myip=100.63.255.255', /^$/],
  ['myip=<ipaddr>', /^$/],
])('a call with %s is warned of as %s', ([query, warning]) =>
  expect(lineWarnings(new URLSearchParams(query)).join()).toMatch(warning),
);

test.for([
  ['was updated', kept(APP, OLD), {}, false],
  ['is not ours, and right', [aaaa(APP), a(APP)], {}, false],
  ['is in no zone', [], {}, false],
  ['is right in a dry run', kept(APP), { 'dry-run': 'true' }, false],
  ['is not ours', [aaaa(APP), a(APP, OLD)], {}, true],
  ['may not be updated', kept(APP, OLD), { policy: 'create-only' }, true],
  ['is only planned', kept(APP, OLD), { 'dry-run': 'true' }, true],
])("the router's name %s", async ([, records, inputs, isOld]) => {
  const result = await pass(await cloudflareWith(records), inputs);
  expect([result.addresses, oldAddressWarnings(result, [APP]).length]).toEqual([[HOME], Number(isOld)]);
});

test('a flood of different complaints takes eleven lines an hour', () => {
  const logged = [];
  const complaints = new Complaints('paths', (text) => logged.push(text));
  for (let n = 0; n < 1000; n++) complaints.add(`path ${n}`, n);
  complaints.add('path 0', 3_600_000);
  expect(logged.slice(9)).toEqual(['path 9', 'Further paths are not logged for up to an hour.', 'path 0']);
});
