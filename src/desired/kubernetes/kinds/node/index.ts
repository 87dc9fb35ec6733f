import { fields, list, readHostName, readPart, text } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import { type Kind, type Lookup, publish } from '../../subject/kind.ts';

const Spec = fields({ unschedulable: text });
const Status = fields({ addresses: list(fields({ type: text, address: text })) });

export const NODES: Lookup = { group: '', kind: 'node', keep: ['status.addresses'] };

export const node: Kind = {
  id: 'node',
  groups: [''],
  kinds: ['node'],
  keep: [...NODES.keep, 'spec.unschedulable'],
  clusterWide: true,
  read(subject) {
    const { object, annotations } = subject;
    if (readPart(object, 'spec', Spec).unschedulable === 'true') return [];
    const names = subject.names();
    // A name of one label is in nobody's zone.
    if (names.length === 0 && object.name.includes('.') && /\D$/.test(object.name))
      names.push(readHostName(object.name));
    return publish(names, () => annotations.targets(() => nodeAddresses([object])));
  },
};

/** As in external-dns: the external addresses if there are any, and else the internal ones. */
export function nodeAddresses(nodes: readonly KubeObject[], access?: string): string[] {
  const all = nodes.flatMap((object) => readPart(object, 'status', Status).addresses);
  const ofType = (wanted: string) => all.filter(({ type }) => type === wanted).map(({ address }) => address);
  const [external, internal] = [ofType('ExternalIP'), ofType('InternalIP')];
  if (access === 'private' || (access !== 'public' && external.length === 0)) return internal;
  // IPv6 has no NAT, so Kubernetes lists a public IPv6 address as internal.
  return [...external, ...internal.filter((address) => address.includes(':'))];
}
