import { foldName } from '../../../dns/name.ts';
import { replaceMarks } from './unset.ts';

/** In a mention, it stands for whatever text a variable may give. On its own it is every name. */
export const ANYTHING = '$';

const MAX_LENGTH = 300;

/**
 * The words of a text that cannot be read, as far as they may be names: `app.${DOMAIN}` gives `app.$`. A name that
 * has moved into such a text must not pass for gone.
 */
export function mentionsIn(text: string): string[] {
  // A file that does not load still has its variables as written. There, only a dot makes one part of a name.
  const written = wordsIn(text.replace(/\$\{[^{}\n]*\}|\$\w*/g, ANYTHING)).filter((word) =>
    word.includes('.'),
  );
  const marked = replaceMarks(text.replaceAll('$', ' '), ANYTHING);
  const unset = wordsIn(marked).filter((word) => word.includes(ANYTHING));
  // A dot at either end is what an empty variable leaves.
  const open = [...written, ...unset].map((word) =>
    word.replace(/^\.(?=\w)/, '$$.').replace(/(?<=\w)\.$/, '.$$'),
  );
  return [...new Set(open.map(foldName))];
}

function wordsIn(text: string): string[] {
  return (text.match(/[\p{L}\d_*.$-]+/gu) ?? []).filter((word) => word.length < MAX_LENGTH);
}

export function isMentioned(name: string, mentions: readonly string[]): boolean {
  return mentions.some((word) => {
    const [start = '', ...rest] = word.split(ANYTHING);
    const end = rest.at(-1);
    if (end === undefined) return name === word;
    return `${name}.`.startsWith(start) && `.${name}`.endsWith(end);
  });
}
