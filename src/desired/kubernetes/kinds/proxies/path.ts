import { BadValue } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';

/** The texts at a path such as `spec.rules.host`, which goes through every item of a list. */
export function textsAt(object: KubeObject, path: string): string[] {
  const misshapen = (value: unknown, expected: string) =>
    new BadValue(
      `${path} of ${object.kind} ${object.name} ${expected}.`,
      typeof value === 'string' ? value : '',
    );
  let values: unknown[] = [object.body];
  for (const key of path.split('.')) {
    values = values.flatMap((value) => {
      if (typeof value !== 'object') throw misshapen(value, 'is not inside a mapping');
      return (value as Record<string, unknown> | null)?.[key] ?? [];
    });
  }
  return values.flatMap((value) => {
    if (value !== null && typeof value === 'object') throw misshapen(value, 'is not text');
    return String(value ?? '').trim() || [];
  });
}
