import { closest, distance } from 'fastest-levenshtein';

/** The known name that a mistyped one was probably meant to be. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase().replaceAll('_', '-').slice(0, 100);
  const nearest = closest(word, [...known]);
  if (distance(word, nearest) <= Math.max(2, Math.floor(word.length / 4))) return nearest;
  // Half a name, or one with another tool's prefix: `ttl`, `api-token`.
  const related = known.filter((name) => `-${name}-`.includes(`-${word}-`) || word.endsWith(`-${name}`));
  return related.length > 0 ? closest(word, related) : undefined;
}
