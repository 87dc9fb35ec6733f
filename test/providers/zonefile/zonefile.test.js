import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Runtime } from '../../../src/base/runtime.ts';
import { zonefile } from '../../../src/providers/zonefile/index.ts';
import { nextSerial } from '../../../src/providers/zonefile/serial.ts';
import { SAVED_AS } from '../../support/encodings.js';
import { pass } from '../../support/in-process.js';
import { HOME, OLD } from '../../support/records.js';
import { scratchFile } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { hasBind, QUICK, runTool } from '../../support/tools.js';

const HEAD =
  '$ORIGIN example.com.\n$TTL 1h30m\n@ IN SOA ns.example.net. admin ( 7 ; serial\n 1h 1h 1w 1h )\n  NS ns.example.net.\n';
const RAISED = HEAD.replace('( 7', '( 8');
const CLAIM = '"clouddns_nat_default;rec: A"';
const added = (owner) => `${owner}\t300\tIN\tTXT\t${CLAIM}\n${owner}\t300\tIN\tA\t${HOME}\n`;

async function edit(content, inputs) {
  const path = scratchFile('zone', content);
  const result = await pass({ inputs: { provider: 'zonefile', 'zone-file': path } }, inputs);
  return { ...result, path, bytes: readFileSync(path), text: readFileSync(path, 'utf8') };
}

describe('edits', () => {
  const NO_TTL = '$ORIGIN example.com.\n@ 600 SOA ns.example.net. admin 7 1h 1h 1w 1h\n NS ns.example.net.\n';
  const named = (serial, extra) =>
    `$ORIGIN example.com.\n$TTL 1h\n@ SOA ns hostmaster ${serial} 1 1 1 1\n NS ns.example.net.\n HTTPS 1 a alpn=h2\n RP mx txt\napp AAAA 2001:db8::1\n${extra}`;
  const dump = (serial, extra) =>
    `$ORIGIN .\n$TTL 1D\nexample.com IN SOA ns.example.net. admin.example.com. ${serial} 1 1 1 1\n\tNS ns.example.net.\n$ORIGIN example.com.\napp AAAA 2001:db8::1\n${extra}`;

  test.for(
    [
      [
        'a blank owner after the AAAA',
        `app AAAA 2001:db8::1\n\tMX 10 mx.example.net.\n; end\n`,
        `app AAAA 2001:db8::1\n\tMX 10 mx.example.net.\n${added('app')}; end\n`,
      ],
      ['no final newline', 'app AAAA 2001:db8::1 ; note', `app AAAA 2001:db8::1 ; note\n${added('app')}`],
      [
        'upper case, and class before TTL',
        'APP.Example.COM. in 60 aaaa 2001:DB8::1\n',
        `APP.Example.COM. in 60 aaaa 2001:DB8::1\n${added('APP.Example.COM.')}`,
      ],
      ['an escaped owner', '\\097pp AAAA 2001:db8::1\n', `\\097pp AAAA 2001:db8::1\n${added('\\097pp')}`],
      [
        'an origin that changes under a blank owner',
        'app MX 1 x\n$ORIGIN lab.example.com.\n AAAA 2001:db8::1\n',
        `app MX 1 x\n$ORIGIN lab.example.com.\n AAAA 2001:db8::1\n${added('app.example.com.')}`,
      ],
      [
        'an update in place, among unknown types',
        `app A ( ${OLD} ) ; mine\n TXT ( "clouddns_nat_def" ; split\n "ault;rec: A" )\n TYPE65280 \\# 1 00\n HTTPS 1 . alpn="h2,h3"\n AAAA 2001:db8::1\n`,
        `app A ( ${HOME} ) ; mine\n TXT ( "clouddns_nat_def" ; split\n "ault;rec: A" )\n TYPE65280 \\# 1 00\n HTTPS 1 . alpn="h2,h3"\n AAAA 2001:db8::1\n`,
      ],
      [
        'a deletion of the line that gave the owner',
        `app A ${OLD}\n TXT ${CLAIM}\n TXT "a;b\\"c"\n`,
        'app TXT "a;b\\"c"\n',
      ],
    ]
      .map(([title, before, after]) => [title, HEAD + before, RAISED + after])
      .concat([
        ['names that spell a type', named(7, ''), named(8, added('app'))],
        ['a dump by named', dump(7, ''), dump(8, added('app'))],
        [
          'TTLs that are inherited from the line before',
          `${NO_TTL}app AAAA 2001:db8::1\nftp A ${OLD}\nold 60 A ${OLD}\nold TXT ${CLAIM}\nwww A ${OLD}\n`,
          `${NO_TTL.replace(' 7 ', ' 8 ')}app AAAA 2001:db8::1\nftp A ${OLD}\nwww 60 A ${OLD}\n${added('app.example.com.')}`,
        ],
      ]),
  )('%s', async ([, before, after]) => {
    const { errors, text, path } = await edit(before);
    expect([errors, text]).toEqual([[], after]);
    if (hasBind) expect(runTool('named-checkzone', ['-i', 'none', 'example.com', path])).toMatch(/^OK$/m);
  });

  test.for(Object.keys(SAVED_AS))('a file saved as %s stays that way', async (form) => {
    const body = '; Grüße\napp AAAA 2001:db8::1\n';
    expect((await edit(SAVED_AS[form](HEAD + body))).bytes).toEqual(
      SAVED_AS[form](RAISED + body + added('app')),
    );
  });

  test('bytes that are not UTF-8 are kept', async () => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const body = '; Grüße\napp AAAA 2001:db8::1\n';
    expect((await edit(latin1(HEAD + body))).bytes).toEqual(latin1(RAISED + body + added('app')));
  });

  test.for([{}, { 'zone-origin': 'Example.com.' }])("Cloudflare's export is read with %j", async (inputs) => {
    const exported = (serial, address) =>
      `;; SOA Record\nexample.com\t3600\tIN\tSOA\tns.example.net dns.example.net ${serial} 10000 2400 604800 3600\n\n` +
      `example.com.\t1\tIN\tA\t${address} ; cf_tags=cf-proxied:true\nexample.com.\t1\tIN\tAAAA\t2001:db8::1\nexample.com.\t1\tIN\tTXT\t${CLAIM}\n`;
    expect((await edit(exported(2049551234, OLD), inputs)).text).toBe(exported(2049551235, HOME));
  });

  test('a TTL is changed in place, or put in', async () => {
    const zone = (first, second) =>
      `a AAAA 2001:db8::1\n TXT ${CLAIM}\n ${first}IN A ${HOME}\nb AAAA 2001:db8::1\n TXT ${CLAIM}\n IN ${second} A ${HOME}\n`;
    expect((await edit(HEAD + zone('', '1H'), { 'record-ttl': '60' })).text).toBe(RAISED + zone('60 ', '60'));
  });
});

