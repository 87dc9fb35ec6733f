import { describe, expect, test } from 'vitest';
import {
  dnsEndpoint,
  GATEWAY_API,
  gateway,
  httpRoute,
  ingress,
  loadBalancer,
  object,
  toYaml,
} from '../../support/manifests.js';
import { a, OLD, sorted } from '../../support/records.js';
import { scratch } from '../../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { has, TOOL_ENV } from '../../support/tools.js';
import { recordsIn } from './declared.js';

const [SHOP, ROUTER, EDGE, MAIL] = ['shop', 'router', 'edge', 'mail'].map((label) => `${label}.example.com`);
const TUNNEL = `${SHOP} CNAME tunnel.example.net`;
const CHOSEN = { 'gateway-name': 'wan' };

const wan = gateway('dmz/wan', { labels: { public: 'yes' }, annotations: { target: 'tunnel.example.net' } });
const lan = gateway('core/lan', { spec: { addresses: [{ value: '10.0.0.8' }] } });
const shop = httpRoute('web/shop', SHOP, ['dmz/wan']);
const router = httpRoute('web/router', ROUTER, ['core/lan']);
const balancer = (name, hostname, { annotations, spec, targets = [] }) =>
  object('v1', 'Service', `web/${name}`, {
    annotations: { hostname, ...annotations },
    spec: { type: 'LoadBalancer', ...spec },
    status: loadBalancer(...targets),
  });

/** Syncs a checkout with these files, or with one file of these objects. `inputs` say where to start. */
async function syncCheckout(content, inputs, api) {
  const files = Array.isArray(content) ? { 'all.yaml': toYaml(content) } : content;
  const zone = api ?? (await cloudflareWith());
  const cwd = scratch({ '.git/HEAD': '', ...files });
  const run = await sync(zone, { ...EXTERNAL_DNS, ...inputs }, { cwd, env: TOOL_ENV });
  return { ...run, api: zone, records: recordsIn(zone) };
}

