import { isWithin } from './name.ts';

/** Which names count. A domain covers itself and all below; with a leading dot, only what is below. */
export interface NameFilter {
  include: readonly string[];
  exclude: readonly string[];
  includePattern?: RegExp;
  excludePattern?: RegExp;
}

export function domainOf(entry: string): string {
  return entry.startsWith('.') ? entry.slice(1) : entry;
}

export function covers(entry: string, name: string): boolean {
  return entry.startsWith('.') ? name.endsWith(entry) : isWithin(name, entry);
}

export function passes(filter: NameFilter, name: string): boolean {
  return (
    (filter.include.length === 0 || filter.include.some((entry) => covers(entry, name))) &&
    !filter.exclude.some((entry) => covers(entry, name)) &&
    (filter.includePattern?.test(name) ?? true) &&
    !filter.excludePattern?.test(name)
  );
}

/** Compiles a pattern written for external-dns, whose Go syntax has `(?i)` and `(?P<name>`. */
export function parsePattern(text: string): RegExp | undefined {
  try {
    return new RegExp(text.replace(/^\(\?i\)/, '').replaceAll('(?P<', '(?<'), 'i');
  } catch {
    return undefined;
  }
}
