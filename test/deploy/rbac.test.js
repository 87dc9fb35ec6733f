import { describe, expect, test } from 'vitest';
import { has } from '../support/tools.js';
import { helm, render } from './helm.js';

const withCluster = (settings, more) => render({ settings: { cluster: 'current', ...settings }, ...more });

/** Each permission as `namespace verbs resource`, where `*` is the whole cluster. */
function granted({ objects }) {
  return objects
    .filter(({ kind }) => kind.endsWith('Role'))
    .flatMap(({ metadata: { namespace = '*' }, rules }) =>
      rules.flatMap(({ resources, verbs }) => resources.map((name) => `${namespace} ${verbs} ${name}`)),
    )
    .sort();
}

describe.skipIf(!has('helm', 'namespaces'))('with settings.cluster', () => {
  test('the pod has an account, and every role is bound to it', () => {
    const { objects, ServiceAccount, pod } = withCluster({ namespace: ['web', 'mail'] });
    const name = 'home-nat-dns-sync';
    expect(ServiceAccount.metadata).toMatchObject({ name, namespace: 'dns' });
    expect(pod.spec).toMatchObject({ serviceAccountName: name, automountServiceAccountToken: true });

    const roles = objects.filter(({ kind }) => kind.endsWith('Role'));
    expect(roles.map(({ metadata }) => metadata.namespace)).toEqual([undefined, 'default', 'mail', 'web']);
    expect(objects.filter(({ kind }) => kind.endsWith('Binding'))).toMatchObject(
      roles.map(({ kind, metadata }) => ({
        metadata,
        roleRef: { kind, name: `${name}.dns` },
        subjects: [{ kind: 'ServiceAccount', name, namespace: 'dns' }],
      })),
    );
  });

  test('with no kinds listed, it may read neither Secrets, Pods nor Deployments, and writes only its answers', () => {
    const all = granted(withCluster());
    expect(all).toEqual(expect.arrayContaining(['* list,watch ingresses', '* list,watch httproutes']));
    expect(all.filter((line) => /secrets|configmaps|pods|deployments|\*$/.test(line))).toEqual([]);
    expect(all.filter((line) => !line.includes('list,watch'))).toEqual([
      '* create events',
      '* patch challenges',
      '* patch challenges/status',
      '* patch dnsendpoints/status',
    ]);
  });

  test.for([
    [{ 'resource-kinds': 'ingress' }, ['* create events', '* list,watch ingresses']],
    [
      { 'resource-kinds': ['Ingress'], namespace: '- Web # ours\n- mail\n', 'cluster-events': 'no' },
      ['mail get namespaces', 'mail list,watch ingresses', 'web get namespaces', 'web list,watch ingresses'],
    ],
    [
      { 'resource-kinds': '[crd]', 'cluster-events': false, 'filters-from': 'net/external-dns' },
      [
        '* get namespaces',
        '* list,watch dnsendpoints',
        '* patch dnsendpoints/status',
        'net list,watch deployments',
      ],
    ],
    [
      { 'resource-kinds': 'service', 'service-type-filter': 'LoadBalancer', namespace: 2024 },
      ['2024 create events', '2024 get namespaces', '2024 list,watch gateways', '2024 list,watch services'],
    ],
    [
      { 'resource-kinds': 'node', namespace: 'web' },
      ['* list,watch nodes', 'default create events', 'web create events', 'web get namespaces'],
    ],
    [
      {
        'resource-kinds': 'httproute',
        namespace: 'web',
        'gateway-namespace': 'net',
        'cluster-events': false,
      },
      [
        '* list,watch listenersets',
        '* list,watch namespaces',
        '* list,watch xlistenersets',
        'net list,watch gateways',
        'web get namespaces',
        'web list,watch httproutes',
      ],
    ],
  ])('%j gives no more than it needs', ([settings, permissions]) => {
    expect(granted(withCluster(settings))).toEqual(permissions);
  });

  test('an account of your own gets the roles, and extra rules', () => {
    const extraRules = [{ apiGroups: [''], resources: ['pods'], verbs: ['list'] }];
    const rendered = withCluster({}, { serviceAccountName: 'route53', rbac: { extraRules } });
    expect(rendered.kinds).not.toContain('ServiceAccount');
    expect(rendered.ClusterRoleBinding.subjects).toMatchObject([{ name: 'route53' }]);
    expect(granted(rendered)).toContain('* list pods');
  });

  test('the roles can be left to you', () => {
    const { kinds } = withCluster({}, { rbac: { create: false } });
    expect(kinds).toEqual(['Deployment', 'Service', 'ServiceAccount']);
  });

  test('a mistyped kind is refused', () => {
    const { code, stderr } = helm('template', {
      settings: { cluster: 'current', 'resource-kinds': 'ingres' },
    });
    expect([code, stderr]).toEqual([1, expect.stringContaining('there is no kind ingres.')]);
  });
});
