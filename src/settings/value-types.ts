import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { Fault } from '../base/fault.ts';
import { isLoopbackHost } from '../dns/address.ts';
import { parseDuration } from '../dns/duration.ts';
import { parseName } from '../dns/name.ts';

/** How one kind of value is read. `parse` gives nothing, or throws a `Fault`, for text that it does not take. */
export interface ValueType<T> {
  accepts: string;
  parse(text: string): T | undefined;
  /** It may be given several times on the command line. */
  list?: boolean;
  /** It may be given with no value on the command line, and then means `true`. */
  bare?: boolean;
  /** It can hold a password, so a message never repeats it. */
  quiet?: boolean;
}

/** A list item that was not taken. */
export class BadItem extends Fault {}

export function valueType<T>(accepts: string, parse: (text: string) => T | undefined): ValueType<T> {
  return { accepts, parse };
}

export function matching(accepts: string, pattern: RegExp): ValueType<string> {
  return valueType(accepts, (text) => (pattern.test(text) ? text : undefined));
}

export function choice<const T extends string>(
  options: readonly T[],
  aliases: Record<string, T> = {},
): ValueType<T> {
  const spellings = new Map([
    ...options.map((option) => [option, option] as const),
    ...Object.entries(aliases),
  ]);
  return valueType(`one of ${options.join(', ')}`, (text) => spellings.get(text.toLowerCase()));
}

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export const boolean: ValueType<boolean> = {
  accepts: 'true or false',
  parse: (text) => BOOLEANS.get(text.toLowerCase()),
  bare: true,
};

export function integer(min: number, max: number): ValueType<number> {
  return valueType(`a whole number from ${min} to ${max}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );
}

export function duration(longest: string): ValueType<number> {
  return valueType(`seconds, or a time such as 30s, up to ${longest}`, (text) => {
    const seconds = parseDuration(text);
    return seconds && seconds <= (parseDuration(longest) ?? 0) ? seconds : undefined;
  });
}

export const anyText = valueType('text', String);
export const token = matching('a token, with no spaces', /^[!-~]+$/);
export const domainName = valueType('a DNS name', (text) =>
  text.includes('*') ? undefined : parseName(text),
);

export const url: ValueType<URL> = {
  accepts: 'an http:// or https:// URL',
  parse: (text) => (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined),
  quiet: true,
};

/** Over plain HTTP, anyone on the way could choose the address that we publish. */
export const secureUrl: ValueType<URL> = {
  ...url,
  accepts: 'an https:// URL',
  parse(text) {
    const parsed = url.parse(text);
    return parsed && (parsed.protocol === 'https:' || isLoopbackHost(parsed.hostname)) ? parsed : undefined;
  },
};

/** `host`, `host:port`, or an IPv6 address, which needs brackets to take a port. */
export function parseHostPort(text: string): { host: string; port?: number } | undefined {
  if (isIP(text)) return { host: text };
  const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(text) ?? [];
  const written = bracketed ?? plain ?? '';
  const host = isIP(written) ? written : plain && domainName.parse(plain);
  const port = digits ? integer(1, 65_535).parse(digits) : undefined;
  return host && (port || !digits) ? { host, port } : undefined;
}

// Quotes keep an item whole, and so do the braces of a glob.
const ITEM = /"([^"]*)"|'([^']*)'|((?:\{[^{}\s]*\}|[^\s,])+)/g;

export function splitList(text: string): string[] {
  // `terraform output -json` and toJSON() give a list in brackets.
  const inner = /^\[\s*(?:".*)?\]$/s.test(text) ? text.slice(1, -1) : text;
  return Array.from(inner.matchAll(ITEM), (match) => (match[1] ?? match[2] ?? match[3] ?? '').trim()).filter(
    Boolean,
  );
}

// Inside a block of text, YAML takes neither comments nor a list's dashes off.
const YAML_MARKS = /("[^"]*"|'[^']*')|(?<=^|\s)#.*|^[ \t]*-[ \t]/gm;
// YAML's `[a, b]`. Brackets around one IPv6 address belong to the address.
const IN_BRACKETS = /^\[(?![\da-f.]*:[\da-f:.]*\]$)([^[\]]*)\]$/i;

/** Splits a list as people write it in a workflow. Every list setting is read through this. */
export function splitBlock(text: string): string[] {
  return splitList(text.replace(YAML_MARKS, '$1').trim().replace(IN_BRACKETS, '$1'));
}

/** The same for items such as `name = value`. */
export function splitPairs(text: string): string[] {
  const closeUp = (line: string) =>
    line
      .split('=')
      .map((part) => part.trim())
      .join('=');
  return splitBlock(
    text
      .split(/[\r\n]/)
      .map(closeUp)
      .join('\n'),
  );
}

export function listOf<T>(item: ValueType<T>, split = splitBlock): ValueType<T[]> {
  return {
    accepts: `a list, each ${item.accepts}`,
    list: true,
    quiet: item.quiet,
    parse(text) {
      const words = split(text);
      // An empty filter would mean "everything", which is not what its author had in mind.
      if (words.length === 0) return undefined;
      return words.map((word) => {
        const value = item.parse(word);
        if (value === undefined) throw new BadItem(word);
        return value;
      });
    },
  };
}

/** A line that names an existing file is one path, whatever spaces it has. */
function splitPathLine(line: string): string[] {
  const undashed = line.trim().replace(/^-[ \t]+/, '');
  const whole = [line.trim(), undashed, undashed.replace(/\s#.*/, '').trim()].find(existsSync);
  return whole ? [whole] : splitBlock(line.trim());
}

export const paths: ValueType<string[]> = {
  ...listOf(anyText, (text) =>
    /^\[\s*[\r\n].*\]$/s.test(text) ? splitBlock(text) : text.split(/[\r\n]+/).flatMap(splitPathLine),
  ),
  accepts: 'a list of paths',
};
