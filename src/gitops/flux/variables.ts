import type * as z from 'zod/mini';
import type { Context } from '../repository/context.ts';
import { type Fields, fieldsAt, listAt, textAt } from '../repository/data.ts';
import { kindOf, type Manifest, namespaceOf } from '../repository/manifest.ts';
import { fields, flag, list, text, textMap } from '../repository/schema.ts';
import { envsubst, type Lookup } from './envsubst.ts';
import { BadForm } from './envsubst-syntax.ts';

export const PostBuild = fields({
  substitute: textMap,
  substituteStrategy: text,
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
  const isSealed = kind === 'SealedSecret';
  const template = isSealed
    ? fieldsAt(body, 'spec', 'template')
    : fieldsAt(body, 'spec', 'target', 'template');
  const templated = plain(fieldsAt(template, 'data')).map(([key, value]): [string, string | undefined] => [
    key,
    value?.includes('{{') ? undefined : value,
  ]);
  const hasOtherTemplates = listAt(template, 'templateFrom').length > 0;
  // An ExternalSecret's template replaces the keys that it fetches, where a SealedSecret's adds to them.
  if (!isSealed && templated.length > 0 && textAt(template, 'mergePolicy') !== 'Merge')
    return { values: new Map(templated), open: hasOtherTemplates };
  const keys = [
    ...Object.keys(fieldsAt(body, 'spec', 'encryptedData')),
    ...listAt(body, 'spec', 'data').map((entry) => textAt(entry, 'secretKey')),
  ];
  return {
    values: new Map([...keys.map((key): [string, undefined] => [key, undefined]), ...templated]),
    open: keys.length === 0 || hasOtherTemplates || listAt(body, 'spec', 'dataFrom').length > 0,
  };
}

function plain(data: Fields, decode = (value: string) => value): [string, string | undefined][] {
  return Object.entries(data).map(([key, written]) => {
    const value = String(written ?? '');
    const decoded = value.startsWith('ENC[') ? value : decode(value);
    return [key, decoded.includes('ENC[AES256_GCM,') ? undefined : decoded];
  });
}

/**
 * Fills in a Kustomization's variables. Its own values come first, then its later sources, and `substitute` last.
 * It gives nothing if there is no variable at all, since Flux then leaves even defaults and `$$` as they are.
 */
export function substitution(
  postBuild: z.infer<typeof PostBuild>,
  owner: Manifest,
  context: Context,
): ((text: string) => string) | undefined {
  const { substitute, substituteFrom, substituteStrategy } = postBuild;
  const isForced = substituteStrategy === 'Always';
  if (substitute.size + substituteFrom.length === 0 && !isForced) return undefined;
  const sources = substituteFrom.flatMap(({ kind, name, optional }): Data[] => {
    const source = context.find(kind, namespaceOf(owner), name, owner);
    if (!source && optional) context.deployer.lacking.add(`${kind} ${namespaceOf(owner)}/${name}`);
    return source ? [dataOf(source)] : optional ? [] : [{ values: new Map(), open: true }];
  });
  const values = new Map([...sources.flatMap((source) => [...source.values]), ...substitute]);
  const isOpen = sources.some(({ open }) => open);
  // A source that we cannot see may hold any variable, so no default is safe until `substitute` stands in for it.
  const isClosed = context.variables.size > 0 || !isOpen;
  const lookup: Lookup = (name) =>
    values.get(name)?.replaceAll('\n', '') ??
    context.variables.get(name) ??
    (isClosed && !values.has(name) ? null : undefined);
  // With only optional sources that are missing, Flux may never look at the text.
  const isSure = isForced || isOpen || values.size > 0;
  return (text) => {
    try {
      return envsubst(text, lookup);
    } catch (error) {
      if (error instanceof BadForm && !isSure) return text;
      throw error;
    }
  };
}
