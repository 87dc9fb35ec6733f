import type { Entry } from '../../plan/entry.ts';
import { changesRecords, failuresOf, headline, sidesOf, typeOf } from '../describe.ts';
import { oneLine } from '../plain-text.ts';
import type { Redact } from '../redact.ts';
import { type Result, succeeded } from '../result.ts';
import { sayOnce } from '../say-once.ts';
import { redactWithStandIns } from '../stand-ins.ts';

const MAX_FAILURES = 3;
const MAX_CHANGES = 10;
const MAX_LINE = 300;
/** Discord takes 2,000 characters. ntfy turns more than 4,096 bytes into an attachment. */
const MAX_BYTES = 1900;
const ZERO_WIDTH_SPACE = '\u200b';

/** The message about a pass, if it has news: changed records or, in the loop, a failure's beginning or end. */
export function noticeOf(
  unredacted: Result,
  redact: Redact,
  loop?: { previous?: Result },
): string | undefined {
  const changed = unredacted.entries.some(changesRecords);
  const wasGood = !loop?.previous || succeeded(loop.previous);
  const turned = loop !== undefined && wasGood !== succeeded(unredacted);
  if (!changed && !turned) return undefined;

  const result = sayOnce(redactWithStandIns(unredacted, redact));
  const failures = failuresOf(result);
  const changes = result.entries.filter(changesRecords);
  const lead = `nat-dns-sync: ${turned && !wasGood ? 'Working again. ' : ''}${headline(result)}`;
  const lines = [lead, ...failures.slice(0, MAX_FAILURES), ...changes.slice(0, MAX_CHANGES).map(lineOf)].map(
    inert,
  );
  while (Buffer.byteLength(lines.join('\n')) > MAX_BYTES) lines.pop();
  const omitted = 1 + failures.length + changes.length - lines.length;
  return [...lines, ...(omitted > 0 ? [`… and ${omitted} more`] : [])].join('\n');
}

function lineOf(entry: Entry): string {
  return `${entry.action}d ${entry.name} ${typeOf(entry)}: ${sidesOf(entry).filter(Boolean).join(' -> ')}`;
}

/** No mention can form, wherever the message is passed on to, and no code block can be closed. */
function inert(line: string): string {
  return oneLine(line, MAX_LINE).replace(/[@`]|<(?=[!#])/g, `$&${ZERO_WIDTH_SPACE}`);
}
