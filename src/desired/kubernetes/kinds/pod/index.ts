import { fields, list, readPart, text } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import { type Kind, type Lookup, type Publication, publish } from '../../subject/kind.ts';
import { reportedTargets } from '../../subject/load-balancer.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import { NODES, nodeAddresses } from '../node/index.ts';

const Spec = fields({ hostname: text, nodeName: text });
const Status = fields({ hostIP: text, podIP: text, podIPs: list(fields({ ip: text })) });

export const PODS: Lookup = {
  group: '',
  kind: 'pod',
  keep: ['spec.hostname', 'spec.nodeName', 'status.hostIP', 'status.podIP', 'status.podIPs'],
  namespaces: 'own',
};

export function readPod(object: KubeObject) {
  return { ...readPart(object, 'spec', Spec), ...readPart(object, 'status', Status) };
}

/** As in external-dns: `hostname` names the Pod's Node, and `internal-hostname` and a template name the Pod itself. */
export const pod: Kind = {
  id: 'pod',
  groups: [''],
  kinds: ['pod'],
  keep: PODS.keep,
  lookups: [NODES],
  read(subject) {
    const { object, annotations, inventory } = subject;
    const { podIP, podIPs } = readPod(object);
    const inside = (names: readonly string[], addresses: readonly string[]): Publication[] =>
      publish(names, () =>
        annotations.targets(() => reportedTargets(object, addresses.filter(Boolean), inventory)),
      ).map((publication) => ({ ...publication, internal: true }));
    const annotated = [
      ...publish(subject.annotatedNames('hostname'), () =>
        annotations.targets(() => nodeTargets(object, subject)),
      ),
      ...inside(subject.annotatedNames('internal-hostname'), [podIP]),
    ];
    return annotated.length > 0
      ? annotated
      : inside(
          subject.templatedNames(),
          podIPs.map(({ ip }) => ip),
        );
  },
};

/** The addresses of the Node that a Pod runs on. */
export function nodeTargets(object: KubeObject, subject: Subject): readonly Target[] {
  const { inventory } = subject;
  const { nodeName } = readPod(object);
  const node = nodeName ? inventory.find('', 'node', 'default', nodeName) : undefined;
  if (node) return nodeAddresses([node]);
  if (nodeName) subject.mayLack(`the Node ${nodeName}`);
  return inventory.isLive(object) ? [{ undecided: `the pod ${object.name} is on no Node that we know` }] : [];
}
