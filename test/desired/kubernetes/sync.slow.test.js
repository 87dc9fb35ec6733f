import { describe, expect, test } from 'vitest';
import { Route53StandIn } from '../../stand-ins/route53.js';
import { reasonFor } from '../../support/bundle.js';
import {
  CONFIG_MAP,
  dnsEndpoint,
  gateway,
  httpRoute,
  ingress,
  manifest,
  object,
  toYaml,
} from '../../support/manifests.js';
import { a, aaaa, OLD } from '../../support/records.js';
import { scratch, started } from '../../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { recordsIn } from './declared.js';

const APP = 'app.example.com';
const BROKEN = 'kind: Ingress\nspec: [\n';

/** A zone that these objects were synced to at the old address, and a way to sync files to it at the new one. */
async function syncedWith(objects) {
  const api = await cloudflareWith();
  const first = await sync(api, {
    ...EXTERNAL_DNS,
    'ipv4-fixed-address': OLD,
    resources: manifest(...objects),
  });
  expect(first.errors).toEqual([]);
  return { api, again: (files) => sync(api, { ...EXTERNAL_DNS, resources: scratch(files) }) };
}

describe('while a file cannot be read', () => {
  test('the run fails, nothing is deleted, and the rest is synced', async () => {
    const api = await cloudflareWith(aaaa('new.example.com'));
    await sync(api, { resources: manifest(ingress('web/app', APP)) });
    const resources = scratch({ 'app.yaml': BROKEN, 'b.yaml': toYaml([ingress('web/b', 'b.example.com')]) });
    const run = await sync(api, { resources });
    expect([run.errors, recordsIn(api)]).toEqual([
      [expect.stringMatching(/app\.yaml:\d+: not valid YAML/)],
      [a(APP), a('b.example.com'), a('new.example.com'), aaaa('new.example.com')],
    ]);
  });

  test('addresses follow, but not those that may come from an object in it', async () => {
    const port = object('v1', 'Service', 'web/game', {
      annotations: { hostname: 'game.example.com' },
      spec: { type: 'NodePort' },
    });
    const node = object('v1', 'Node', 'one', {
      status: { addresses: [{ type: 'ExternalIP', address: '192.0.2.1' }] },
    });
    const { api, again } = await syncedWith([ingress('web/app', APP), port, node]);
    await again({ 'apps.yaml': toYaml([ingress('web/app', APP), port]), 'nodes.yaml': BROKEN });
    expect(recordsIn(api)).toEqual([a(APP), a('game.example.com', '192.0.2.1')]);
  });

  test('each such file is named, and a name is not handed to another object', async () => {
    const { api, again } = await syncedWith([ingress('web/app', APP), ingress('web/b', 'b.example.com')]);
    const run = await again({
      'app.yaml': 'metadata:\n  name: {{ include "name" . }}',
      'empty.yaml': '',
      'rest.yaml': toYaml([
        ingress('web/rival', APP, { targets: ['192.0.2.1'] }),
        ingress('web/b', 'b.example.com'),
      ]),
      'twice.yaml': 'kind: Job\nspec: 1\nspec: 2',
    });
    expect([run.code, run.errors, recordsIn(api)]).toEqual([
      1,
      [/app\.yaml:2: .*Helm template/, /empty\.yaml:1: it is empty/, /twice\.yaml:3: duplicate key/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
      [a(APP), a('b.example.com')],
    ]);
    expect(api.lines()).toContainEqual(expect.stringContaining('resource=ingress/web/app'));
  });

  test('a set keeps the values that an object in it may have added', async () => {
    const [spf, token] = ['spf', 'token'].map((value) => dnsEndpoint(`dns/${value}`, [APP, 'TXT', value]));
    const { api, again } = await syncedWith([spf, token]);
    await again({ 'spf.yaml': toYaml([spf]), 'token.yaml': BROKEN });
    expect(recordsIn(api)).toEqual([`${APP} TXT spf`, `${APP} TXT token`]);
    await again({ 'spf.yaml': toYaml([spf]) });
    expect(recordsIn(api)).toEqual([`${APP} TXT spf`]);
  });
});

test.for(['spf', 'token'])('a sum keeps the value of %s while that object has a bad one', async (bad) => {
  const objects = (typo) =>
    ['spf', 'token'].map((value) =>
      dnsEndpoint(`dns/${value}`, [APP, value === typo ? 'TEXT' : 'TXT', value]),
    );
  const { api, again } = await syncedWith(objects());
  const run = await again({ 'f.yaml': toYaml(objects(bad)) });
  expect([run.code, recordsIn(api)]).toEqual([1, [`${APP} TXT spf`, `${APP} TXT token`]]);
});

describe('a host part as a target', () => {
  const resources = (target) => manifest(ingress('web/app', APP, { annotations: { target } }));

  test.for([
    ['the default registry', {}],
    ["external-dns's", EXTERNAL_DNS],
  ])('follows the prefix and goes with its object, in %s', async ([, registry]) => {
    const api = await cloudflareWith();
    const syncTo = async (prefix, file) => {
      const run = await sync(api, { ...registry, resources: file, 'ipv6-fixed-prefix': prefix });
      return [...run.errors, ...run.warnings, ...recordsIn(api)];
    };
    expect(await syncTo('2001:db8:1::/64', resources('::10'))).toEqual([a(APP), aaaa(APP, '2001:db8:1::10')]);
    expect(await syncTo('2001:db8:2::/64', resources('::10'))).toEqual([a(APP), aaaa(APP, '2001:db8:2::10')]);
    await syncTo('2001:db8:2::/64', manifest(CONFIG_MAP));
    expect(api.lines()).toEqual([]);
  });

  test.for([
    ['does not fit', { 'ipv6-fixed-prefix': '2001:db8:1::/64' }, 'errors', /app\.example\.com.*does not fit/],
    ['has no prefix', {}, 'warnings', /app\.example\.com.*no source of the IPv6 prefix/],
  ])('that %s is named', async ([, inputs, where, message]) => {
    const run = await sync(await cloudflareWith(), {
      ...EXTERNAL_DNS,
      resources: resources('::1:0:0:0:10'),
      ...inputs,
    });
    expect(run[where]).toEqual([expect.stringMatching(message)]);
  });
});

test('an empty list is not taken for the removal of everything', async () => {
  const { api, again } = await syncedWith([ingress('web/app', APP)]);
  const run = await again({ 'none.json': JSON.stringify({ kind: 'List', items: [] }) });
  expect([run.errors[0], recordsIn(api)]).toEqual([
    expect.stringMatching(/holds no Kubernetes object/),
    [a(APP)],
  ]);
});

describe('what only gitops evaluates', () => {
  const release = (host) =>
    toYaml([
      object('helm.toolkit.fluxcd.io/v2', 'HelmRelease', 'web/app', {
        spec: { values: { ingress: { host } } },
      }),
    ]);
  const patch = `patches:\n- patch: |\n    - {op: replace, path: /spec/rules/0/host, value: ${APP}}\n`;

  test.for([
    ['a HelmRelease', { 'f.yaml': release(APP) }],
    ["a HelmRelease, as the release's name", { 'f.yaml': release('{{ .Release.Name }}.example.com') }],
    ['a file of values', { 'f.yaml': release(), 'values.yaml': `host: ${APP}` }],
    ['a kustomization', { 'kustomization.yaml': patch, 'f.yaml': toYaml([CONFIG_MAP]) }],
    [
      'an Application',
      {
        'f.yaml': toYaml([
          object('argoproj.io/v1alpha1', 'Application', 'a', {
            spec: { source: { helm: { values: `a: 1\nhost: ${APP}\n` } } },
          }),
        ]),
      },
    ],
  ])('a name that moved into %s stays, with a warning', async ([, files]) => {
    const { api, again } = await syncedWith([
      ingress('web/app', APP),
      ingress('web/gone', 'gone.example.com'),
    ]);
    const run = await again(files);
    expect([run.errors, run.warnings[0], reasonFor(run, APP), recordsIn(api)]).toEqual([
      [],
      expect.stringMatching(/does not evaluate .*Use gitops/),
      expect.stringMatching(/still stands in .*\.yaml:1/),
      [a(APP)],
    ]);
  });
});

test("a listener's wildcard is not made for an annotated route, but one of ours stays right", async () => {
  const edge = gateway('net/edge', { listener: { hostname: '*.example.com' } });
  const route = (annotations) => httpRoute('web/app', undefined, ['net/edge'], { annotations });
  const annotated = [edge, route({ hostname: APP })];
  expect(recordsIn((await syncedWith(annotated)).api)).toEqual([a(APP, OLD)]);

  const { api, again } = await syncedWith([edge, route()]);
  const run = await again({ 'f.yaml': toYaml(annotated) });
  expect([run.warnings, recordsIn(api)]).toEqual([
    [expect.stringMatching(/\*\.example\.com.*only its listener's wildcard/)],
    [a('*.example.com'), a(APP)],
  ]);
});

test('between kinds, the holder keeps a name, A wins over CNAME, and the plan names the losers', async () => {
  const service = (name, annotations) =>
    object('v1', 'Service', `web/${name}`, { annotations: { hostname: APP, ...annotations } });
  const holder = service('z', { target: OLD });
  const { api, again } = await syncedWith([holder]);
  const rivals = [
    ingress('web/c', APP),
    dnsEndpoint('web/b', [APP, 'A', '192.0.2.1']),
    ingress('web/a', APP, { targets: ['x.example.net'] }),
  ];
  const run = await again({ 'f.yaml': toYaml([...rivals, holder]) });
  expect([run.outputs.changed, run.warnings]).toEqual([
    'false',
    [
      expect.stringMatching(/\(crd\/web\/b\).*loses to service\/web\/z, which holds the name/),
      expect.stringMatching(/\(ingress\/web\/c\).*loses to service\/web\/z/),
      expect.stringMatching(/\(ingress\/web\/a\).*A and AAAA win over CNAME/),
    ],
  ]);

  await again({ 'f.yaml': toYaml([...rivals, holder, service('y', { target: '192.0.2.2' })]) });
  expect(recordsIn(api)).toEqual([a(APP, '192.0.2.2'), a(APP, OLD)]);
  await again({ 'f.yaml': toYaml(rivals) });
  expect(recordsIn(api)).toEqual([a(APP, '192.0.2.1')]);
});

test('aws-hosted-zone-id moves a name out of the public zone, and into the private one alone', async () => {
  const api = await started(new Route53StandIn());
  api.addZone('example.com', []);
  api.addZone('example.com', [], { isPrivate: true });
  const zonesWithIt = async (annotations, inputs) => {
    const resources = manifest(ingress('web/app', APP, { annotations }));
    expect((await sync(api, { ...EXTERNAL_DNS, resources, ...inputs })).errors).toEqual([]);
    return api.zones.map((zone) => api.lines([zone]).includes(a(APP)));
  };
  const pinned = { 'aws-hosted-zone-id': api.zones[1].id };
  expect(await zonesWithIt(pinned, { 'aws-zone-type': 'public' })).toEqual([false, false]);
  expect(await zonesWithIt({})).toEqual([true, true]);
  expect(await zonesWithIt(pinned)).toEqual([false, true]);
});
