import { Fault } from '../base/fault.ts';
import { MAX_DEPTH, TOO_DEEP } from './depth.ts';
import { lineFinder } from './line.ts';

export function beginsAsJson(text: string): boolean {
  return /^\s*[{[]/.test(text);
}

/**
 * The values in JSON text, one or several in a row as `jq` prints them. Faster than reading it
 * as YAML. Gives nothing for other text, and leaves it to the YAML parser to say where that is wrong.
 */
export function parseJsonDocuments(text: string, file: string): unknown[] | undefined {
  if (!beginsAsJson(text)) return undefined;
  const refuse = (offset: number, problem: string): never => {
    throw new Fault(`${file}:${lineFinder(text)(offset)}: ${problem}.`);
  };
  const { ends, duplicate } = inspect(text, refuse) ?? {};
  if (!ends) return undefined;

  let values: unknown[];
  try {
    values = ends.map((end, index) => JSON.parse(text.slice(ends[index - 1] ?? 0, end)));
  } catch {
    return undefined;
  }
  if (duplicate) refuse(duplicate.at, `duplicate key ${duplicate.key.slice(0, 80)}`);
  return values;
}

/**
 * One pass before any parsing, which holds the text to the limit on depth. It finds where each value ends, and the
 * duplicate key that `JSON.parse` would let pass. Gives nothing when it meets what cannot be JSON.
 */
function inspect(text: string, refuse: (offset: number, problem: string) => never) {
  const open: (Set<string> | undefined)[] = [];
  const ends: number[] = [];
  let duplicate: { at: number; key: string } | undefined;
  let [start, end] = [0, 0];

  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      [start, end] = [at, endOfString(text, at)];
      if (end > text.length) return undefined;
      at = end - 1;
    } else if (char === ':') {
      const key = readKey(text.slice(start, end));
      const keys = open.at(-1);
      if (key === undefined || !keys) return undefined;
      if (keys.has(key)) duplicate ??= { at: start, key };
      keys.add(key);
      start = end;
    } else if (char === '{' || char === '[') {
      if (open.push(char === '{' ? new Set() : undefined) > MAX_DEPTH) refuse(at, TOO_DEEP);
    } else if (char === '}' || char === ']') {
      if (open.length === 0) return undefined;
      open.pop();
      if (open.length === 0) ends.push(at + 1);
    }
  }
  return /\S/.test(text.slice(ends.at(-1))) ? undefined : { ends, duplicate };
}

/** The offset after the closing quote, which is past the text's end if there is none. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function readKey(written: string): string | undefined {
  if (!written.includes('\\')) return written ? written.slice(1, -1) : undefined;
  try {
    return JSON.parse(written);
  } catch {
    return undefined;
  }
}