test.for([
  ['$INCLUDE other.zone', 6, /\$INCLUDE hides records/],
  ['$GENERATE 1-9 h$ A 192.0.2.$', 6, /\$GENERATE/],
  ['\napp AAAA ( 2001:db8::1\n', 7, /never closed/],
  ['app TXT "open\n', 6, /quote is not closed/],
  ['app A 192.0.2.300', 6, /not an IPv4 address/],
  ['app A \\# 4 c0000201', 6, /usual form/],
  ['app CH TXT x', 6, /class is not IN/],
  ['app 1x A 192.0.2.1', 6, /1x is not a TTL/],
  ['  app IN AAAA 2001:db8::1', 6, /remove the space before it/],
  ['a..b A 192.0.2.1', 6, /not a valid name/],
  ['app RRSIG A 13 3 300 1 1 1 example.com. AA==', 6, /zone is signed/],
  ['other SOA a. b. 1 1 1 1 1', 6, /second SOA/],
])('%j is refused with its line', async ([body, line, message]) => {
  const { errors, path, text } = await edit(HEAD + body);
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect([errors[0].startsWith(`${path}:${line}: `), text]).toEqual([true, HEAD + body]);
});

const MIB = 2 ** 20;

test.skipIf(QUICK).for([
  ['over 32 MiB', () => '; a\n'.repeat(8 * MIB), /larger than the limit of 32 MiB/],
  ['two million records', () => 'a A 192.0.2.1\n'.repeat(2 * MIB), /too large for the memory/],
  ['records of many strings', () => `a TXT ${'a '.repeat(30_000)}\n`.repeat(500), /too large for the memory/],
  ['one endless record', () => `a TXT ${'a '.repeat(15 * MIB)}`, /:6: .*longer than DNS allows/],
  ['one endless string', () => `a TXT "${'\\a'.repeat(15 * MIB)}"`, /:6: .*longer than DNS allows/],
])('a file of %s is refused, with a heap of 128 MB', async ([, body, words]) => {
  const inputs = { provider: 'zonefile', 'zone-file': scratchFile('zone', HEAD + body()) };
  const run = await sync({ inputs }, {}, { env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(words)]]);
});

test('a file without an origin asks for zone-origin, and takes it', async () => {
  const zone = `${HEAD.replace(/.*\n/, '')}app AAAA 2001:db8::1\n`;
  expect((await edit(zone)).errors).toEqual([expect.stringMatching(/:2: .*set zone-origin/)]);
  expect((await edit(zone, { 'zone-origin': 'example.org' })).entries).toMatchObject([
    { name: 'app.example.org', outcome: 'applied' },
  ]);
});

test('a write keeps the mode and a symbolic link, and leaves no other file', async () => {
  const path = scratchFile('zone', `${HEAD}app AAAA 2001:db8::1\n`);
  const link = join(dirname(path), 'link');
  chmodSync(path, 0o640);
  symlinkSync(path, link);
  await pass({ inputs: { provider: 'zonefile', 'zone-file': link } });
  expect(readFileSync(path, 'utf8')).toContain(HOME);
  expect([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink(), readdirSync(dirname(path))]).toEqual(
    [0o640, true, ['link', 'zone']],
  );
});

test('an edit made after the reading is not overwritten', async () => {
  const path = scratchFile('zone', HEAD);
  const provider = zonefile({ files: [{ path }] }, new Runtime({ runSeconds: 60, requestSeconds: 60 }));
  const snapshot = await provider.readZone((await provider.listZones())[0]);
  writeFileSync(path, `${HEAD}; mine\n`);
  await expect(snapshot.write([])).rejects.toMatchObject({ kind: 'conflict' });
  expect(readFileSync(path, 'utf8')).toBe(`${HEAD}; mine\n`);
});

test.for([
  [2020010105, 2026122100],
  [2026122107, 2026122108],
  [2026122199, 2026122200],
  [1766000000, 1766000001],
  [4294967295, 1],
])('the serial after %i is %i', ([serial, next]) =>
  expect(nextSerial(serial, new Date('2026-12-21'))).toBe(next),
);
