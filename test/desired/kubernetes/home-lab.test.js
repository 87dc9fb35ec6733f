import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { jobsOf, on } from '../../docs/workflow.js';
import { TOKEN } from '../../stand-ins/cloudflare.js';
import { GitHubStandIn, PULL_REQUEST } from '../../stand-ins/github.js';
import { BACKENDS } from '../../support/backends.js';
import { reasonFor } from '../../support/bundle.js';
import { CONFIG_MAP, dnsEndpoint, ingress, manifest, object } from '../../support/manifests.js';
import { a, aaaa, externalClaim, HOME, OLD, parseLine, sorted } from '../../support/records.js';
import { scratch, scratchFile, started } from '../../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { has, TOOL_ENV } from '../../support/tools.js';
import { recordsIn } from './declared.js';

const APP = 'app.example.com';
const PUBLISHED = {
  'ingress/media/jellyfin': [a('jellyfin.example.com')],
  'service/games/minecraft': [a('minecraft.example.com'), aaaa('minecraft.example.com', '2001:db8:1::240')],
  'service/games/factorio': [a('factorio.example.com'), aaaa('factorio.example.com', '2001:db8:1::11')],
  'service/web/blog': ['blog.example.com CNAME pages.example.net'],
  'httproute/media/photos': [a('photos.example.com')],
  'ingressroute/web/wiki': [a('wiki.example.com')],
  'virtualservice/web/shop': [a('shop.mesh.example.com')],
  'gateway/network/mesh-edge': [a('*.mesh.example.com')],
  'node/node1.example.com': [a('node1.example.com'), aaaa('node1.example.com', '2001:db8:1::11')],
  'crd/network/records': [
    'example.com MX 10 mx.example.net',
    'example.com TXT v=spf1 mx -all',
    'example.com CAA 0 issue "letsencrypt.org"',
    '_minecraft._tcp.example.com SRV 0 5 25565 minecraft.example.com',
    'dyn.example.com NS ns.example.net',
  ],
};

/** What only a live cluster knows. */
const LIVE = [
  object('v1', 'Node', 'node1.example.com', {
    status: {
      addresses: ['192.168.1.11', '2001:db8:1::11'].map((address) => ({ type: 'InternalIP', address })),
    },
  }),
  object('v1', 'Service', 'games/factorio', {
    annotations: { hostname: 'factorio.example.com' },
    spec: { type: 'NodePort' },
  }),
];

function checkOut() {
  const cwd = scratch();
  cpSync('examples/home-lab', cwd, { recursive: true });
  return { cwd, env: TOOL_ENV };
}

/** With only those labels of a claim that external-dns has too. */
const linesIn = (backend) =>
  backend.lines().map((line) => line.replace(/,external-dns\/(?:follows|from)=[^,]*/g, ''));

function linesFor(resources) {
  const claimAt = ({ name, type }) => `_owner.${type.toLowerCase()}.${name.replace('*', 'any')}`;
  return resources.flatMap((resource) =>
    PUBLISHED[resource].flatMap((line) => [line, externalClaim(claimAt(parseLine(line)), 'home', resource)]),
  );
}

describe.for(BACKENDS)('the example home lab on $provider', ({ start, skip }) => {
  test.skipIf(skip || !has('kubectl'))(
    'is published, stays put, and loses only what is removed',
    async () => {
      const foreign = [a('vps.example.com', OLD)];
      const backend = await start({ 'example.com': foreign });
      const checkout = checkOut();
      const inputs = {
        ...EXTERNAL_DNS,
        gitops: 'clusters/home',
        'gateway-name': 'public',
        resources: manifest(...LIVE),
        'txt-prefix': '_owner.%{record_type}.',
        'txt-wildcard-replacement': 'any',
      };

      const first = await sync(backend, inputs, checkout);
      expect([first.errors, first.warnings, linesIn(backend)]).toEqual([
        [],
        [],
        sorted(foreign, linesFor(Object.keys(PUBLISHED))),
      ]);
      expect(first.summary).toMatch(/\| create \| `wiki\.example\.com` .* `ingressroute\/web\/wiki` \|/);

      const version = backend.version();
      expect([(await sync(backend, inputs, checkout)).outputs.unchanged, backend.version()]).toEqual([
        '17',
        version,
      ]);

      rmSync(join(checkout.cwd, 'apps/games/minecraft.yaml'));
      expect((await sync(backend, inputs, checkout)).outputs.deleted).toBe('2');
      expect(linesIn(backend)).toEqual(
        sorted(foreign, linesFor(Object.keys(PUBLISHED).filter((id) => !id.endsWith('/minecraft')))),
      );
    },
  );
});

