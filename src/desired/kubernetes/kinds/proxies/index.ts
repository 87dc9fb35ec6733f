import { BadValue, fields, list, readPart, text } from '../../../../manifests/fields.ts';
import { type Kind, type Lookup, publish } from '../../subject/kind.ts';
import { reportedTargets } from '../../subject/load-balancer.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import { externalTargets, SERVICES } from '../service/spec.ts';
import { textsAt } from './path.ts';

/** The objects of other ingress controllers: each has its host names in some fields, and its targets in others. */
interface Row {
  group: string;
  kind: string;
  /** Its word in external-dns's claims, if that is not the kind. */
  label?: string;
  hosts: readonly string[];
  /** The fields that hold its targets or, with `findTargets`, that tell them. */
  targets: readonly string[];
  /** Gives nothing for an object that is not to be published. */
  findTargets?(subject: Subject): readonly Target[] | undefined;
  /** It is published only with this annotation. */
  needs?: string;
  lookups?: readonly Lookup[];
}

const AMBASSADOR_SERVICE = 'external-dns.ambassador-service';

const balancer = (list: string) => ['ip', 'hostname'].map((field) => `status.loadBalancer.${list}.${field}`);
const F5 = {
  group: 'cis.f5.com',
  targets: ['spec.virtualServerAddress', 'status.vsAddress'],
  findTargets: f5Targets,
};

const ROWS: Record<string, Row> = {
  'openshift-route': {
    group: 'route.openshift.io',
    kind: 'route',
    hosts: ['spec.host'],
    targets: ['routerCanonicalHostname', 'conditions.type', 'conditions.status'].map(
      (field) => `status.ingress.${field}`,
    ),
    findTargets: routerTargets,
  },
  'contour-httpproxy': {
    group: 'projectcontour.io',
    kind: 'httpproxy',
    label: 'HTTPProxy',
    hosts: ['spec.virtualhost.fqdn'],
    targets: balancer('ingress'),
  },
  'ambassador-host': {
    group: 'getambassador.io',
    kind: 'host',
    hosts: ['spec.hostname'],
    targets: [],
    findTargets: ambassadorTargets,
    needs: AMBASSADOR_SERVICE,
    lookups: [SERVICES],
  },
  'kong-tcpingress': {
    group: 'configuration.konghq.com',
    kind: 'tcpingress',
    hosts: ['spec.rules.host'],
    targets: balancer('ingress'),
  },
  'skipper-routegroup': {
    group: 'zalando.org',
    kind: 'routegroup',
    hosts: ['spec.hosts'],
    targets: balancer('routeGroup'),
  },
  'f5-virtualserver': {
    ...F5,
    kind: 'virtualserver',
    label: 'f5-virtualserver',
    hosts: ['spec.host', 'spec.hostAliases'],
  },
  'f5-transportserver': { ...F5, kind: 'transportserver', label: 'f5-transportserver', hosts: ['spec.host'] },
};

export const proxyKinds = Object.entries(ROWS).map(
  ([id, { group, kind, label, hosts, targets, findTargets, needs, lookups }]): Kind => ({
    id,
    groups: [group],
    kinds: [kind],
    label,
    keep: [...hosts, ...targets],
    lookups,
    isOffered: true,
    read(subject) {
      const { object, annotations, inventory } = subject;
      if (needs && !annotations.all.has(needs)) return [];
      const names = subject.names(hosts.flatMap((path) => textsAt(object, path)));
      if (names.length === 0 || annotations.get('target')) return publish(names, () => annotations.targets());
      const found = findTargets
        ? findTargets(subject)
        : reportedTargets(
            object,
            targets.flatMap((path) => textsAt(object, path)),
            inventory,
          );
      return found ? publish(names, () => found) : [];
    },
  }),
);

const RouteStatus = fields({
  ingress: list(
    fields({ routerCanonicalHostname: text, conditions: list(fields({ type: text, status: text })) }),
  ),
});

/** The first router that has admitted the Route. One that all routers refuse is not served. */
function routerTargets({ object, inventory }: Subject): readonly Target[] | undefined {
  const { ingress } = readPart(object, 'status', RouteStatus);
  const saying = (verdict: string) =>
    ingress.filter(({ conditions }) =>
      conditions.some(({ type, status }) => type === 'Admitted' && status === verdict),
    );
  if (ingress.length > 0 && saying('False').length === ingress.length) return undefined;
  const routers = saying('True').flatMap(({ routerCanonicalHostname }) => routerCanonicalHostname || []);
  return reportedTargets(object, routers.slice(0, 1), inventory);
}

/** The annotation names a Service as `namespace/name`, as `name.namespace`, or in `default` by its name alone. */
function ambassadorTargets(subject: Subject): readonly Target[] | undefined {
  const reference = subject.annotations.all.get(AMBASSADOR_SERVICE) ?? '';
  const parts = reference.includes('/') ? reference.split('/').reverse() : reference.split('.');
  const [name, namespace = 'default'] = parts;
  if (!name || parts.length > 2)
    throw new BadValue(`${AMBASSADOR_SERVICE} does not name a Service.`, reference);
  const service = subject.inventory.find('', 'service', namespace, name);
  if (service) return externalTargets(service, subject.inventory);
  // In a repository, the Service usually comes from a chart that is not there to read.
  if (subject.inventory.isLive(subject.object)) subject.lacks(`its Service ${namespace}/${name}`);
  else subject.mayLack(`its Service ${namespace}/${name}`);
  return subject.doubt ? undefined : [];
}

function f5Targets({ object, inventory }: Subject): readonly Target[] {
  const address = (path: string) => textsAt(object, path).filter((value) => !/^none$/i.test(value));
  const [asked, given] = [address('spec.virtualServerAddress'), address('status.vsAddress')];
  return asked.length > 0 ? asked : reportedTargets(object, given, inventory);
}
