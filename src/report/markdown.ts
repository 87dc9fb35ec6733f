import { oneLine } from './plain-text.ts';

/**
 * Text from outside, made safe for GitHub's Markdown. Backslashes would not do: GitHub finds mentions,
 * issue numbers and links after it has parsed the Markdown, everywhere but in code.
 */

const PLAIN_WORD = /^\(?(?:[A-Za-z\d]+(?:'[a-z]+)?|→)%?\)?[.,;:]?$/;
/** What looks like a commit id becomes a link. */
const COMMIT_ID = /^\(?[\da-f]{7,}\b/i;

export function code(text: string, limit?: number): string {
  return span(oneLine(text, limit).trim());
}

/** Ordinary words stay as they are, and each run of other words becomes code. */
export function prose(text: string, limit?: number): string {
  const runs: { plain: boolean; words: string[] }[] = [];
  for (const word of oneLine(text, limit).split(' ').filter(Boolean)) {
    const startsList = runs.length === 0 && /^\d+[.)]/.test(word);
    const plain = PLAIN_WORD.test(word) && !COMMIT_ID.test(word) && !startsList;
    const last = runs.at(-1);
    if (last?.plain === plain) last.words.push(word);
    else runs.push({ plain, words: [word] });
  }
  // Punctuation that ends a clause belongs to the sentence, not to the code.
  const quote = (run: string) => run.replace(/^(.+?)([.,;:]?)$/, (_, body, end) => span(body) + end);
  return runs.map(({ plain, words }) => (plain ? words.join(' ') : quote(words.join(' ')))).join(' ');
}

function span(text: string): string {
  if (!text) return '';
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

export function tableRow(cells: readonly string[]): string {
  // Parsers disagree on a backslash before an escaped pipe, so a zero-width space parts the two.
  return `| ${cells.map((cell) => cell.replace(/(\\?)\|/g, (_, slash) => `${slash && '\\\u200b'}\\|`)).join(' | ')} |`;
}

/** As many lines as fit in `bytes`, and how many did not. */
export function fitLines<T>(items: readonly T[], toLine: (item: T) => string, bytes: number) {
  const lines: string[] = [];
  let left = bytes;
  for (const item of items) {
    const line = toLine(item);
    const size = Buffer.byteLength(line) + 1;
    if (size > left) break;
    left -= size;
    lines.push(line);
  }
  return { lines, cut: items.length - lines.length, left };
}

export function bulletList(items: readonly string[], bytes: number): string {
  const { lines, cut } = fitLines(items, (item) => `- ${prose(item)}`, bytes);
  return [...lines, ...(cut > 0 ? [`- And ${cut} more: see the log.`] : [])].join('\n');
}
