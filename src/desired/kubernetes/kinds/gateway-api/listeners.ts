import type * as z from 'zod/mini';
import { fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { Subject } from '../../subject/subject.ts';

/** Which namespaces may attach routes to a listener, or ListenerSets to a Gateway. */
export const Namespaces = fields({
  from: text,
  selector: fields({
    matchLabels: textMap,
    matchExpressions: list(fields({ key: text, operator: text, values: list(text) })),
  }),
});

export const Listener = fields({
  name: text,
  hostname: text,
  port: text,
  protocol: text,
  allowedRoutes: fields({ kinds: list(fields({ kind: text })), namespaces: Namespaces }),
});
export type Listener = z.infer<typeof Listener>;

/** Whether an object in `home` with this rule takes one from `namespace`. */
export function admits(
  rule: z.infer<typeof Namespaces>,
  home: string,
  namespace: string,
  route: Subject,
): boolean {
  const from = rule.from.toLowerCase() || 'same';
  if (from !== 'selector') return from === 'all' || (from === 'same' && namespace === home);

  const object = route.inventory.find('', 'namespace', 'default', namespace);
  const labels = new Map(object && readPart(object, 'labels', textMap)).set(
    'kubernetes.io/metadata.name',
    namespace,
  );
  const { matchLabels, matchExpressions } = rule.selector;
  const keys = [...matchLabels.keys(), ...matchExpressions.map(({ key }) => key)];
  if (!object && keys.some((key) => !labels.has(key))) {
    route.lacks(`the Namespace ${namespace}, whose labels its Gateway selects by,`);
    return false;
  }
  return (
    [...matchLabels].every(([key, value]) => labels.get(key) === value) &&
    matchExpressions.every(({ key, operator, values }) => {
      const holds = /exist/i.test(operator)
        ? labels.has(key)
        : values.some((value) => value === labels.get(key));
      return holds !== /not/i.test(operator);
    })
  );
}
