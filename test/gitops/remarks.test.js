import { describe, expect, test } from 'vitest';
import { GITOPS_SETTINGS } from '../../src/gitops/settings.ts';
import { dnsEndpoint, gateway, httpRoute, object, variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { app, CHARTS, hostValues, site } from './argo-support.js';
import { release } from './flux-support.js';
import { afterCommit, firstSync } from './history.js';

const TARGET = 'external-dns.alpha.kubernetes.io/target';
const CHOSEN = { annotations: { 'example.com/dns': 'yes' } };
const root = (...objects) => ({ 'root.yaml': objects });
const warns = (pattern) => ({ code: 0, warnings: [expect.stringMatching(pattern)] });

describe('a run says when its result may differ from the cluster:', () => {
  test('several ingress classes under a filter', async () => {
    const on = (name, ingressClassName, annotations) => {
      const ingress = site(name, { annotations: { ...CHOSEN.annotations, ...annotations } });
      return { ...ingress, spec: { ...ingress.spec, ingressClassName } };
    };
    const files = root(on('blog', 'wan', { [TARGET]: 'tunnel.example.net' }), on('admin', 'lan'));
    expect(await firstSync(files, { 'annotation-filter': 'example.com/dns=yes' })).toMatchObject(
      warns(/public address, such as admin\.example\.com on lan/),
    );
  });

  test("a filter of the repository's external-dns that the run lacks", async () => {
    const extraArgs = ['--gateway-name=outside', '--annotation-filter=example.com/dns=yes'];
    const files = root(
      release('net/external-dns', {
        chart: { spec: { chart: 'external-dns' } },
        values: { sources: ['gateway-httproute'], extraArgs },
      }),
      gateway('net/outside'),
      httpRoute('blog', 'blog.example.com', ['net/outside'], CHOSEN),
      httpRoute('admin', 'admin.example.com', ['net/outside']),
    );
    expect(await firstSync(files, { 'gateway-name': 'outside' })).toMatchObject(
      warns(/has annotation-filter.*filters-from/),
    );
    expect(await firstSync(files, { 'filters-from': 'external-dns' })).toMatchObject({
      warnings: [],
      names: ['blog'],
    });
  });

  const kyverno = (rule) => object('kyverno.io/v1', 'ClusterPolicy', 'targets', { spec: { rules: [rule] } });
  const annotating = { metadata: { annotations: { [`+(${TARGET})`]: 'tunnel.example.net' } } };
  test.for([
    ["Kyverno's", kyverno({ mutate: { patchStrategicMerge: annotating } })],
    ['a JSON patch', kyverno({ mutate: { patchesJson6902: `- path: /${TARGET.replace('/', '~1')}` } })],
    [
      "Gatekeeper's",
      object('mutations.gatekeeper.sh/v1', 'AssignMetadata', 'targets', {
        spec: { location: `metadata.annotations."${TARGET}"` },
      }),
    ],
  ])('a policy that sets annotations: %s', async ([, policy]) =>
    expect(await firstSync(root(policy, site('blog')))).toMatchObject(
      warns(/that a policy sets.* targets\)/),
    ),
  );

  test('but not a policy that only checks them', async () => {
    const files = root(kyverno({ validate: { pattern: annotating } }), site('blog'));
    expect((await firstSync(files)).warnings).toEqual([]);
  });

  test('a kubeConfig for another cluster', async () => {
    const away = release('blog', {
      kubeConfig: { secretRef: { name: 'cloud' } },
      values: hostValues('blog'),
    });
    expect(await firstSync(root(away))).toMatchObject(warns(/kubeConfig .* HelmRelease default\/blog/));
  });

  test.for(['helmfile.yaml', 'apps/helmfile.yaml.gotmpl', 'helmfile.d/blog.yaml'])('%s', async (path) => {
    const files = {
      [`cluster/${path}`]: 'releases: []\n',
      'cluster/a.yaml': object('v1', 'Service', 'idle'),
    };
    expect(await firstSync(files, { gitops: 'cluster' })).toMatchObject(
      warns(/helmfile, which is not read.*"helmfile template" to resources/),
    );
  });

  test('no name at all', async () =>
    expect(await firstSync(root(object('v1', 'Service', 'idle')))).toMatchObject(warns(/no name at all/)));
});

