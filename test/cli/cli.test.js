import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { version } from '../../package.json';
import { readArguments } from '../../src/cli/arguments.ts';
import { helpText } from '../../src/cli/help.ts';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { always, isWrite } from '../stand-ins/http-server.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { runCli } from '../support/bundle.js';
import { faultsIn } from '../support/in-process.js';
import { ingress, toYaml } from '../support/manifests.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';
import { namesFor } from '../support/table.js';

const APP = 'app.example.com';
const PATIENTLY = { timeout: 60_000 };

function run(api, line, options = {}) {
  const env = {
    ...api.env,
    NAT_DNS_SYNC_TOKEN: TOKEN,
    NAT_DNS_SYNC_IPV4_FIXED_ADDRESS: HOME,
    ...options.env,
  };
  return runCli(line.split(' '), { ...options, env });
}

describe("clouddns-nat-helper's spellings", () => {
  const expectSynced = (api) => {
    expect(api.lines()).toEqual(sorted(aaaa(APP), a(APP), claim(APP, 'my_home')));
    expect(api.zone.at(APP, 'A')).toMatchObject([{ proxied: true }]);
  };

  test('flags', async () => {
    const api = await cloudflareWith(aaaa(APP));
    const line = `-s fixed -p cloudflare -l debug -i 30 --policy createonly --record-ttl 120 --cloudflare-api-token ${TOKEN} --cloudflare-proxied --ipv4-fixed-address=${HOME} --registry-tenant my;home --run-once`;
    const dry = await runCli(`${line} -d`.split(' '), api);
    expect([dry.code, api.writes]).toEqual([0, []]);
    expect(dry.stderr).toMatch(/^debug: GET/);
    await runCli(line.split(' '), api);
    expectSynced(api);
  });

  test('variables', async () => {
    const api = await cloudflareWith(aaaa(APP));
    const resolver = await started(new ResolverStandIn([a('router.example.net')]));
    const old = {
      SOURCE: 'hostname',
      PROVIDER: 'cloudflare',
      LOGLEVEL: 'error',
      INTERVAL: '30',
      POLICY: 'upsert',
      RECORD_TTL: '120',
      CLOUDFLARE_API_TOKEN: TOKEN,
      CLOUDFLARE_PROXIED: 'true',
      IPV4_FIXED_ADDRESS: OLD,
      IPV4_HOSTNAME: 'router.example.net',
      IPV4_HOSTNAME_DNS_SERVERS: resolver.address,
      REGISTRY_TENANT: 'my;home',
    };
    const env = Object.fromEntries(
      Object.entries(old).map(([name, value]) => [`CLOUDDNS_NAT_${name}`, value]),
    );
    expect(await runCli(['--run-once'], { env: { ...api.env, ...env } })).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expectSynced(api);
  });

  test('a flag wins over our variable, and that over the old one', async () => {
    const api = await cloudflareWith();
    const env = { CLOUDDNS_NAT_IPV4_FIXED_ADDRESS: '192.0.2.1' };
    const addresses = async (flags) =>
      JSON.parse((await run(api, `--run-once --json${flags}`, { env })).stdout).addresses;
    expect(await addresses('')).toEqual([HOME]);
    expect(await addresses(` --ipv4-fixed-address ${OLD} --ipv4-fixed-address 192.0.2.2`)).toEqual([
      '192.0.2.2',
      OLD,
    ]);
  });
});

test('--help lists every flag, and --version prints the version', async () => {
  const { code, stdout } = await runCli(['-h']);
  expect([code, namesFor('cli').filter((name) => !stdout.includes(`--${name}`))]).toEqual([0, []]);
  expect((await runCli(['--version'])).stdout).toBe(`nat-dns-sync ${version}\n`);
});

test('--help opens with three commands that are valid, and says where the manual is', () => {
  const [opening] = helpText().split('Usage:');
  const commands = opening
    .match(/(?<=^ +nat-dns-sync ).*/gm)
    .map((line) => readArguments(line.split(' '), {}));
  const faults = commands.flatMap(({ raw, faults }) => [
    ...faults,
    ...faultsIn({ ...raw, token: TOKEN, 'ipv4-fixed-address': '' }),
  ]);
  expect([commands.length, faults]).toEqual([3, []]);
  expect(opening).toContain('docs/command-line.md');
});

