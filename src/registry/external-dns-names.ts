import { MANAGED_TYPES } from '../dns/value.ts';

/** external-dns's settings for where a claim stands, in lower case; '' when not set. */
export interface Naming {
  prefix: string;
  suffix: string;
  wildcard: string;
}

export const PLAIN_NAMING: Naming = { prefix: '', suffix: '', wildcard: '' };
export const TYPE_PLACEHOLDER = '%{record_type}';

const CLAIMED_TYPES = [...MANAGED_TYPES, 'PTR', 'NAPTR', 'DNAME'];

/** What stands before and after the first label. Without a type, that of the older claims. */
function affixes({ prefix, suffix }: Naming, type = ''): [string, string] {
  const word = type.toLowerCase();
  const marker = word && !(prefix + suffix).includes(TYPE_PLACEHOLDER) ? `${word}-` : '';
  return [prefix.replaceAll(TYPE_PLACEHOLDER, word) + marker, suffix.replaceAll(TYPE_PLACEHOLDER, word)];
}

export function claimName(naming: Naming, name: string, type: string): string {
  const [first = '', ...rest] = name.split('.');
  const [before, after] = affixes(naming, type);
  return [before + (first === '*' ? naming.wildcard || first : first) + after, ...rest].join('.');
}

export type NameReader = (at: string) => { name: string; type?: string } | undefined;

/** The reverse of `claimName`. As in external-dns, a name that can be read as typed is typed. */
export function claimNameReader(naming: Naming): NameReader {
  const forms = [...CLAIMED_TYPES, undefined].map((type) => ({ type, around: affixes(naming, type) }));
  return (at) => {
    for (const { type, around } of forms) {
      const [before, after] = around;
      if (!at.startsWith(before)) continue;
      const labels = at.slice(before.length).split('.');
      const head = labels.splice(0, after.split('.').length).join('.');
      if (head.length <= after.length || !head.endsWith(after)) continue;
      const first = head.slice(0, head.length - after.length);
      return { name: [first === naming.wildcard ? '*' : first, ...labels].join('.'), type };
    }
    return undefined;
  };
}

/** The names whose claim some prefix or suffix would put at `at`: `txt.a-app.example.com` may be `app.example.com`'s. */
export function namesBehind(at: string): string[] {
  const labels = at.split('.');
  return labels.flatMap((label, index) => {
    // Words at the even places, and what parts them at the odd ones.
    const parts = label.split(/([-_])/);
    const starts = [...parts.keys()].filter((place) => place % 2 === 0);
    const firsts = starts
      .flatMap((start) => starts.map((end) => parts.slice(start, end + 1).join('')))
      .filter(Boolean);
    const parents = labels.slice(index + 1).map((_, cut) => labels.slice(index + 1 + cut).join('.'));
    return parents.flatMap((parent) => firsts.map((first) => `${first}.${parent}`));
  });
}
