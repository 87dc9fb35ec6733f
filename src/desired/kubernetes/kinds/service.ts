import { BadValue, badValue, fields, list, readPart, text, textMap } from '../fields.ts';
import { type Kind, publish } from '../kind.ts';
import type { KubeObject } from '../object.ts';
import type { Subject } from '../subject.ts';
import { loadBalancerTargets } from './load-balancer.ts';
import { nodeAddresses } from './node.ts';

export const ServiceSpec = fields({
  type: text,
  externalName: text,
  externalIPs: list(text),
  selector: textMap,
});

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
        subject.warnings.push('a ClusterIP Service needs externalIPs or a target annotation.');
      return [];
    }
    return publish(subject.names(), () =>
      annotations.targetsOr(() => {
        if (type === 'loadbalancer' || type === 'clusterip') return externalTargets(object);
        if (type === 'nodeport')
          return spec.externalIPs.length > 0 ? spec.externalIPs : nodePortTargets(subject);
        if (type !== 'externalname') throw badValue('spec.type', spec.type, 'a type of Service');
        if (!spec.externalName) throw new BadValue('spec.externalName is missing.');
        return spec.externalIPs.length > 0 ? spec.externalIPs : [spec.externalName];
      }),
    );
  },
};

export function externalTargets(object: KubeObject): string[] {
  const { externalIPs } = readPart(object, 'spec', ServiceSpec);
  return externalIPs.length > 0 ? externalIPs : loadBalancerTargets(object);
}

function nodePortTargets({ cluster, annotations }: Subject): string[] {
  const access = annotations.get('access')?.toLowerCase();
  return cluster.remember(`nodes ${access}`, () => nodeAddresses(cluster.all('', 'node'), access));
}