describe.for(['resources', 'gitops'])('%s', (input) => {
  const it = test.skipIf(input === 'gitops' && !has('kubectl'));
  const run = (content, inputs, api) => syncCheckout(content, { [input]: '.', ...inputs }, api);

  it.for([
    ['only the chosen Gateway', [wan, lan, shop, router], [TUNNEL], CHOSEN],
    ['one chosen by namespace', [wan, lan, shop, router], [TUNNEL], { 'gateway-namespace': 'dmz' }],
    ['one chosen by label', [wan, lan, shop, router], [TUNNEL], { 'gateway-label-filter': 'public' }],
    [
      "only that Gateway's targets",
      [wan, lan, httpRoute('web/shop', SHOP, ['dmz/wan', 'core/lan'])],
      [TUNNEL],
      CHOSEN,
    ],
    [
      'no TLS host, when told so',
      [ingress('web/shop', SHOP, { spec: { tls: [{ hosts: ['*.example.com'] }] } })],
      [a(SHOP)],
      { 'ignore-ingress-tls-spec': 'true' },
    ],
    [
      'the private addresses that manifests ask for',
      [
        lan,
        router,
        balancer('mail', MAIL, { spec: { loadBalancerIP: '10.0.0.25' } }),
        balancer('shop', SHOP, { annotations: { 'lbipam.cilium.io/ips': '10.0.0.80' } }),
      ],
      [a(ROUTER, '10.0.0.8'), a(MAIL, '10.0.0.25'), a(SHOP, '10.0.0.80')],
      { 'allow-private-address': 'true' },
    ],
    [
      "the name of a Gateway's own Service",
      [
        gateway('dmz/wan', {
          annotations: { target: EDGE },
          spec: { infrastructure: { annotations: { 'external-dns.kubernetes.io/hostname': EDGE } } },
        }),
        shop,
      ],
      [a(EDGE), `${SHOP} CNAME ${EDGE}`],
    ],
    [
      'the sum of what objects of one kind give',
      [
        ...[OLD, '192.0.2.1'].map((address, n) => balancer(`mail${n}`, MAIL, { targets: [address] })),
        ...['spf', 'token'].map((value) => dnsEndpoint(`dns/${value}`, [MAIL, 'TXT', value])),
      ],
      [a(MAIL, OLD), a(MAIL, '192.0.2.1'), `${MAIL} TXT spf`, `${MAIL} TXT token`],
    ],
    [
      'a route through a ListenerSet',
      [
        gateway('dmz/wan', { spec: { allowedListeners: { namespaces: { from: 'All' } } } }),
        object(GATEWAY_API, 'ListenerSet', 'web/more', {
          spec: { parentRef: { namespace: 'dmz', name: 'wan' }, listeners: [{ protocol: 'HTTP' }] },
        }),
        httpRoute('web/shop', SHOP, [{ kind: 'ListenerSet', name: 'more' }]),
      ],
      [a(SHOP)],
    ],
    [
      "an annotated route's name, and not its listener's wildcard",
      [
        gateway('dmz/wan', { listener: { hostname: '*.example.com' } }),
        httpRoute('web/shop', undefined, ['dmz/wan'], { annotations: { hostname: SHOP } }),
      ],
      [a(SHOP)],
    ],
  ])('publishes %s', async ([, objects, records, inputs]) => {
    expect(await run(objects, inputs)).toMatchObject({ code: 0, warnings: [], records: sorted(records) });
  });

  it('publishes a name with a bad TTL, and warns', async () => {
    expect(await run([ingress('web/shop', SHOP, { annotations: { ttl: 'short' } })])).toMatchObject({
      code: 0,
      warnings: [expect.stringMatching(/TTL "short"/)],
      records: [a(SHOP)],
    });
  });

  it('warns of an alias of a name that will not exist', async () => {
    const targets = [EDGE];
    const { warnings } = await run([
      balancer('edge', EDGE, { targets }),
      ingress('web/shop', SHOP, { targets }),
    ]);
    expect(warnings).toContainEqual(expect.stringContaining(`${SHOP} is an alias of ${EDGE}`));
  });

  it('keeps a name that moves into Helm values', async () => {
    const { api } = await run([wan, shop]);
    const release = object('helm.toolkit.fluxcd.io/v2', 'HelmRelease', 'web/shop', {
      spec: { values: { route: { main: shop.spec } } },
    });
    expect(await run([wan, release], {}, api)).toMatchObject({ code: 0, records: [TUNNEL] });
  });

  it('asks for a choice between two Gateways', async () => {
    const { api } = await run([wan, shop]);
    const asked = [expect.stringMatching(/core\/lan \(1 name\), dmz\/wan \(1 name\).*Set gateway-name/)];
    expect(await run([wan, lan, shop, router], {}, api)).toMatchObject(
      input === 'gitops'
        ? { code: 1, errors: asked, records: [TUNNEL] }
        : { code: 0, warnings: asked, records: [a(ROUTER), TUNNEL] },
    );
  });
});

describe.for([
  [
    'gives a Gateway its namespace',
    {
      'live/kustomization.yaml': 'namespace: dmz\nresources: [all.yaml]',
      'live/all.yaml': toYaml([gateway('wan'), shop]),
    },
  ],
  [
    'leaves a file out',
    {
      'live/kustomization.yaml': 'resources: [on.yaml] # off.yaml',
      'live/on.yaml': toYaml([ingress('web/shop', SHOP)]),
      'live/off.yaml': toYaml([ingress('web/mail', MAIL)]),
    },
  ],
  [
    'patches a host name',
    {
      'live/kustomization.yaml': 'resources: [../common]\npatches: [{path: host.yaml}]',
      'live/host.yaml': toYaml([ingress('web/shop', SHOP)]),
      'common/kustomization.yaml': 'resources: [all.yaml]',
      'common/all.yaml': toYaml([ingress('web/shop', 'unset.example.com')]),
    },
  ],
])('a kustomization that %s', ([, files]) => {
  test.skipIf(!has('kubectl'))('is evaluated by gitops', async () => {
    expect(await syncCheckout(files, { gitops: 'live' })).toMatchObject({
      code: 0,
      warnings: [],
      records: [a(SHOP)],
    });
  });

  test('makes resources point to gitops', async () => {
    const { warnings } = await syncCheckout(files, { resources: '.' });
    expect(warnings[0]).toMatch(/does not evaluate .*kustomization.*Use gitops/);
  });
});
