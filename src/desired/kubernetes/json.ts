import { Fault } from '../../fault.ts';

/** A key, any other string, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/**
 * The values in JSON text, one or several in a row as `jq` prints them. Many times faster than reading it
 * as YAML. Gives nothing for other text, and leaves it to the YAML parser to say where that is wrong.
 */
export function parseJsonDocuments(text: string, file: string): unknown[] | undefined {
  if (!/^\s*[{[]/.test(text)) return undefined;
  let values: unknown[];
  try {
    values = JSON.parse(`[${text.replace(/\}[ \t]*\n+\{/g, '},{')}]`);
  } catch {
    return undefined;
  }
  refuseDuplicateKeys(text, file);
  return values;
}

function refuseDuplicateKeys(text: string, file: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: written = '', 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon) {
      const key: string = written.includes('\\') ? JSON.parse(written) : written.slice(1, -1);
      if (open.at(-1)?.has(key)) {
        throw new Fault(
          `${file}:${text.slice(0, index).split('\n').length}: duplicate key ${key.slice(0, 80)}.`,
        );
      }
      open.at(-1)?.add(key);
    }
  }
}
