import { foldName } from '../../../../dns/name.ts';
import { fields, list, readPart, text } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import { covers } from '../../subject/host-match.ts';
import { type Kind, publish } from '../../subject/kind.ts';
import {
  BEHIND_GATEWAY,
  gatewayTargets,
  ISTIO_GATEWAYS,
  ISTIO_GROUP,
  serverHosts,
  splitReference,
} from './gateway.ts';

const Spec = fields({ hosts: list(text), gateways: list(text), exportTo: list(text) });

export const virtualService: Kind = {
  id: 'virtualservice',
  groups: [ISTIO_GROUP],
  kinds: ['virtualservice'],
  keep: ['spec.hosts', 'spec.gateways', 'spec.exportTo'],
  lookups: [ISTIO_GATEWAYS, ...BEHIND_GATEWAY],
  read(subject) {
    const { object, inventory, annotations } = subject;
    const { hosts, gateways, exportTo } = readPart(object, 'spec', Spec);
    // A short name is a Service inside the mesh.
    const names = subject.names(hosts.filter((host) => !/^[\w-]+$/.test(host)));
    if (names.length === 0 || annotations.get('target')) return publish(names, () => annotations.targets());

    return gateways
      .filter((reference) => reference !== 'mesh')
      .flatMap((reference) => {
        const { namespace, name } = splitReference(reference, object.namespace);
        const gateway = inventory.find(ISTIO_GROUP, 'gateway', namespace, name);
        if (!gateway) subject.lacks(`its Gateway ${namespace}/${name}`);
        const visible = exportTo.length === 0 || exportTo.some((scope) => reaches(scope, object, namespace));
        if (!gateway || !visible) return [];

        const patterns = inventory
          .remember(`istio ${namespace}/${name}`, () => serverHosts(gateway))
          .filter((host) => reaches(host.namespace, gateway, object.namespace));
        const bound = names.filter((host) =>
          patterns.some((pattern) => covers(foldName(pattern.name), host)),
        );
        return publish(bound, () => gatewayTargets(gateway, subject));
      });
  },
};

/** `*` is every namespace, and `.` that of the object that says it. */
function reaches(scope: string, speaker: KubeObject, namespace: string): boolean {
  return scope === '*' || (scope === '.' ? speaker.namespace : scope) === namespace;
}
