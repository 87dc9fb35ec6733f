import * as z from 'zod/mini';
import { fields, list, text, textMap } from '../../manifests/fields.ts';
import type { Fields } from './data.ts';

export { fields, list, text, textMap };

/** Keeps its spaces, which count in YAML and in templates. */
export const block = z.pipe(
  z.nullish(z.string()),
  z.transform((value) => value ?? ''),
);

export const flag = z.pipe(
  text,
  z.transform((value) => /^(?:true|yes|on)$/i.test(value)),
);

export const mapping = z.pipe(
  z.nullish(z.record(z.string(), z.unknown())),
  z.transform((value): Fields => value ?? {}),
);
