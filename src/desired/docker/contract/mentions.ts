import { foldName } from '../../../dns/name.ts';
import { withoutMarks } from './unset.ts';

/**
 * The words of a text that cannot be read, as far as they look like names. One that ends in a dot is the beginning
 * of a name, as in `app.${DOMAIN}`. A name that has moved into such a text must not pass for gone.
 */
export function mentionsIn(text: string): string[] {
  const words = withoutMarks(text).match(/[\p{L}\d_*.-]+/gu) ?? [];
  const likely = words.filter((word) => word.includes('.') && word.length < 300);
  return [...new Set(likely.map((word) => foldName(word) + (word.endsWith('.') ? '.' : '')))];
}

export function isMentioned(name: string, mentions: readonly string[]): boolean {
  return mentions.some((word) => word === name || (word.endsWith('.') && `${name}.`.startsWith(word)));
}
