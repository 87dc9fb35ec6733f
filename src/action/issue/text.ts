import { failuresOf, headline } from '../../report/describe.ts';
import { bulletList, prose } from '../../report/markdown.ts';
import type { Result } from '../../report/result.ts';
import { sayOnce } from '../../report/say-once.ts';
import { runLink } from '../github/text.ts';

/** An issue body holds 65,536 characters. */
const LIST_BYTES = 20_000;

/** A title is not Markdown, so it takes only characters that mean nothing to GitHub. */
export function issueTitle(scope: string): string {
  return `nat-dns-sync is failing (${scope.replace(/[^\w.,*\- ]/g, '_').slice(0, 150)})`;
}

export function issueBody(marker: string, result: Result): string {
  const advice = result.badSettings
    ? 'Correct the settings named above in the workflow. Until then, no record is updated.'
    : 'Follow the advice above, then start the workflow again or wait for its next run. An outage at the provider needs nothing from you. Records that could not be changed keep their old values.';
  return [
    marker,
    `The latest failure is in ${runLink()}. ${prose(headline(result))}`,
    `### Cause\n\n${bulletList(failuresOf(sayOnce(result)), LIST_BYTES)}`,
    `### What to do\n\n${advice}`,
    'Each failed run updates this issue, and the first good run closes it.',
  ].join('\n\n');
}

export function newCauseComment(result: Result): string {
  return `The cause has changed in ${runLink()}:\n\n${bulletList(failuresOf(sayOnce(result)), LIST_BYTES)}`;
}
