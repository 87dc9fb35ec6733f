import type { Table } from '../../settings/setting.ts';
import { anyText, boolean, listOf, splitBlock } from '../../settings/value-types.ts';

const QUOTED_OR_COMMENT = /"[^"]*"|'[^']*'|(?<=^|\s)#(?:[ \t].*)?$/;
const HASH_LABEL = /(?<=^|\s)#[^\s,]+/;
const MARKS = new RegExp(`${QUOTED_OR_COMMENT.source}|(${HASH_LABEL.source})`, 'gm');

/** A label may start with #, so only a # with a space after it starts a comment. */
function splitLabels(text: string): string[] {
  return splitBlock(text.replace(MARKS, (found, label) => (label ? `"${label}"` : found)));
}

export const ISSUE_SETTINGS = {
  'open-issue': {
    type: boolean,
    fallback: 'false',
    about: 'Report failure in an issue. Needs issues: write.',
  },
  'issue-labels': {
    type: listOf(anyText, splitLabels),
    about: 'Labels for that issue. Quote one that has spaces.',
  },
} satisfies Table;
