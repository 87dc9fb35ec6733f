import { fields, list, readHostName, readPart, text } from '../../../../manifests/fields.ts';
import { narrower } from '../../subject/host-match.ts';
import type { Publication } from '../../subject/kind.ts';
import type { Subject } from '../../subject/subject.ts';
import type { GatewayFilter } from './filter.ts';
import { admits } from './listeners.ts';
import { acceptance, Conditions, findParent, type Parent, ParentRef } from './parent.ts';

const Spec = fields({ hostnames: list(text), parentRefs: list(ParentRef) });
const Status = fields({ parents: list(fields({ parentRef: ParentRef, conditions: Conditions })) });

const NAME_SOURCE = 'gateway-hostname-source';
const UNASKED_WILDCARD =
  "the route's annotation names other hosts, and this is only its listener's wildcard. Add it to the annotation, or delete the record and its claim";

export function readRoute(
  subject: Subject,
  protocols: readonly string[],
  filter: GatewayFilter,
): Publication[] {
  const { entrances } = subject;
  const { hostnames, parentRefs } = readPart(subject.object, 'spec', Spec);
  const annotated = subject.annotations.list('hostname');
  const parents = parentRefs
    // A route may also attach to a Service, in a mesh.
    .filter(({ kind }) => kind.toLowerCase() !== 'service')
    .flatMap((ref) => {
      const parent = findParent(ref, subject, filter);
      return parent ? [{ ...parent, ref }] : [];
    });
  // A route that is not ours is never at fault.
  if (parents.length === 0) return [];
  for (const { gateway } of parents) entrances.set(gateway, [...hostnames, ...annotated]);

  const names = subject.names(hostnames, NAME_SOURCE);
  const source = subject.nameSource(NAME_SOURCE);
  // A route without host names of its own takes those of its listeners.
  const hosts = hostnames.length === 0 && source !== 'annotation-only' ? [...names, ''] : names;
  const isUnasked = (name: string) => annotated.length > 0 && !source && name.startsWith('*');
  const served = parents.flatMap((parent) =>
    listenerHosts(subject, parent, protocols).flatMap((listenerHost) =>
      hosts.flatMap((host) => {
        const name = narrower(listenerHost, host);
        const onlyIfOwned = name && !host && isUnasked(name) ? UNASKED_WILDCARD : undefined;
        return name ? [{ name, targets: parent.targets, onlyIfOwned, parent }] : [];
      }),
    ),
  );

  const asked = served.filter(({ onlyIfOwned }) => !onlyIfOwned);
  for (const { gateway } of parents.filter(({ listeners }) => listeners)) {
    const here = asked.filter(({ parent }) => parent.gateway === gateway);
    entrances.set(
      gateway,
      here.map(({ name }) => name),
    );
  }
  if (asked.length === 0 && names.length > 0 && !subject.doubt)
    subject.warn('no listener of its Gateway takes it, so it is not published.');
  return served.map(({ name, targets, onlyIfOwned }) => ({ name, targets, onlyIfOwned }));
}

/** The host names of the parent's listeners that take the route. */
function listenerHosts(subject: Subject, parent: Parent & { ref: ParentRef }, protocols: readonly string[]) {
  const { object } = subject;
  const { ref, listeners = [] } = parent;
  const accepted = verdictOn(subject, ref);
  if (accepted === 'False') return [];
  const taking = listeners.filter((listener) => {
    const { kinds, namespaces } = listener.allowedRoutes;
    return (
      protocols.includes(listener.protocol.toUpperCase()) &&
      (!ref.sectionName || ref.sectionName === listener.name) &&
      (!ref.port || ref.port === listener.port) &&
      (kinds.length === 0 || kinds.some((allowed) => allowed.kind.toLowerCase() === object.kind)) &&
      // Without the Namespace, the controller's word will do.
      ((accepted === 'True' && /^selector$/i.test(namespaces.from)) ||
        admits(namespaces, parent.namespace, object.namespace, subject))
    );
  });
  return taking.map(({ hostname }) => hostname && readHostName(hostname));
}

function verdictOn({ object }: Subject, ref: ParentRef): string | undefined {
  const key = ({ kind, namespace, name, sectionName }: ParentRef) =>
    [kind.toLowerCase() || 'gateway', namespace || object.namespace, name, sectionName].join('/');
  const { parents } = readPart(object, 'status', Status);
  return acceptance(parents.find(({ parentRef }) => key(parentRef) === key(ref))?.conditions);
}
