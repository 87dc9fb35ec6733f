import { oneLine } from '../../report/plain-text.ts';

/** Markup that this program wrote. Anything else that goes into a page is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** A template whose values are escaped. `false` and `undefined` give nothing. Attributes must be in quotes. */
export function html(literals: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(literals.reduce((markup, literal, index) => markup + toMarkup(parts[index - 1]) + literal));
}

function toMarkup(part: Part): string {
  if (part === false || part === undefined) return '';
  if (part instanceof Html) return part.markup;
  if (typeof part === 'object') return part.map(toMarkup).join('');
  return oneLine(String(part)).replace(/[&<>"']/g, (char) => ESCAPES[char] ?? char);
}
