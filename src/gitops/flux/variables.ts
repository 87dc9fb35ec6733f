import type * as z from 'zod/mini';
import type { Context } from '../repository/context.ts';
import { type Fields, fieldsAt, listAt, textAt } from '../repository/data.ts';
import { kindOf, type Manifest, namespaceOf } from '../repository/manifest.ts';
import { fields, flag, list, text, textMap } from '../repository/schema.ts';
import type { Lookup } from './envsubst.ts';

export const PostBuild = fields({
  substitute: textMap,
  substituteFrom: list(fields({ kind: text, name: text, optional: flag })),
});

/** The keys of a ConfigMap or a Secret. A value is undefined if it is encrypted, or kept outside git. */
export interface Data {
  values: ReadonlyMap<string, string | undefined>;
  /** It may have other keys too. */
  open: boolean;
}

export function dataOf(manifest: Manifest): Data {
  const { body } = manifest;
  const kind = kindOf(manifest);
  if (kind === 'ConfigMap') return { values: new Map(plain(fieldsAt(body, 'data'))), open: false };
  if (kind === 'Secret') {
    const decode = (value: string) => Buffer.from(value, 'base64').toString();
    return {
      values: new Map([...plain(fieldsAt(body, 'data'), decode), ...plain(fieldsAt(body, 'stringData'))]),
      open: false,
    };
  }
  // An ExternalSecret or a SealedSecret. A template's value without a placeholder is as good as plain.
  const template = plain(fieldsAt(body, 'spec', 'target', 'template', 'data')).map(
    ([key, value]): [string, string | undefined] => [key, value?.includes('{{') ? undefined : value],
  );
  const keys = [
    ...Object.keys(fieldsAt(body, 'spec', 'encryptedData')),
    ...listAt(body, 'spec', 'data').map((entry) => textAt(entry, 'secretKey')),
  ];
  const isReplaced =
    template.length > 0 && textAt(body, 'spec', 'target', 'template', 'mergePolicy') !== 'Merge';
  if (isReplaced) return { values: new Map(template), open: false };
  return {
    values: new Map([...keys.map((key): [string, undefined] => [key, undefined]), ...template]),
    open: keys.length === 0 || listAt(body, 'spec', 'dataFrom').length > 0,
  };
}

function plain(data: Fields, decode = (value: string) => value): [string, string | undefined][] {
  return Object.entries(data).map(([key, written]) => {
    const value = String(written ?? '');
    const decoded = value.startsWith('ENC[') ? value : decode(value);
    return [key, decoded.includes('ENC[AES256_GCM,') ? undefined : decoded];
  });
}

/** A Kustomization's variables. Its own values come first, then its later sources, and `substitute` last. */
export function variablesOf(postBuild: z.infer<typeof PostBuild>, owner: Manifest, context: Context): Lookup {
  const sources = postBuild.substituteFrom.flatMap(({ kind, name, optional }): Data[] => {
    const source = context.find(kind, namespaceOf(owner), name, owner);
    return source ? [dataOf(source)] : optional ? [] : [{ values: new Map(), open: true }];
  });
  const values = new Map([...sources.flatMap((source) => [...source.values]), ...postBuild.substitute]);
  // A source that we cannot see may hold any variable, so no default is safe until `substitute` stands in for it.
  const isClosed = context.variables.size > 0 || !sources.some(({ open }) => open);
  return (name) =>
    values.get(name)?.replaceAll('\n', '') ??
    context.variables.get(name) ??
    (isClosed && !values.has(name) ? null : undefined);
}