describe('Applications for several clusters', () => {
  const to = (name, destination, path = name) =>
    app(name, { path }, 'web', { destination: { ...destination, namespace: 'web' } });
  const FILES = {
    ...root(to('blog', { name: 'home' }), to('shop', { server: 'https://cloud.example.net/' })),
    'blog/a.yaml': site('blog'),
    'shop/a.yaml': site('shop'),
  };
  const only = (clusters) => ({ 'argo-destination': clusters });

  test('are all published, with a warning', async () =>
    expect(await firstSync(FILES)).toMatchObject({
      ...warns(/\(home, https:\/\/cloud\.example\.net\).*argo-destination/),
      names: ['blog', 'shop'],
    }));

  test.for([
    ['home', ['blog']],
    [' Home ', ['blog']],
    ['https://cloud.example.net', ['shop']],
    ['*', ['blog', 'shop']],
  ])('are chosen by argo-destination %j', async ([clusters, names]) =>
    expect(await firstSync(FILES, only(clusters))).toMatchObject({ code: 0, warnings: [], names }),
  );

  test('do not fail the run with what is broken in another cluster', async () => {
    const files = { ...FILES, 'shop/a.yaml': null };
    expect(await firstSync(files, only('home'))).toMatchObject({ code: 0, names: ['blog'] });
  });

  test('count when an Application for another cluster leads to them', async () => {
    const files = {
      ...FILES,
      ...root(app('all', { path: 'all' }, 'argocd')),
      'all/a.yaml': FILES['root.yaml'],
    };
    expect(await firstSync(files, only('home'))).toMatchObject({ code: 0, names: ['blog'] });
  });

  test('lose no name to a misspelt argo-destination', async () =>
    expect((await afterCommit(FILES, {}, only('hmoe'))).after).toMatchObject({
      code: 1,
      errors: [expect.stringMatching(/no Application is for the cluster hmoe.*home/)],
      names: ['blog', 'shop'],
    }));
});

test("a plugin's placeholder needs a value in substitute", async () => {
  const placeholder = '<path:kv/home#domain>';
  const files = {
    ...root(app('blog', { path: 'blog', plugin: { name: 'secrets' } })),
    'blog/a.yaml': { ...site('blog'), spec: { rules: [{ host: `blog.${placeholder}` }] } },
  };
  expect(await firstSync(files)).toMatchObject({ ...warns(/plugin secrets/), names: [] });
  expect(await firstSync(files, { substitute: `${placeholder}=example.com` })).toMatchObject({
    code: 0,
    warnings: [],
    names: ['blog'],
  });
});

test('a DNSEndpoint counts whatever its controller annotation says', async () => {
  const key = 'external-dns.alpha.kubernetes.io/controller';
  const edge = dnsEndpoint('edge', ['edge.example.com', 'CNAME', 'tunnel.example.net']);
  edge.metadata.annotations[key] = 'public';
  expect(await firstSync(root(edge), { 'annotation-filter': `${key}=public` })).toMatchObject({
    others: ['edge.example.com CNAME tunnel.example.net'],
  });
});

test.for([
  ['annotation-filter', 'annotations'],
  ['label-filter', 'labels'],
])('under %s, only the keys that it reads must be worked out', async ([setting, part]) => {
  const files = root(
    site('blog', { [part]: { dns: 'public', widget: '{{DASHBOARD_TOKEN}}' } }),
    site('shop', { [part]: { dns: variable('SIDE') } }),
    site('wiki', { [part]: { [variable('KEY')]: 'public' } }),
  );
  expect(await firstSync(files, { [setting]: '!hidden, dns in (public, both)' })).toMatchObject({
    names: ['blog'],
    errors: [expect.stringMatching(/shop.*\{SIDE\}/), expect.stringMatching(/wiki.*\{KEY\}/)],
  });
});

test.for([
  ['example.com # ours', 'example.com'],
  ['"a # b" # "ours"', 'a # b'],
  ['a#b', 'a#b'],
  ['#fff', '#fff'],
  [' # to do', undefined],
])('substitute reads NAME=%s', ([written, value]) =>
  expect(GITOPS_SETTINGS.substitute.type.parse(`NAME=${written}`).get('NAME')).toBe(value),
);