test.for([
  ['--dryrun', /Did you mean --dry-run\?/],
  ['--ttl 5', /^error: --ttl: .*Did you mean --record-ttl\?\n$/],
  ['--policy --run-once', /--policy: it needs a value/],
  ['--listen 8245', /listen: "8245" is not valid. Give host:port/],
  ['--listen :65536', /listen: ":65536" is not valid/],
  ['--listen-password unguarded', /listen: not set/],
  ['--open-issue', /only the GitHub Action/],
  [TOKEN, /^error: Argument 1 belongs to no flag/],
  [`--run-once ${TOKEN}`, /^error: Argument 2 belongs to no flag\. See --help\.\n$/],
  ['--run-once home.example.com', /^error: Argument 2 .*put --names before it\.\n$/],
  ['--dry-run flase', /dry-run: "flase" is not valid/],
  ['--policy x --record-ttl y', /policy: "x".*\n.*record-ttl: "y"/],
  ['--run-once --domain-filter example.org', /matches no zone/],
  ['--run-once', /Did you mean NAT_DNS_SYNC_DRY_RUN\?/, { NAT_DNS_SYNC_DRYRUN: 'true' }],
])('%s exits with 2', async ([line, message, env]) => {
  const api = await cloudflareWith(aaaa(APP));
  expect([await run(api, line, { env }), api.writes]).toEqual([
    { code: 2, stdout: '', stderr: expect.stringMatching(message) },
    [],
  ]);
});

test('a run with nothing to keep says what to set, but not when it could not read everything', async () => {
  const api = await cloudflareWith();
  expect((await run(api, '--run-once')).stderr).toMatch(/List your names.*Zones in sight: example\.com/);
  const unreadFile = await run(api, '--run-once --resources missing.yaml');
  api.permissions.read = false;
  for (const failed of [unreadFile, await run(api, '--run-once')])
    expect(failed).toMatchObject({ code: 1, stderr: expect.not.stringContaining('List your names') });
});

test('a failed change exits with 1, and --json is still all of standard output', async () => {
  const api = await cloudflareWith(aaaa(APP));
  api.zone.refused.add(APP);
  const { code, stdout } = await run(api, '--run-once --json --dry-run false');
  expect([code, JSON.parse(stdout).entries]).toMatchObject([
    1,
    [{ name: APP, action: 'create', outcome: 'failed' }],
  ]);
});

test('there is no colour without a terminal, and long work shows progress', async () => {
  const api = await cloudflareWith(aaaa(APP));
  api.disturb(always, () => delay(2100));
  const { stdout, stderr } = await run(api, '--run-once');
  expect(stdout).toBe(`Synced: 1 created. IPv4: ${HOME}\ncreate  ${APP}  A  ${HOME}  (the AAAA has no A)\n`);
  expect(stderr).toContain('Read 1 of 1 zones');
});

describe('the loop', () => {
  test('goes on after a failed pass, keeps what standard input gave, and ends on SIGTERM', async () => {
    const api = await cloudflareWith();
    api.disturb(always, () => failure(403, 9109, 'Invalid access token'));
    const onStart = async (child, output) => {
      await vi.waitFor(() => expect(output.stdout).toContain('Nothing to change'), PATIENTLY);
      child.kill('SIGTERM');
    };
    const { code, stdout } = await run(api, '-i 100ms --resources -', {
      onStart,
      input: toYaml([ingress('web/app', APP)]),
    });
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/Z Failed.*Z Synced: 1 created.*Z Nothing to change: 1 unchanged/s),
    ]);
  });

  test('SIGTERM lets the write in flight finish, and starts no other', async () => {
    const api = await cloudflareWith(hosts(150).map((name) => aaaa(name)));
    const onStart = (child) => api.disturb(isWrite, () => child.kill('SIGTERM') && delay(500));
    const { code, stdout } = await run(api, '-i 60', { onStart });
    expect([code, api.writes.length, stdout]).toEqual([0, 1, expect.stringContaining('100 created')]);
  });

  test('SIGTERM does not wait for a read', async () => {
    const api = await cloudflareWith(kept(APP));
    const onStart = (child) => api.disturb(always, () => child.kill('SIGTERM') && 'hang');
    expect(await run(api, '--request-timeout 4m', { onStart })).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/Stopped/),
    });
  });
});
