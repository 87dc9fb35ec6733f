import { describe, expect, test } from 'vitest';
import { Findings } from '../../../src/base/findings.ts';
import { instancesIn } from '../../../src/desired/kubernetes/filters-from/instances.ts';
import { toSettings } from '../../../src/desired/kubernetes/filters-from/translate.ts';
import { loadObjects } from '../../../src/desired/kubernetes/index.ts';
import { KUBERNETES_SETTINGS, readKubernetes } from '../../../src/desired/kubernetes/settings.ts';
import { SettingsReader } from '../../../src/settings/reader.ts';
import { faultsIn } from '../../support/in-process.js';
import {
  challenge,
  dnsEndpoint,
  gateway,
  httpRoute,
  ingress,
  manifest,
  object,
  variable,
} from '../../support/manifests.js';
import { a, HOME } from '../../support/records.js';
import { linesOf, parsed } from './declared.js';

const IMAGE = 'registry.k8s.io/external-dns/external-dns:v0.19.0';
const deployment = (args, { id = 'net/external-dns', env, labels, beside = [] } = {}) =>
  object('apps/v1', 'Deployment', id, {
    labels,
    spec: { template: { spec: { containers: [...beside, { image: IMAGE, args, env }] } } },
  });
const settingsIn = (reading) =>
  instancesIn([{ objects: [], ...reading }]).map(({ flags }) => Object.fromEntries(toSettings(flags)));

describe('the settings of', () => {
  test('a Deployment', () => {
    const args = [
      ...[
        '--source=crd',
        '--source',
        'gateway-httproute',
        '--source=gloo-proxy',
        '--txt-owner-id=theirs',
        '--policy=sync',
      ],
      ...[
        '--domain-filter=$(DOMAIN)',
        '--domain-filter=example.org',
        '--ignore-ingress-tls-spec',
        '--no-ignore-ingress-rules-spec',
      ],
      ...[
        '--label-filter=tier in (a, b)',
        '--gateway-name=',
        '--no-cloudflare-proxied',
        '--zone-id-filter=$(SECRET)',
      ],
    ];
    const env = [
      { name: 'DOMAIN', value: 'example.com' },
      { name: 'EXTERNAL_DNS_INGRESS_CLASS', value: 'wan\ndmz' },
      { name: 'EXTERNAL_DNS_LABEL_FILTER', value: 'loses' },
    ];
    const beside = [{ image: 'example.org/external-dns-webhook', args: ['--label-filter=other'] }];
    expect(settingsIn({ objects: parsed([deployment(args, { env, beside })]) })).toEqual([
      {
        'resource-kinds': 'dnsendpoint, httproute',
        'domain-filter': 'example.com, example.org',
        'ignore-ingress-tls-spec': 'true',
        'label-filter': 'tier in (a, b)',
        'ingress-class': 'wan, dmz',
        'cloudflare-proxied': 'false',
      },
    ]);
  });

  const USUAL = { 'resource-kinds': 'service, ingress' };
  test.for([
    ['a release without values', 'external-dns', null, [USUAL]],
    [
      'one with a list of extra arguments',
      'external-dns',
      {
        sources: ['crd'],
        domainFilters: ['example.com'],
        annotationFilter: 'dns=yes',
        extraArgs: ['--cloudflare-proxied'],
      },
      [
        {
          'resource-kinds': 'dnsendpoint',
          'domain-filter': 'example.com',
          'annotation-filter': 'dns=yes',
          'cloudflare-proxied': 'true',
        },
      ],
    ],
    [
      'one with a mapping',
      'external-dns',
      {
        namespaced: true,
        extraArgs: {
          'ingress-class': ['a', 'b'],
          'ignore-ingress-tls-spec': null,
          'default-targets': 'edge.example.com',
        },
      },
      [
        {
          ...USUAL,
          namespace: 'net',
          'ingress-class': 'a, b',
          'ignore-ingress-tls-spec': 'true',
          'default-targets': 'edge.example.com',
        },
      ],
    ],
    [
      "Bitnami's chart",
      'external-dns',
      {
        provider: 'cloudflare',
        cloudflare: { secretName: 'x' },
        ingressClassFilters: ['wan'],
        domainFilters: ['a.example'],
        regexDomainFilter: 'com$',
      },
      [{ ...USUAL, 'ingress-class': 'wan', 'cloudflare-proxied': 'true', 'regex-domain-filter': 'com$' }],
    ],
    [
      'a wrapper chart',
      'dns',
      { 'external-dns': { provider: 'cloudflare', labelFilter: 'wan' } },
      [{ ...USUAL, 'label-filter': 'wan' }],
    ],
    [
      'one with aliases',
      'dns',
      {
        wan: { sources: ['crd'], txtOwnerId: 'a' },
        lan: { sources: ['ingress'], txtOwnerId: 'b' },
        off: { enabled: false, sources: [], txtOwnerId: 'c' },
      },
      [{ 'resource-kinds': 'dnsendpoint' }, { 'resource-kinds': 'ingress' }],
    ],
    [
      'a general chart',
      'app-template',
      {
        controllers: {
          main: {
            containers: { app: { image: { repository: IMAGE }, env: { EXTERNAL_DNS_SOURCE: 'crd' } } },
          },
        },
      },
      [{ 'resource-kinds': 'dnsendpoint' }],
    ],
    ['no other chart', 'grafana', { provider: 'oidc', sources: ['a'] }, []],
  ])('%s', ([, chart, values, expected]) => {
    expect(
      settingsIn({ releases: [{ names: ['dns'], namespaces: ['flux', 'net'], chart, values, place: 'f' }] }),
    ).toEqual(expected);
  });
});