test("a variable in the label that chooses a Gateway deletes none of its routes' names", async () => {
  const labelled = (side) => {
    const edge = gateway('net/edge');
    return root(
      { ...edge, metadata: { ...edge.metadata, labels: { side } } },
      httpRoute('blog', 'blog.example.com', ['net/edge']),
    );
  };
  const { after } = await afterCommit(labelled('wan'), labelled(variable('SIDE')), {
    'gateway-label-filter': 'side=wan',
  });
  expect(after).toMatchObject({ code: 1, names: ['blog'] });
  expect(after.errors).toContainEqual(expect.stringMatching(/^Gateway net\/edge.*\{SIDE\}/));
});

test('a first file that does not parse is one error', async () =>
  expect((await firstSync({ 'root.yaml': 'apiVersion: v1\nkind: [' })).errors).toEqual([
    expect.stringMatching(/^root\.yaml:2: not valid YAML/),
  ]));

test('an error names every variable that a Gateway lacks', async () => {
  const route = httpRoute('a', 'a.example.com', [`${variable('SPACE')}/${variable('EDGE')}`]);
  const [error] = (await firstSync(root(site('blog'), route))).errors;
  expect(error.match(/\{\w+\}/g).sort()).toEqual(['{EDGE}', '{SPACE}']);
});

describe('filters-from', () => {
  const TAKING = { 'filters-from': 'external-dns' };
  const instance = (spec) =>
    release('net/external-dns', { chart: { spec: { chart: 'external-dns' } }, ...spec });
  const adding = (value) => ({
    target: { kind: 'Deployment' },
    patch: JSON.stringify([{ op: 'add', path: '/spec/template/spec/containers/0/args/-', value }]),
  });
  const patched = (value) =>
    root(site('blog'), instance({ postRenderers: [{ kustomize: { patches: [adding(value)] } }] }));
  const refuses = (setting) => ({
    names: [],
    errors: [expect.stringContaining(`from a patch, which we do not apply. Set ${setting} yourself`)],
  });

  test.for([
    ['--ingress-class=wan', 'ingress-class'],
    ['--source=crd', 'resource-kinds'],
    ['EXTERNAL_DNS_LABEL_FILTER', 'label-filter'],
  ])('does not pass over a post-renderer that adds %s', async ([flag, setting]) =>
    expect(await firstSync(patched(flag), TAKING)).toMatchObject(refuses(setting)),
  );

  test.skipIf(!has('kubectl'))('nor a patch beside helmCharts', async () => {
    const helmCharts = [{ name: 'external-dns', repo: CHARTS }];
    const files = {
      ...root(site('blog'), app('dns', { path: 'dns' })),
      'dns/kustomization.yaml': { helmCharts, patches: [adding('--domain-filter=example.org')] },
    };
    expect(await firstSync(files, TAKING)).toMatchObject(refuses('domain-filter'));
  });

  test.for([
    ['--log-level=debug', {}],
    ['--ingress-class=wan', { 'ingress-class': '*' }],
  ])('goes on after a patch with %s, given %j', async ([flag, inputs]) =>
    expect(await firstSync(patched(flag), { ...TAKING, ...inputs })).toMatchObject({
      code: 0,
      warnings: [],
      names: ['blog'],
    }),
  );

  test('warns of an external-dns for the LAN, unless this run is for the LAN too', async () => {
    const files = root(site('blog'), instance({ values: { provider: 'pihole' } }));
    expect(await firstSync(files, TAKING)).toMatchObject(warns(/\(pihole\) seems to serve only the LAN/));
    expect((await firstSync(files, { ...TAKING, 'allow-private-address': 'true' })).warnings).toEqual([]);
  });
});

test('a variable that many objects lack is one error', async () => {
  const routes = ['a', 'b', 'c'].map((name) =>
    httpRoute(name, `${name}.example.com`, [`net/${variable('EDGE')}`]),
  );
  expect((await firstSync(root(site('blog'), ...routes))).errors).toEqual([
    expect.stringMatching(/^HTTPRoute default\/a .*\{EDGE\}.* The same goes for 2 more objects\.$/),
  ]);
});
