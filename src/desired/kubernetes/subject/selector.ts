import { Fault } from '../../../base/fault.ts';

/** A Kubernetes label selector, as a test of labels or annotations. */
export type Selector = Test & { keys: readonly string[] };
type Test = (labels: ReadonlyMap<string, string>) => boolean;

const KEY = String.raw`[A-Za-z\d][\w./-]*`;
const VALUE = /^[^\s,()=!<>]*$/;
const EXISTS = new RegExp(String.raw`^(!?)\s*(${KEY})$`);
const COMPARISON = new RegExp(String.raw`^(${KEY})\s*(==|=|!=|>|<)\s*([^\s,()=!<>]*)$`);
const MEMBERSHIP = new RegExp(String.raw`^(${KEY})\s+(in|notin)\s*\(([^()]*)\)$`, 'i');

/** Reads `a=b, c!=d, e in (f, g), h notin (i), j, !k, n>1`. All terms must hold. */
export function parseSelector(text: string): Selector {
  const written = text
    .trim()
    // Commas inside parentheses part values, not terms.
    .split(/(?:,\s*|\s*\n\s*)(?![^()]*\))/)
    .map((term) => term.trim());
  const terms = written.map(parseTerm);
  const test: Test = (labels) => terms.every((term) => term(labels));
  return Object.assign(test, { keys: written.flatMap((term) => new RegExp(KEY).exec(term) ?? []) });
}

function parseTerm(term: string): Test {
  const [, not, bare] = EXISTS.exec(term) ?? [];
  if (bare) return (labels) => labels.has(bare) !== Boolean(not);

  const [, key, sign = '', operand = ''] = COMPARISON.exec(term) ?? MEMBERSHIP.exec(term) ?? [];
  const values = operand.split(',').map((value) => value.trim());
  const numeric = sign === '>' || sign === '<';
  if (!key || !values.every((value) => (numeric ? /^-?\d+$/ : VALUE).test(value))) {
    throw new Fault(term ? `cannot read the term ${term.slice(0, 80)}` : 'a term is empty');
  }
  return (labels) => {
    const value = labels.get(key);
    if (numeric)
      return /^-?\d+$/.test(value ?? '') && (Number(value) - Number(operand)) * (sign === '>' ? 1 : -1) > 0;
    // As in Kubernetes, `!=` and `notin` also hold for an object without the key.
    const member = value !== undefined && values.includes(value);
    return member !== ['!=', 'notin'].includes(sign.toLowerCase());
  };
}
