import type { Entry } from '../plan/entry.ts';
import { actionOf, byImportance, declarerOf, headline, sidesOf } from './describe.ts';
import { bulletList, code, fitLines, prose, tableRow } from './markdown.ts';
import type { Result } from './result.ts';

/** GitHub drops a summary of more than 1 MiB whole. These budgets stay under it together. */
const TABLE_BYTES = 840_000;
const LIST_BYTES = 50_000;
const CELL_LENGTH = 600;

/** The job summary. */
export function renderSummary(result: Result): string {
  const { notes = [] } = result;
  const entries = byImportance(result.entries);
  const withObjects = entries.some((entry) => entry.resource);
  const titles = ['Action', 'Name', 'Type', 'Before', 'After', 'Reason', ...(withObjects ? ['Object'] : [])];
  const table = (rows: string[]) => [tableRow(titles), tableRow(titles.map(() => '---')), ...rows].join('\n');
  const toRow = (entry: Entry) => tableRow(cellsOf(entry).slice(0, titles.length));

  const quiet = entries.filter((entry) => entry.action === 'unchanged');
  const shown = fitLines(
    entries.filter((entry) => entry.action !== 'unchanged'),
    toRow,
    TABLE_BYTES,
  );
  const folded = fitLines(quiet, toRow, shown.left);
  const cut = shown.cut + folded.cut;

  const blocks = [
    `### ${prose(headline(result))}`,
    result.errors.length > 0 && `**Errors**\n\n${bulletList(result.errors, LIST_BYTES)}`,
    shown.lines.length > 0 && table(shown.lines),
    cut > 0 &&
      `${cut} rows were cut to keep this summary under GitHub's 1 MiB limit. The plan file has them all.`,
    result.warnings.length > 0 && `**Warnings**\n\n${bulletList(result.warnings, LIST_BYTES)}`,
    notes.length > 0 && `**Notes**\n\n${bulletList(notes, LIST_BYTES)}`,
    folded.lines.length > 0 &&
      `<details><summary>${quiet.length} unchanged</summary>\n\n${table(folded.lines)}\n\n</details>`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function cellsOf(entry: Entry): string[] {
  return [
    entry.outcome === 'failed' ? `**${actionOf(entry)}**` : actionOf(entry),
    code(entry.name),
    entry.identifier ? `${entry.type} ${code(entry.identifier)}` : entry.type,
    ...sidesOf(entry).map((side) => code(side, CELL_LENGTH)),
    prose(entry.reason, CELL_LENGTH),
    code(declarerOf(entry)),
  ];
}
