/**
 * Compose makes an empty text of a variable that has no value, so that `${STAGE}app.example.com` would pass for
 * another good name. It is made to write a mark instead.
 */

/** It has only characters that are valid in a project's name too. */
export function unsetMark(variable: string): string {
  return `unset--${variable}--unset`;
}

const MARK = /unset--(\w+?)--unset/g;

/** The first variable in a text that had no value. */
export function unsetIn(text: string): string | undefined {
  const [first] = text.matchAll(MARK);
  return first?.[1];
}

export function replaceMarks(text: string, standIn: string): string {
  return text.replace(MARK, () => standIn);
}

/** The text with each mark written as `$NAME`. */
export function withoutMarks(text: string): string {
  return text.replace(MARK, '$$$1');
}
