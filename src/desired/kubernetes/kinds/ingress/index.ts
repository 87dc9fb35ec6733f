import { fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { Inventory } from '../../subject/inventory.ts';
import { type Kind, publish } from '../../subject/kind.ts';
import { LOAD_BALANCER, loadBalancerTargets } from '../../subject/load-balancer.ts';
import { narrowing } from '../../subject/settings.ts';

const GROUP = 'networking.k8s.io';

const Spec = fields({
  ingressClassName: text,
  rules: list(fields({ host: text })),
  tls: list(fields({ hosts: list(text) })),
});

interface Options {
  classes?: readonly string[];
  ignoreRules: boolean;
  ignoreTls: boolean;
}

export function ingress({ classes, ignoreRules, ignoreTls }: Options): Kind {
  const chosen = narrowing(classes);
  return {
    id: 'ingress',
    groups: [GROUP, 'extensions'],
    kinds: ['ingress'],
    keep: ['spec.ingressClassName', 'spec.rules.host', 'spec.tls.hosts', LOAD_BALANCER],
    choice: { among: 'ingress classes', setting: 'ingress-class', made: classes !== undefined },
    read(subject) {
      const { object, annotations, inventory } = subject;
      const { ingressClassName, rules, tls } = readPart(object, 'spec', Spec);
      const written = ingressClassName || annotations.all.get('kubernetes.io/ingress.class') || '';
      const className = written.toLowerCase();
      if (chosen && (subject.cannotTell('its class', written) || !chosen.includes(className))) return [];

      const hosts = [
        ...(ignoreRules ? [] : rules.map(({ host }) => host)),
        ...(ignoreTls ? [] : tls.flatMap((entry) => entry.hosts)),
      ];
      const entrance = className || defaultClass(inventory) || 'no class';
      subject.entrances.set(entrance, hosts.filter(Boolean));
      const names = subject.names(hosts, 'ingress-hostname-source');
      subject.entrances.set(entrance, names);
      return publish(names, () => annotations.targets(() => loadBalancerTargets(object, inventory)));
    },
  };
}

/** The API server gives this class to an Ingress that names none, so a live one needs no look-up. */
function defaultClass(inventory: Inventory): string {
  return inventory.remember('default ingress class', () => {
    const marked = inventory.all(GROUP, 'ingressclass').filter(({ body }) => {
      const annotations = textMap.safeParse(body.annotations).data;
      return annotations?.get('ingressclass.kubernetes.io/is-default-class') === 'true';
    });
    return marked.length === 1 ? (marked[0]?.name.toLowerCase() ?? '') : '';
  });
}