test.skipIf(!has('kubectl'))('the example workflows publish the home lab, and preview a change', async () => {
  const [api, github] = await Promise.all([cloudflareWith(), started(new GitHubStandIn())]);
  const { cwd, env } = checkOut();
  const event = JSON.stringify({ pull_request: { number: PULL_REQUEST, head: { sha: 'head' } } });
  const run = (name, trigger, more) => {
    const text = readFileSync(`examples/workflows/${name}.yml`, 'utf8').replace(/^.*# remove this.*\n/m, '');
    const secrets = { CLOUDFLARE_API_TOKEN: TOKEN, CLOUDFLARE_READ_TOKEN: TOKEN };
    const [{ inputs }] = jobsOf(text, on(trigger, { secrets }));
    const options = { cwd, env: { ...env, ...github.env, GITHUB_EVENT_NAME: trigger, ...more } };
    return sync(api, { ...inputs, 'ipv4-hostname': '', 'ipv4-fixed-address': HOME }, options);
  };
  const preview = () =>
    run('pull-request-preview', 'pull_request', { GITHUB_EVENT_PATH: scratchFile('event', event) });

  expect(await run('gitops', 'push')).toMatchObject({ code: 0, errors: [], warnings: [] });
  const inGit = Object.entries(PUBLISHED).flatMap(([id, lines]) => (/^node|factorio/.test(id) ? [] : lines));
  expect(recordsIn(api)).toEqual(sorted(inGit));
  expect([(await preview()).code, github.comments]).toEqual([0, []]);

  const release = join(cwd, 'apps/media/photos.yaml');
  writeFileSync(release, readFileSync(release, 'utf8').replace('name: internal', 'name: public'));
  await preview();
  expect(github.comments).toMatchObject([
    { body: expect.stringMatching(/create \| `photos-admin\.example\.com`.*Helm values/) },
  ]);
  expect(recordsIn(api)).toEqual(sorted(inGit));
});

describe.for([{}, EXTERNAL_DNS])('with %j', (registry) => {
  test('a run without resources never deletes what an object declared', async () => {
    const api = await cloudflareWith();
    await sync(api, { ...registry, resources: manifest(ingress('web/app', APP)) });
    const lines = api.lines();
    const run = await sync(api, registry);
    expect([reasonFor(run, APP), api.lines()]).toEqual([
      'declared by ingress/web/app, and this run has no resources',
      lines,
    ]);
    await sync(api, { ...registry, resources: manifest(CONFIG_MAP) });
    expect(api.lines()).toEqual([]);
  });

  test("an object's A wins over the AAAA rule, which takes it back when the object goes", async () => {
    const api = await cloudflareWith(aaaa(APP));
    for (const [object, address] of [
      [ingress('web/app', APP, { targets: [OLD] }), OLD],
      [CONFIG_MAP, HOME],
    ]) {
      const inputs = { ...registry, resources: manifest(object) };
      await sync(api, inputs);
      expect(api.zone.at(APP, 'A')).toMatchObject([{ content: address }]);
      expect((await sync(api, inputs)).outputs.changed).toBe('false');
    }
  });

  test('an object with a bad value is reported and keeps its records, and the others go on', async () => {
    const api = await cloudflareWith();
    await sync(api, { ...registry, resources: manifest(ingress('web/app', APP)) });
    const resources = manifest(
      ingress('web/app', ['app.$', '{DOMAIN}'].join('')),
      ingress('web/new', 'new.example.com'),
    );
    const run = await sync(api, { ...registry, resources });
    expect(run.errors).toEqual([
      expect.stringMatching(/^ingress\/web\/app \(.*objects\.yaml:1\): .*envsubst/),
    ]);
    expect(api.lines().filter((line) => line.includes(' A '))).toEqual([a(APP), a('new.example.com')]);
  });
});

test('the AAAA rule sees the zone as it will be after the run', async () => {
  const api = await cloudflareWith();
  await sync(api, {
    ...EXTERNAL_DNS,
    resources: manifest(ingress('web/app', APP, { targets: ['2001:db8::1'] })),
  });
  expect(api.lines().filter((line) => !line.includes('TXT'))).toEqual([a(APP), aaaa(APP)]);
  await sync(api, { ...EXTERNAL_DNS, resources: manifest(CONFIG_MAP) });
  expect(api.lines()).toEqual([]);
});

test('the holder keeps a name, A wins over CNAME, and the plan names the losers', async () => {
  const api = await cloudflareWith();
  const holder = ingress('web/z', APP, { targets: [OLD] });
  await sync(api, { ...EXTERNAL_DNS, resources: manifest(holder) });
  const rivals = [
    dnsEndpoint('web/b', [APP, 'A', '192.0.2.1']),
    ingress('web/a', APP, { targets: ['x.example.net'] }),
  ];
  const run = await sync(api, { ...EXTERNAL_DNS, resources: manifest(...rivals, holder) });
  expect([run.outputs.changed, run.warnings.toSorted()]).toEqual([
    'false',
    [
      expect.stringMatching(/\(crd\/web\/b\).*loses to ingress\/web\/z, which holds the name/),
      expect.stringMatching(/\(ingress\/web\/a\).*A and AAAA win over CNAME/),
    ],
  ]);
  await sync(api, { ...EXTERNAL_DNS, resources: manifest(...rivals) });
  expect(api.zone.at(APP)).toMatchObject([{ content: '192.0.2.1' }]);
});

test('a source is needed only when an address is', async () => {
  const api = await cloudflareWith(a('old.example.com', OLD));
  const run = (object) => sync(api, { 'ipv4-fixed-address': '', resources: manifest(object) });
  expect((await run(ingress('web/app', APP, { targets: [OLD] }))).code).toBe(0);
  expect((await run(ingress('web/app', APP))).errors).toEqual([expect.stringMatching(/no source is set/)]);
  expect(api.lines().filter((line) => line.includes(' A '))).toEqual([
    a(APP, OLD),
    a('old.example.com', OLD),
  ]);
});

test('a CNAME stays until at least one of the sets that replace it can be made', async () => {
  const api = await cloudflareWith();
  const typesAfter = async (...targets) => {
    await sync(api, {
      ...EXTERNAL_DNS,
      'ipv4-fixed-address': '',
      resources: manifest(ingress('web/app', APP, { targets })),
    });
    return api.zone.at(APP).map(({ type }) => type);
  };
  expect(await typesAfter('lb.example.net')).toEqual(['CNAME']);
  expect(await typesAfter('10.0.0.1')).toEqual(['CNAME']);
  expect(await typesAfter('10.0.0.1', '2001:db8::1')).toEqual(['AAAA']);
});

test('records other than A say that they need the external-dns registry', async () => {
  const api = await cloudflareWith();
  const run = await sync(api, {
    resources: manifest(dnsEndpoint('dns/mail', [APP, 'MX', '10 mx.example.net'])),
  });
  expect([run.warnings, api.writes]).toEqual([
    [expect.stringContaining('MX records need registry: external-dns')],
    [],
  ]);
});

test('annotations set the TTL and the proxy', async () => {
  const api = await cloudflareWith();
  const objects = [
    ingress('web/app', APP, { annotations: { ttl: '1m' } }),
    ingress('web/cdn', 'cdn.example.com', {
      annotations: { 'external-dns.alpha.kubernetes.io/cloudflare-proxied': 'true' },
    }),
  ];
  await sync(api, { resources: manifest(...objects), 'record-ttl': '600' });
  expect(api.zone.records.filter(({ type }) => type === 'A')).toMatchObject([
    { ttl: 60, proxied: false },
    { proxied: true },
  ]);
});

test('a file that does not parse fails the run and deletes nothing, and the rest is synced', async () => {
  const api = await cloudflareWith(aaaa('new.example.com'));
  await sync(api, { resources: manifest(ingress('web/app', APP)), 'domain-filter': APP });
  const resources = scratch({
    'good.yaml': 'apiVersion: v1\nkind: ConfigMap\n',
    'bad.yaml': 'kind: Ingress\nspec: [\n',
  });
  const run = await sync(api, { resources });
  expect([run.errors, recordsIn(api)]).toEqual([
    [expect.stringMatching(/bad\.yaml:\d+: not valid YAML/)],
    sorted(a(APP), a('new.example.com'), aaaa('new.example.com')),
  ]);
});
