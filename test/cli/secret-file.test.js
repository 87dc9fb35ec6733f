import { rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { readArguments } from '../../src/cli/arguments.ts';
import { FLAGS } from '../../src/cli/settings.ts';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { always } from '../stand-ins/http-server.js';
import { runCli } from '../support/bundle.js';
import { HOME, kept } from '../support/records.js';
import { scratchFile } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';
import { PASSWORD } from './client.js';
import { APP, startLoop } from './running.js';

const FORMER = 'former-token-9876543210';

async function once(env, ...flags) {
  const api = await cloudflareWith(kept(APP));
  return runCli(['--run-once', '--ipv4-fixed-address', HOME, ...flags], { env: { ...api.env, ...env } });
}

const inFile = (path) => ({ NAT_DNS_SYNC_TOKEN: '', NAT_DNS_SYNC_TOKEN_FILE: path });

test('every secret setting takes a file', () => {
  const secrets = Object.keys(FLAGS).filter((name) => FLAGS[name].secret);
  const variable = (name) => `NAT_DNS_SYNC_${name.toUpperCase().replaceAll('-', '_')}_FILE`;
  const { files, faults } = readArguments(
    [],
    Object.fromEntries(secrets.map((name) => [variable(name), name])),
  );
  expect(secrets).toContain('rfc2136-tsig-secret');
  expect([[...files], faults]).toEqual([secrets.map((name) => [name, name]), []]);
});

test.for([
  ['a final newline', `${TOKEN}\n`],
  ['a mark, CRLF and spaces', `\ufeff ${TOKEN} \r\n\r\n`],
  ['UTF-16', Buffer.from(`\ufeff${TOKEN}\r\n`, 'utf16le')],
])('a file with %s', async ([, content]) => {
  expect(await once(inFile(scratchFile('token', content)))).toMatchObject({ code: 0, stderr: '' });
});

test("a flag wins over the file, and the file over the old helper's variable", async () => {
  expect((await once(inFile('missing'), '--token', TOKEN)).code).toBe(0);
  const env = { ...inFile(scratchFile('token', TOKEN)), CLOUDDNS_NAT_CLOUDFLARE_API_TOKEN: FORMER };
  expect((await once(env)).code).toBe(0);
});

test.for([
  ['TOKEN_FILE: the file does not exist.', () => inFile(TOKEN)],
  ['TOKEN_FILE: the file is empty.', () => inFile(scratchFile('token', '\n'))],
  ['TOKEN_FILE: the file is a folder.', () => inFile(dirname(scratchFile('token', '')))],
  ['TOKEN_FILE: the file is not text.', () => inFile(scratchFile('token', 'abc\0'))],
  [
    'LISTEN_PASSWORD_FILE: the file is not UTF-8 or UTF-16. Save it as UTF-8.',
    () => ({ NAT_DNS_SYNC_LISTEN_PASSWORD_FILE: scratchFile('password', Buffer.from('grün', 'latin1')) }),
  ],
  [
    'TOKEN_FILE: the file sets a variable. Put only the value in it.',
    () => inFile(scratchFile('token', `NAT_DNS_SYNC_TOKEN=${TOKEN}\n`)),
  ],
  ['TOKEN_FILE: the file is larger than the limit of 1 MiB.', () => inFile('/dev/zero')],
  [
    'TOKEN_FILE: NAT_DNS_SYNC_TOKEN is set too. Give only one of them.',
    () => ({ NAT_DNS_SYNC_TOKEN_FILE: scratchFile('token', TOKEN) }),
  ],
  [
    'TOKENFILE: there is no such variable. Did you mean NAT_DNS_SYNC_TOKEN_FILE?',
    () => ({ NAT_DNS_SYNC_TOKENFILE: 'token' }),
  ],
  [
    'DRY_RUN_FILE: there is no such variable. Did you mean NAT_DNS_SYNC_DRY_RUN?',
    () => ({ NAT_DNS_SYNC_DRY_RUN_FILE: 'dry' }),
  ],
])('at the start, %s', async ([message, env]) => {
  expect(await once({ NAT_DNS_SYNC_TOKEN: TOKEN, ...env() })).toEqual({
    code: 2,
    stdout: '',
    stderr: `error: NAT_DNS_SYNC_${message}\n`,
  });
});

test('a rotated token is used by the next pass, and both stay hidden', async () => {
  const [api, path] = [await cloudflareWith(kept(APP)), scratchFile('token', FORMER)];
  const loop = await startLoop(api, [], inFile(path));
  expect((await loop.call()).body).toBe('911\n');
  writeFileSync(path, TOKEN);
  expect((await loop.call()).body).toBe(`nochg ${HOME}\n`);

  api.disturb(always, () => failure(400, 1004, `Neither ${FORMER} nor ${TOKEN}`));
  await loop.call();
  expect((await loop.stop()).stderr).toContain('Neither *** nor ***');
});

test.for([
  ['missing', rmSync],
  ['empty', (path) => writeFileSync(path, '')],
  ['not valid', (path) => writeFileSync(path, 'two words')],
])('while one file is %s its last value stays, and another still rotates', async ([, spoil]) => {
  const [token, password] = [scratchFile('token', TOKEN), scratchFile('password', PASSWORD)];
  const env = {
    ...inFile(token),
    NAT_DNS_SYNC_LISTEN_PASSWORD: '',
    NAT_DNS_SYNC_LISTEN_PASSWORD_FILE: password,
  };
  const loop = await startLoop(await cloudflareWith(kept(APP)), [], env);
  spoil(token);
  writeFileSync(password, 'another one');
  const replies = [
    await loop.call(),
    await loop.call(),
    await loop.call(undefined, { auth: ':another one' }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 401, 200]);
  expect((await loop.stop()).stderr).toMatch(
    /^warning: NAT_DNS_SYNC_TOKEN_FILE: .* The last good value stays in use\.\nwarning: .*a wrong password.*\n$/,
  );
});
