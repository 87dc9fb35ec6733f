import { BadValue, badValue, fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import { type Kind, publish } from '../../subject/kind.ts';
import { loadBalancerTargets, requestedTargets } from '../../subject/load-balancer.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import { nodeAddresses } from '../node/index.ts';

export const ServiceSpec = fields({
  type: text,
  externalName: text,
  externalIPs: list(text),
  loadBalancerIP: text,
  selector: textMap,
});

const TYPES = ['clusterip', 'loadbalancer', 'nodeport', 'externalname'];

export const service: Kind = {
  id: 'service',
  groups: [''],
  kinds: ['service'],
  read(subject) {
    const { object, annotations } = subject;
    const spec = readPart(object, 'spec', ServiceSpec);
    const type = spec.type.toLowerCase() || 'clusterip';
    if (type === 'clusterip' && spec.externalIPs.length === 0 && !annotations.get('target')) {
      if (annotations.get('hostname'))
        subject.warn('a ClusterIP Service needs externalIPs or a target annotation.');
      return [];
    }
    return publish(subject.names(), () =>
      annotations.targets(() => {
        if (!TYPES.includes(type)) throw badValue('spec.type', spec.type, 'a type of Service');
        if (type === 'externalname' && !spec.externalName)
          throw new BadValue('spec.externalName is missing.');
        if (spec.externalIPs.length > 0) return spec.externalIPs;
        if (type === 'nodeport') return nodePortTargets(subject);
        return type === 'externalname' ? [spec.externalName] : externalTargets(object);
      }),
    );
  },
};

export function externalTargets(object: KubeObject): readonly Target[] {
  const { externalIPs, loadBalancerIP } = readPart(object, 'spec', ServiceSpec);
  const known = externalIPs.length > 0 ? externalIPs : loadBalancerTargets(object);
  return known.length > 0
    ? known
    : requestedTargets(readPart(object, 'annotations', textMap), [loadBalancerIP]);
}

function nodePortTargets(subject: Subject): string[] {
  const { cluster, annotations } = subject;
  const nodes = cluster.all('', 'node');
  if (nodes.length === 0) subject.mayLack('a Node');
  const access = annotations.get('access')?.toLowerCase();
  return cluster.remember(`nodes ${access}`, () => nodeAddresses(nodes, access));
}
