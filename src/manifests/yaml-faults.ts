// Says what is wrong with a YAML document, for someone who has not read the specification.
import { TOO_DEEP } from './depth.ts';
import { renderingAdvice } from './unrendered.ts';

/** Offsets in the document, at the time that the parser gave up. */
export interface Places {
  /** Where it stood. */
  stopped: number;
  /** Where the innermost node that it had not finished begins. */
  unfinished: number;
  /** Where the last node that it finished begins. */
  previous: number;
}

/**
 * The parser's reasons in plain words, and the place to look if that is not where it stopped. Those that quote
 * the text must be here: it may be a password.
 */
const SYNTAX: readonly [RegExp, string, (keyof Places)?][] = [
  [
    /^unidentified alias|alias node/,
    'a value that starts with * needs quotes, or an anchor of that name above it',
  ],
  [/\btag\b|^unacceptable node kind/i, 'a value that starts with ! needs quotes'],
  [/^tab characters/, 'Tabs are not allowed as indentation'],
  [/a colon is missed|multiline key/, 'a colon is missing, or the indentation is wrong', 'previous'],
  [/^bad indentation/, 'the indentation is wrong, or a value with ": " in it needs quotes'],
  [/within a \w+ quoted scalar/, 'a quote is not closed', 'unfinished'],
  [/within a flow collection/, 'a bracket is not closed', 'unfinished'],
  [/^incomplete explicit mapping pair/, 'a colon has no key before it'],
  [/^missed comma/, 'a comma is missing, or a bracket is not closed'],
  [
    /document separator is expected|single document/,
    'something stands here that does not belong: check the brackets, quotes and indentation',
  ],
];

export function explain(
  reason: string,
  document: string,
  places: Places,
  format: string,
): { offset: number; problem: string } {
  const offset = places.stopped;
  if (reason.includes('maxDepth')) return { offset, problem: TOO_DEEP };
  if (reason.includes('maxTotalMergeKeys')) return { offset, problem: 'it merges too many keys with <<' };
  if (reason.startsWith('duplicated mapping key')) {
    const [, , key] =
      /^(["']?)(.*?)\1\s*(?::\s|:?$|[,}]|(?<=["']):)/m.exec(document.slice(offset, offset + 80)) ?? [];
    return { offset, problem: `duplicate key ${key}. Remove one, or put --- between two objects` };
  }
  const [, words = reason, place = 'stopped'] = SYNTAX.find(([pattern]) => pattern.test(reason)) ?? [];
  const problem = reason.includes('alias') ? words : `not valid ${format}: ${words}`;
  return { offset: places[place], problem };
}

/** What comes along when text is copied from a web page, and is easily overlooked. */
const PASTED: readonly [RegExp, string][] = [
  [/^```/m, ' Remove the ``` lines around it.'],
  [/\u00a0/, ' There is a no-break space near it: type a plain one.'],
  [/^\s*\/\//m, ' A comment cannot begin with //.'],
];

/** A likely cause in the text around a fault, as a sentence to append. */
export function adviceNear(text: string, offset: number): string {
  const nearby = text.slice(Math.max(0, offset - 300), offset + 300);
  // A variable is valid YAML, so only a template can be the cause.
  if (nearby.includes('{{')) return renderingAdvice(nearby);
  return PASTED.find(([pattern]) => pattern.test(nearby))?.[1] ?? '';
}
