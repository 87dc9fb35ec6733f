import { at, type Fields, isFields, listAt, textAt } from '../repository/data.ts';
import { type Convention, HOST_KEYS, hasHostAnnotation, hostsIn, keyOf, turnsOn } from './block.ts';

export const GATEWAY_API = 'gateway.networking.k8s.io/v1';
const KEY = /routes?(?:PerReplica)?$|^gateway(?:-?api)?$/i;
const KINDS = ['HTTPRoute', 'GRPCRoute', 'TLSRoute', 'TCPRoute', 'UDPRoute'];

export const route: Convention = (block) => {
  const { fields, path } = block;
  const key = keyOf(block, KEY);
  // Operators' objects hold a whole `spec`.
  const spec = isFields(fields.spec) ? fields.spec : fields;
  if (!key && !(at(spec, 'parentRefs') && at(spec, 'hostnames'))) return undefined;
  const parentRefs = parentsIn(spec);
  const hostnames = hostsIn(spec, parentRefs.length > 0 ? HOST_KEYS : ['hostnames']);
  const said = (textAt(fields, 'kind') || (key ?? '')).toLowerCase().replace(/\W/g, '');
  const kind = KINDS.find((candidate) => said.includes(candidate.toLowerCase())) ?? 'HTTPRoute';
  const object = {
    apiVersion: GATEWAY_API,
    kind,
    metadata: isFields(fields.metadata) ? fields.metadata : undefined,
  };

  // These two kinds have no host names, whatever the values say.
  if (/^(?:TCP|UDP)/.test(kind) && parentRefs.length > 0) return { ...object, spec: { parentRefs } };
  if (hostnames.length > 0)
    return {
      ...object,
      spec: { hostnames, parentRefs },
      leftToChart: parentRefs.length > 0 ? undefined : 'Gateway',
    };
  if (parentRefs.length === 0)
    return turnsOn(block, /^httproute$/i) ? { ...object, leftToChart: 'host' } : undefined;
  // It takes its listener's names, unless the chart fills in some that we cannot see.
  const inherits = (key !== path.at(-1) && !key?.endsWith('PerReplica')) || hasHostAnnotation(fields);
  return inherits ? { ...object, spec: { hostnames, parentRefs } } : { ...object, leftToChart: 'host' };
};

/** A `gateway` is a reference only beside a host. Elsewhere it is a Gateway that the chart makes. */
function parentsIn(spec: Fields): Fields[] {
  const listed = ['parentRefs', 'parentRef', 'gatewayRefs', 'gatewayRef'].flatMap((key) => listAt(spec, key));
  const isReference = listed.length === 0 && textAt(spec, 'gateway', 'name') && hostsIn(spec).length > 0;
  return (isReference ? [spec.gateway] : listed).filter(isFields);
}
