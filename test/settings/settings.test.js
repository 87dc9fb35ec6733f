import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultsIn, settingsFor } from '../support/in-process.js';
import { HOME, OLD } from '../support/records.js';
import { TABLE } from '../support/table.js';
import { casesOf } from '../support/tools.js';

test.for([
  [{ policy: ' Upsert-Only\r\n' }, { policy: 'upsert' }],
  [
    { 'record-ttl': '1H30m', 'dry-run': '\ufeffTrue' },
    { ttl: 5400, dryRun: true },
  ],
  [
    { 'record-ttl': ' ', 'dry-run': '' },
    { ttl: undefined, dryRun: false },
  ],
  [{ 'ipv4-fixed-address': ` ${HOME},\r\n\r\n ${OLD}, ` }, { source: { addresses: [HOME, OLD] } }],
  [
    { 'domain-filter': '["Bücher.example.", ".example.com"]' },
    { filter: { include: ['xn--bcher-kva.example', '.example.com'] } },
  ],
  [
    {
      source: 'HOSTNAME',
      'ipv4-hostname': 'r.example',
      'ipv4-hostname-dns-servers': '::1 [::1]:5353 192.0.2.1:53 System',
    },
    { source: { servers: ['::1', '[::1]:5353', '192.0.2.1:53', 'system'] } },
  ],
  [{ resources: 'a/{b,c}/*.yaml, "d e"\nf' }, { resources: { paths: ['a/{b,c}/*.yaml', 'd e', 'f'] } }],
])('%j is read', ([inputs, expected]) => expect(settingsFor(inputs)).toMatchObject(expected));

test.for([
  [{ 'ipv4-fixed-address': '' }, /^source: nothing says where/],
  [{ 'ipv4-hostname': 'r.example' }, /^source: not set, and both/],
  [{ source: 'hostname' }, /^ipv4-hostname: not set/],
  [{ 'ipv4-fixed-address': '203.0.113.007' }, /is not valid/],
  [{ 'ipv4-fixed-address': '224.0.0.1', 'allow-private-address': 'true' }, /multicast/],
  [
    { source: 'http', 'ipv4-http-urls': 'http://user:pw@example.com' },
    /^ipv4-http-urls: the value is not valid.*https/,
  ],
  [{ 'domain-filter': ',' }, /^domain-filter: "," is not valid/],
  [{ 'domain-filter': 'example.com https://example.org' }, /"https:\/\/example\.org" is not valid/],
  [{ 'regex-domain-filter': '(' }, /regular expression/],
  [{ 'record-ttl': '10' }, /Cloudflare does not take 10/],
  [{ 'run-timeout': '5m' }, /up to 4m/],
  [{ 'max-deletes': '120%' }, /^max-deletes/],
  [{ registry: 'external-dns' }, /^txt-owner-id: not set.*no default/],
  [{ 'txt-prefix': 'a', 'txt-suffix': 'b' }, /only one/],
  [{ 'txt-encrypt-aes-key': 'too short' }, /^txt-encrypt-aes-key: the value is not valid\. Give 32 bytes/],
  [{ 'migrate-from': 'old' }, /nat-helper:<tenant>/],
  [{ 'fqdn-template': '{{ range .Spec }}' }, /is not supported/],
  [{ token: '', 'zone-file': 'db' }, /To use zone-file, set provider/],
  [{ provider: 'zonefile', 'zone-file': 'a b', 'zone-origin': 'example.com' }, /one name for each file/],
  [{ 'label-filter': 'a'.repeat(10_000) }, /too long/],
])('%j has one fault', ([inputs, message]) =>
  expect(faultsIn(inputs)).toEqual([expect.stringMatching(message)]),
);

test('all faults are reported together', () => {
  const names = faultsIn({ provider: 'rfc2136', policy: 'x', 'dry-run': 'maybe' }).map(
    (fault) => fault.split(':')[0],
  );
  expect(names).toEqual(['dry-run', 'policy', 'rfc2136-host', 'rfc2136-zone', 'rfc2136-tsig-secret']);
});

test('any text in any setting is taken, or gets a fault that names a setting', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'{}()[]"\',:;=!%./* \n', 'key', 'in', '1', 'constructor', '__proto__'),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(TABLE)), fc.array(piece), (name, pieces) => {
      for (const fault of faultsIn({ [name]: pieces.join('') }))
        expect(TABLE).toHaveProperty([fault.split(':')[0]]);
    }),
    { numRuns: casesOf(5000) },
  );
});
