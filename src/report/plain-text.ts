/** Control characters, and those that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Text from outside as one line of at most `limit` characters, which a terminal or a runner only shows. */
export function oneLine(text: string, limit = 2000): string {
  const cut = text.length > limit ? `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return (
    cut
      .replace(/[\t\r\n]+/g, ' ')
      .replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
      // The runner obeys `::` at the start of a line, and the older `##[` anywhere in it.
      .replace(/^(\s*):(?=:)/, '$1: ')
      .replaceAll('##[', '## [')
  );
}

/** JSON in which a runner finds no command. */
export function toJsonText(value: object, indent = 0): string {
  return JSON.stringify(value, undefined, indent).replaceAll('##[', '##\\u005b');
}
