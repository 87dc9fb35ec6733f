import type { Entry } from '../plan/entry.ts';
import { actionOf, byImportance, declarerOf, typeOf, valuesOf } from './describe.ts';
import { oneLine } from './plain-text.ts';

export type Paint = (entry: Entry, text: string) => string;

/** Two IPv6 addresses and the arrow fit. A longer cell, such as a DKIM key, pushes only its own line aside. */
const WIDEST_COLUMN = 84;

/** The plan for a terminal or a job's log, one line a record set. */
export function renderLog(entries: readonly Entry[], paint: Paint = (_, text) => text): string[] {
  const rows = byImportance(entries).map((entry) => ({ entry, cells: cellsOf(entry) }));
  const widths: number[] = [];
  for (const { cells } of rows) {
    for (const [column, { length }] of cells.entries())
      if (length <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] ?? 0, length);
  }

  return rows.map(({ entry, cells }) => {
    const [action = '', ...rest] = cells.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    const why = entry.resource ? `${entry.reason}; ${declarerOf(entry)}` : entry.reason;
    return [paint(entry, action), ...rest, `(${oneLine(why)})`].filter(Boolean).join('  ');
  });
}

function cellsOf(entry: Entry): string[] {
  return [actionOf(entry), oneLine(entry.name), oneLine(typeOf(entry)), oneLine(valuesOf(entry), 300)];
}
