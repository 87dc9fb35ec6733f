/** A kind as discovery describes it. Its plural is the usual one unless it is given. */
export function kindOf(apiVersion, kind, { namespaced = true, plural } = {}) {
  const [version, group = ''] = apiVersion.split('/').reverse();
  const word = kind.toLowerCase();
  return {
    apiVersion,
    group,
    version,
    kind,
    namespaced,
    plural: plural ?? `${word.replace(/s$/, 'se').replace(/(?<![ae])y$/, 'ie')}s`,
    root: group ? `/apis/${apiVersion}` : '/api/v1',
  };
}

const RBAC = 'rbac.authorization.k8s.io/v1';

/** The kinds that tests use, of those that every server has. */
export const BUILT_IN = [
  ...['Service', 'Pod', 'ConfigMap', 'Secret', 'ServiceAccount'].map((kind) => kindOf('v1', kind)),
  ...['Node', 'Namespace'].map((kind) => kindOf('v1', kind, { namespaced: false })),
  ...['Role', 'RoleBinding'].map((kind) => kindOf(RBAC, kind)),
  ...['ClusterRole', 'ClusterRoleBinding'].map((kind) => kindOf(RBAC, kind, { namespaced: false })),
  kindOf('apps/v1', 'Deployment'),
  kindOf('networking.k8s.io/v1', 'Ingress'),
  kindOf('networking.k8s.io/v1', 'IngressClass', { namespaced: false }),
  kindOf('discovery.k8s.io/v1', 'EndpointSlice'),
  kindOf('events.k8s.io/v1', 'Event'),
  kindOf('apiextensions.k8s.io/v1', 'CustomResourceDefinition', { namespaced: false }),
];

export const isKindOf = (object) => (known) =>
  known.apiVersion === object.apiVersion && known.kind === object.kind;

export const kindFor = (object) => BUILT_IN.find(isKindOf(object)) ?? kindOf(object.apiVersion, object.kind);

/** The path of an object's collection. */
export function collectionOf(object) {
  const { root, plural, namespaced } = kindFor(object);
  return `${root}${namespaced ? `/namespaces/${object.metadata.namespace ?? 'default'}` : ''}/${plural}`;
}

export const pathOf = (object) => `${collectionOf(object)}/${object.metadata.name}`;

export const namespace = (name) => ({ apiVersion: 'v1', kind: 'Namespace', metadata: { name } });

/** A CRD that takes any fields, for the kind of an object. */
export function crdFor(object) {
  const { group, version, kind, plural } = kindFor(object);
  const schema = { openAPIV3Schema: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true } };
  return {
    apiVersion: 'apiextensions.k8s.io/v1',
    kind: 'CustomResourceDefinition',
    // The server asks this of every group that ends in k8s.io.
    metadata: { name: `${plural}.${group}`, annotations: { 'api-approved.kubernetes.io': 'unapproved' } },
    spec: {
      group,
      scope: 'Namespaced',
      names: { kind, plural },
      versions: [{ name: version, served: true, storage: true, schema, subresources: { status: {} } }],
    },
  };
}

/** A kubeconfig with one context for each `{ cluster, user }`. The first is the current one. */
export function kubeconfigOf(contexts) {
  const each = (part) => Object.entries(contexts).map(([name, entry]) => ({ name, ...part(entry, name) }));
  return JSON.stringify({
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': Object.keys(contexts)[0],
    contexts: each((_, name) => ({ context: { cluster: name, user: name } })),
    clusters: each(({ cluster }) => ({ cluster })),
    users: each(({ user = {} }) => ({ user })),
  });
}
