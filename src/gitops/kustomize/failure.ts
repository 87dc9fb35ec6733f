import { Fault } from '../../base/fault.ts';
import { parseAll } from '../repository/data.ts';
import { STAGED_NAME } from './folder.ts';
import type { Staged } from './stage.ts';

/** The cause, with the repository's own paths, and without the trail of calls or the files' content. */
export function inPlainWords(complaint: string, { folders }: Staged): string {
  const text = complaint.replace(/ with config: `[\s\S]*`/, '').replace(/\s+/g, ' ');
  const [, before = '', cause = text] =
    /^(.*)recursed (?:accumulation of|merging from) path '(.*)$/.exec(text) ?? [];
  const innermost = before ? cause.replace(/^(\S+)': /, '$1: ') : text;
  const owner = [...innermost.matchAll(STAGED_NAME)][0]?.[1] ?? [...folders.keys()].at(-1) ?? '';
  const sourceOf = (name: string, file?: string) => {
    const folder = folders.get(name);
    return (file && folder?.sources.get(file)) || folder?.path || name;
  };
  const [, culprit] = [...innermost.matchAll(/from '(f\d+\.yaml)'/g)].at(-1) ?? [];
  const plain = innermost
    .replace(/missing metadata\.name in object \{\{(?:\S+ )?(\w*)\}.*/, 'the $1 has no name')
    .replace(/: must build at directory.*|'?: got file .*/, '')
    .replace(/accumulati(?:ng (?:resources|components)(?: from '[^']*')?:|on err='|eDirectory: "?) ?/g, '')
    .replace(STAGED_NAME, (_, name: string, file?: string) => sourceOf(name, file))
    .replace(/\bf\d+\.yaml/g, (file) => sourceOf(owner, file))
    .replace(/[\s.'"]+$/, '')
    .slice(0, 400);
  const file = culprit ? sourceOf(owner, culprit) : '';
  return syntaxError(plain, folders) ?? (plain.includes(file) ? plain : `${file}: ${plain}`);
}

/** Kustomize counts lines from the start of a document, and speaks of tokens. Our own parser says it better. */
function syntaxError(message: string, folders: Staged['folders']): string | undefined {
  if (!/yaml: |unable to parse/.test(message)) return undefined;
  try {
    for (const { sources, files } of folders.values())
      for (const [name, source] of sources)
        if (message.includes(source)) parseAll(String(files.get(name)), source);
    return undefined;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return error.message.replace(/\.$/, '');
  }
}
