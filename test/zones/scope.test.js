import { expect, test } from 'vitest';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { pass } from '../support/in-process.js';
import { aaaa, kept, OLD } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';

const [APEX, APP, LAB, MY] = ['example.com', 'app.example.com', 'app.lab.example.com', 'myexample.com'];

test.for([
  [{}, [APP, APEX, LAB, MY]],
  [{ 'domain-filter': 'EXAMPLE.com.' }, [APP, APEX, LAB]],
  [{ 'domain-filter': '.example.com' }, [APP, LAB]],
  [{ 'domain-filter': `${LAB}\n${MY}` }, [LAB, MY]],
  [{ 'exclude-domains': 'lab.example.com' }, [APP, APEX, MY]],
  [{ 'exclude-domains': '.example.com' }, [APEX, MY]],
  [{ 'regex-domain-filter': '^app\\.', 'regex-domain-exclusion': 'lab' }, [APP]],
  [{ 'zone-id-filter': 'first' }, [APP, APEX]],
])('%j touches %j', async ([inputs, names]) => {
  const api = await started(
    new CloudflareStandIn({
      // The parent's copy of a name that it delegates is never served.
      'example.com': [
        ...[APEX, APP, LAB].flatMap((name) => kept(name, OLD)),
        'lab.example.com NS ns.example.net',
      ],
      'lab.example.com': kept(LAB, OLD),
      'myexample.com': kept(MY, OLD),
    }),
  );
  api.zone.id = 'first';
  expect((await pass(api, inputs)).entries.map(({ name, outcome }) => [name, outcome])).toEqual(
    names.map((name) => [name, 'applied']),
  );
});

test('only an AAAA inside ipv6-prefix-filter gets an A', async () => {
  const api = await cloudflareWith(aaaa(APP, '2001:DB8:1:0::1'), aaaa(APEX, '2001:db8:2::1'));
  expect((await pass(api, { 'ipv6-prefix-filter': '2001:db8:1::/48' })).entries).toMatchObject([
    { name: APP, action: 'create' },
    { name: APEX, action: 'skip', reason: 'the AAAA is outside ipv6-prefix-filter' },
  ]);
});

test('a unique-local AAAA counts with allow-private-address', async () => {
  const api = await cloudflareWith(aaaa(APP, 'fd00::1'), aaaa(APEX, '::1'));
  expect((await pass(api, { 'allow-private-address': 'true' })).entries.map(({ action }) => action)).toEqual([
    'create',
    'skip',
  ]);
});

test('no A is made beside a CNAME', async () => {
  const api = await cloudflareWith(aaaa(APP), `${APP} CNAME example.net`);
  expect((await pass(api)).entries).toMatchObject([{ action: 'skip', reason: 'the name is a CNAME' }]);
});
