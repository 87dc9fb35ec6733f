import { BadValue, fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import { type Kind, type Lookup, publish } from '../../subject/kind.ts';
import { LOAD_BALANCER, loadBalancerTargets } from '../../subject/load-balancer.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import { externalTargets, SERVICES, ServiceSpec } from '../service/spec.ts';

export const ISTIO_GROUP = 'networking.istio.io';

const Spec = fields({ selector: textMap, servers: list(fields({ hosts: list(text) })) });

export const ISTIO_GATEWAYS: Lookup = {
  group: ISTIO_GROUP,
  kind: 'gateway',
  keep: ['spec.selector', 'spec.servers.hosts'],
};
export const BEHIND_GATEWAY: readonly Lookup[] = [
  SERVICES,
  { group: 'networking.k8s.io', kind: 'ingress', keep: [LOAD_BALANCER] },
];

export const istioGateway: Kind = {
  id: 'istio-gateway',
  groups: [ISTIO_GROUP],
  kinds: ['gateway'],
  mark: 'istio',
  keep: ISTIO_GATEWAYS.keep,
  lookups: BEHIND_GATEWAY,
  read(subject) {
    const hosts = serverHosts(subject.object).map(({ name }) => name);
    return publish(subject.names(hosts), () => gatewayTargets(subject.object, subject));
  },
};

/** Istio writes `namespace/name`, or the name alone. */
export function splitReference(
  reference: string,
  defaultNamespace: string,
): { namespace: string; name: string } {
  const slash = reference.indexOf('/');
  return {
    namespace: slash < 0 ? defaultNamespace : reference.slice(0, slash),
    name: reference.slice(slash + 1),
  };
}

export function serverHosts(gateway: KubeObject) {
  return readPart(gateway, 'spec', Spec).servers.flatMap(({ hosts }) =>
    hosts.map((host) => splitReference(host, '*')),
  );
}

/** Its annotation, else the Ingress in front of it, else the Services of the pods that it selects. */
export function gatewayTargets(gateway: KubeObject, subject: Subject): readonly Target[] {
  const { inventory } = subject;
  const annotations = subject.annotationsOf(gateway);
  return annotations.targets(() => {
    const reference = annotations.get('ingress');
    if (reference) {
      const { namespace, name } = splitReference(reference, gateway.namespace);
      const ingress = inventory.find('networking.k8s.io', 'ingress', namespace, name);
      if (!ingress)
        throw new BadValue(`the Ingress ${namespace}/${name} in front of its Gateway is not in the input.`);
      return loadBalancerTargets(ingress, inventory);
    }
    const wanted = [...readPart(gateway, 'spec', Spec).selector];
    const selects = (service: KubeObject) => {
      const selector = ServiceSpec.safeParse(service.body.spec).data?.selector;
      return wanted.length > 0 && wanted.every(([key, value]) => selector?.get(key) === value);
    };
    const targets = inventory.remember(`services ${JSON.stringify(wanted)}`, () =>
      inventory
        .all('', 'service')
        .filter(selects)
        .flatMap((service) => externalTargets(service, inventory)),
    );
    if (targets.length === 0 && wanted.length > 0)
      subject.mayLack('a Service with an address for its Gateway');
    return targets;
  });
}
