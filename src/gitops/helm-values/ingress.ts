import { at, isFields, listAt, textAt } from '../repository/data.ts';
import { type Block, type Convention, hasHostAnnotation, hostsIn, isOn, keyOf, turnsOn } from './block.ts';

/** Traefik's `kubernetesIngress` is the provider that reads them. */
const KEY = /(?<!kubernetes)ingress(?:es)?$|^ingress(?:Grpc|PerReplica)$/i;
const OWN_KEY = /^ingress(?:Grpc|PerReplica)?$/;
const CLASS_KEYS = ['ingressClassName', 'className', 'ingressClass', 'class'];

export const ingress: Convention = (block) => {
  const { fields } = block;
  // cloudflared calls its own rules `ingress` too.
  if (!keyOf(block, KEY) || typeof fields.service === 'string') return undefined;
  const spec = isFields(fields.spec) ? fields.spec : fields;
  const entries = (...keys: string[]) => keys.flatMap((key) => listAt(spec, key));
  const own = hostsIn(spec);
  const hosts = [
    ...(own.length > 0 ? own : hostsBeside(block)),
    ...hostsIn(spec, ['extraHosts', 'additionalHosts']),
    ...entries('rules', 'extraRules').flatMap((rule) => hostsIn(rule, ['host'])),
  ];
  // Bitnami's charts add this name.
  const www =
    isOn(spec.tls) && isOn(spec.tlsWwwPrefix) ? own.map((host) => `www.${host.replace(/^www\./, '')}`) : [];
  const tls = [...entries('tls', 'extraTls'), { hosts: www }]
    .map((entry) => ({ hosts: hostsIn(entry, ['hosts']) }))
    .filter((entry) => entry.hosts.length > 0);

  const object = { apiVersion: 'networking.k8s.io/v1', kind: 'Ingress' };
  if (hosts.length === 0 && tls.length === 0 && !hasHostAnnotation(fields))
    return turnsOn(block, OWN_KEY) ? { ...object, leftToChart: 'host' } : undefined;
  return {
    ...object,
    metadata: isFields(fields.metadata) ? fields.metadata : undefined,
    spec: {
      ingressClassName: CLASS_KEYS.map((key) => textAt(spec, key)).find(Boolean),
      rules: hosts.map((host) => ({ host })),
      tls,
    },
  };
};

/** The charts of Nextcloud and Argo CD keep the name outside the block. */
function hostsBeside(block: Block): string[] {
  const { path, parents } = block;
  if (!turnsOn(block, /^ingress(?:Grpc)?$/)) return [];
  if (!/^(?:server|applicationSet)$/.test(path.at(-2) ?? ''))
    return hostsIn(at(parents[0], 'nextcloud'), ['host']);
  const domains = parents.toReversed().flatMap((parent) => hostsIn(parent.global, ['domain']));
  const [host] = [...hostsIn(at(parents[0], 'ingress'), ['hostname']), ...domains];
  return host ? [path.at(-1) === 'ingressGrpc' ? `grpc.${host}` : host] : [];
}
