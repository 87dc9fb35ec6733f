import { dump } from 'js-yaml';

/** YAML as Helm writes it: keys sorted, lists not indented, words such as `no` quoted, no folding and no aliases. */
export function toYaml(value: unknown): string {
  return dump(value ?? null, {
    sortKeys: true,
    noArrayIndent: true,
    lineWidth: -1,
    noRefs: true,
    skipInvalid: true,
  });
}
