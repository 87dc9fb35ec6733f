import type * as z from 'zod/mini';
import { keysOf, setValue } from '../helm-values/set.ts';
import type { Context } from '../repository/context.ts';
import { at, type Fields, isFields, merge, parseFields } from '../repository/data.ts';
import { type Manifest, namespaceOf } from '../repository/manifest.ts';
import { fields, flag, text } from '../repository/schema.ts';
import { dataOf } from './variables.ts';

export const ValuesReference = fields({
  kind: text,
  name: text,
  valuesKey: text,
  targetPath: text,
  literal: flag,
  optional: flag,
});

/** A HelmRelease's values: `valuesFrom` in order, and `values` last. It also tells which sources gave nothing. */
export function gatherValues(
  references: readonly z.infer<typeof ValuesReference>[],
  written: Fields,
  owner: Manifest,
  context: Context,
) {
  const [unread, missing]: [string[], string[]] = [[], []];
  let values: Fields = {};
  let inline = written;
  for (const { kind, name, valuesKey, targetPath, literal, optional } of references) {
    const label = `${kind} ${namespaceOf(owner)}/${name}`;
    const source = context.find(kind, namespaceOf(owner), name, owner);
    const key = valuesKey || 'values.yaml';
    const data = source && dataOf(source);
    const content = data?.values.get(key);
    // A Secret is often made outside git.
    const exists = data ? data.open || data.values.has(key) : kind === 'Secret';
    if (optional && !source) context.deployer.lacking.add(label);
    else if (!exists) {
      if (!optional) missing.push(source ? `the key ${key} of ${label}` : label);
    } else if (targetPath) {
      // What we cannot read is a variable, named as its key.
      const variable = key.replace(/\W/g, '_');
      const value = content?.trim() ?? context.variables.get(variable) ?? `\${${variable}}`;
      const overridesInline = reachesInline(values, inline, keysOf(targetPath));
      values = setValue(merge(values, inline), targetPath, value, literal);
      if (overridesInline) inline = setValue(inline, targetPath, value, literal);
    } else if (content === undefined) unread.push(label);
    else values = merge(values, parseFields(content, `${key} of ${label}`));
  }
  return { values: merge(values, inline), unread, missing };
}

/**
 * Whether a `targetPath` wins over `values`. Flux merges those in before it sets the path, and copies a mapping
 * only where both sides have one. A path through any other mapping or list changes `values` themselves.
 */
function reachesInline(earlier: unknown, inline: unknown, [key = '', ...rest]: (string | number)[]): boolean {
  const [below, own] = [at(earlier, key), at(inline, key)];
  if (rest.length === 0 || typeof own !== 'object' || own === null) return false;
  return isFields(below) && isFields(own) ? reachesInline(below, own, rest) : true;
}