const [BLOG, ADMIN] = ['blog.example.com', 'admin.example.com'];
const PUBLIC = { 'example.com/dns': 'yes' };
const APPS = [
  gateway('net/outside'),
  gateway('net/inside'),
  httpRoute('web/blog', BLOG, ['net/outside', 'net/inside'], { annotations: PUBLIC }),
  httpRoute('web/admin', ADMIN, ['net/outside', 'net/inside']),
];
const ARGS = [
  '--provider=cloudflare',
  '--source=gateway-httproute',
  '--gateway-name=outside',
  '--annotation-filter=example.com/dns=yes',
];
const pihole = deployment(['--provider=pihole', '--source=gateway-httproute'], { id: 'lan/external-dns' });
const FROM = { 'filters-from': 'external-dns' };

async function load(objects, inputs) {
  const reader = new SettingsReader(KUBERNETES_SETTINGS, { resources: manifest(...objects), ...inputs });
  const findings = new Findings();
  const declare = await findings.attempt(loadObjects(readKubernetes(reader), {}, findings));
  const producer = declare?.({ addresses: [HOME], allowPrivate: false });
  return { ...producer, lines: producer && linesOf(producer.sets), ...findings };
}

describe('filters-from', () => {
  test('publishes what the instance would, and says what it took', async () => {
    const args = [...ARGS, '--domain-filter=example.com', '--cloudflare-proxied', '--fqdn-template=x'];
    expect(
      await load([...APPS, ingress('web/nas', 'nas.example.com'), deployment(args)], FROM),
    ).toMatchObject({
      sets: [{ name: BLOG, proxied: true }],
      filter: { include: ['example.com'] },
      errors: [],
      warnings: [],
      notes: [
        expect.stringMatching(
          /^filters-from took from net\/external-dns \(.*\): resource-kinds: httproute; annotation-filter: example.com\/dns=yes; gateway-name: outside; domain-filter: example.com; cloudflare-proxied: true\. Not taken: --fqdn-template\.$/,
        ),
      ],
    });
  });

  test('lets a setting that is given win', async () => {
    const args = [...ARGS, '--domain-filter=$(FROM_A_SECRET)', '--cloudflare-proxied'];
    const inputs = {
      ...FROM,
      'annotation-filter': '!example.com/dns',
      'domain-filter': 'example.com',
      'cloudflare-proxied': 'false',
    };
    expect(await load([...APPS, deployment(args)], inputs)).toMatchObject({
      sets: [{ name: ADMIN, proxied: undefined }],
      filter: { include: [] },
      notes: [
        expect.stringContaining(
          'Your own settings win for annotation-filter, domain-filter, cloudflare-proxied.',
        ),
      ],
    });
  });

  test('takes no Gateway filter for all Gateways, and says who gets the home', async () => {
    expect(await load([...APPS, deployment(ARGS.slice(0, 2))], FROM)).toMatchObject({
      lines: [a(ADMIN), a(BLOG)],
      warnings: [expect.stringMatching(/home's public address, such as admin.example.com on net\/inside/)],
    });
  });

  test('counts an object where external-dns would, and still answers Challenges', async () => {
    const traefik = object('traefik.io/v1alpha1', 'IngressRoute', 'web/admin', {
      spec: { routes: [{ match: `Host("${ADMIN}")` }] },
    });
    const endpoint = dnsEndpoint('web/blog', [BLOG, 'A']);
    endpoint.metadata.annotations['external-dns.kubernetes.io/controller'] = 'public';
    const objects = [
      traefik,
      endpoint,
      challenge('web/x', BLOG, 'key'),
      deployment(['--source=crd', '--source=traefik-proxy']),
    ];
    expect((await load(objects, FROM)).lines).toEqual([`_acme-challenge.${BLOG} TXT key`, a(BLOG)]);
  });

  test('warns of a filter on targets, until the user has set one', async () => {
    const objects = [...APPS, deployment([...ARGS, '--exclude-target-net=10.0.0.0/8'])];
    expect((await load(objects, FROM)).warnings).toEqual([expect.stringContaining('--exclude-target-net')]);
    expect((await load(objects, { ...FROM, 'gateway-name': 'outside' })).warnings).toEqual([]);
  });

  test.for([
    ['Net/External-DNS', [deployment(ARGS), pihole]],
    ['wan', [deployment(ARGS, { labels: { 'app.kubernetes.io/instance': 'wan' } })]],
  ])('finds %s', async ([reference, instances]) => {
    expect((await load([...APPS, ...instances], { 'filters-from': reference })).lines).toEqual([a(BLOG)]);
  });

  test.for([
    [
      [deployment(ARGS, { id: 'net/wan' })],
      /found no external-dns by the name "external-dns"\. Choose from net\/wan \(cloudflare\)/,
    ],
    [[deployment(ARGS), pihole], /may be any of net\/external-dns .*, lan\/external-dns .*namespace\/name/],
    [
      [deployment([...ARGS, '--label-filter=$(TIER)'])],
      /label-filter from the variable TIER.* Set label-filter yourself/,
    ],
    [
      [deployment(ARGS, { env: [{ name: 'EXTERNAL_DNS_INGRESS_CLASS', valueFrom: {} }] })],
      /Set ingress-class yourself/,
    ],
    [
      [deployment([...ARGS, `--domain-filter=${variable('DOMAIN')}`])],
      /\$\{DOMAIN\} in its domain-filter.*substitute/,
    ],
    [
      [deployment([...ARGS, '--gateway-label-filter={{ .Values.x }}'])],
      /template.* Set gateway-label-filter yourself/,
    ],
    [[deployment([...ARGS, '--label-filter=a in b'])], /cannot take.*label-filter: cannot read the term/],
    [[deployment(['--source=gloo-proxy'])], /no source that we read\. Set resource-kinds/],
  ])('publishes nothing on a guess: %$', async ([instances, message]) => {
    expect(await load([...APPS, ...instances], FROM)).toMatchObject({
      lines: undefined,
      errors: [expect.stringMatching(message)],
    });
  });

  test('needs somewhere to look', () => {
    expect(faultsIn(FROM)).toEqual([expect.stringMatching(/^filters-from: .*gitops, cluster/)]);
  });
});

describe('without filters-from', () => {
  const OUTSIDE = { 'gateway-name': 'outside' };

  test('a filter that we lack is a warning, which never points to the instance for the LAN', async () => {
    expect((await load([...APPS, pihole, deployment(ARGS)], OUTSIDE)).warnings).toEqual([
      expect.stringMatching(
        /net\/external-dns .* has annotation-filter, and this run does not.* Set filters-from to net\/external-dns\.$/,
      ),
    ]);
  });

  test('the choice between Gateways points to the instance, and not to a filter that would be too wide', async () => {
    const [choice] = (await load([...APPS, deployment(ARGS)])).warnings;
    expect(choice).toMatch(/^Names stand on .* Set filters-from to net\/external-dns/);
    expect(choice).not.toContain('gateway-name');
  });

  test('it still asks for the Gateways that the instance does not choose between', async () => {
    const { warnings } = await load([...APPS, deployment([...ARGS.slice(0, 2), '--label-filter=!skip'])]);
    const advice = expect.stringMatching(
      /Set filters-from to net\/external-dns, and gateway-name to the public ones\.$/,
    );
    expect(warnings).toEqual([advice, advice]);
  });

  const SAME = { ...OUTSIDE, 'annotation-filter': 'example.com/dns' };
  const more = (host) => ingress('web/more', host, { annotations: PUBLIC });
  test.for([
    ['the same filters', [deployment([...ARGS, '--domain-filter=example.com'])], SAME, []],
    ['only an instance for the LAN', [deployment([...ARGS, '--provider=pihole'])], OUTSIDE, []],
    ['a kind that it does not read', [deployment(ARGS), more(ADMIN)], SAME, ['has resource-kinds,']],
    [
      'a name outside its domain',
      [deployment([...ARGS, '--source=ingress', `--domain-filter=${BLOG}`]), more(ADMIN)],
      SAME,
      ['has domain-filter,'],
    ],
    [
      'one in an unrelated domain',
      [deployment([...ARGS, '--source=ingress', `--domain-filter=${BLOG}`]), more('nas.lan')],
      SAME,
      [],
    ],
  ])('with %s', async ([, objects, inputs, warnings]) => {
    expect((await load([...APPS, ...objects], inputs)).warnings).toEqual(
      warnings.map((text) => expect.stringContaining(text)),
    );
  });
});
