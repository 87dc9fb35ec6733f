import { Fault } from '../../../base/fault.ts';

/** The matchers of Traefik 2 and 3, for HTTP and TCP, in lower case. */
const HOST_MATCHERS = new Set(['host', 'hostheader', 'hostsni']);
const OTHER_MATCHERS = new Set(
  `alpn clientip header headerregexp headers headersregexp hostregexp hostsniregexp method path pathprefix
  pathregexp query queryregexp`.split(/\s+/),
);

const TOKEN = /`[^`]*`|"(?:[^"\\\n]|\\.)*"|\w+|&&|\|\||\S/g;
const MAX_LENGTH = 2 ** 16;
const MAX_DEPTH = 100;

/**
 * The hosts that a router's rule asks for, as they are written. Those under a `!` are left out.
 * Throws a `Fault` with a clause if the rule does not parse. It quotes no argument: a header's may be a secret.
 */
export function hostsInRule(rule: string): string[] {
  if (rule.length > MAX_LENGTH) throw new Fault(`it is longer than the limit of ${MAX_LENGTH} characters`);
  if (/^\s*["']/.test(rule)) throw new Fault('it begins with a quote, which has become part of the value');
  const tokens = rule.match(TOKEN) ?? [];
  const hosts: string[] = [];
  let at = 0;

  const takes = (token: string) => tokens[at] === token && ++at > 0;

  function expression(isNegated: boolean, depth: number): void {
    if (depth > MAX_DEPTH) throw new Fault(`it is nested deeper than the limit of ${MAX_DEPTH} levels`);
    do operand(isNegated, depth);
    while (takes('&&') || takes('||'));
  }

  function operand(isNegatedAbove: boolean, depth: number): void {
    let isNegated = isNegatedAbove;
    while (takes('!')) isNegated = !isNegated;
    if (takes('(')) expression(isNegated, depth + 1);
    else matcher(isNegated);
    if (!takes(')')) throw new Fault('a bracket is not closed, or a comma, && or || is missing');
  }

  /** Reads up to the closing bracket. */
  function matcher(isNegated: boolean): void {
    const word = tokens[at++] ?? '';
    if (!/^\w+$/.test(word) || !takes('(')) throw new Fault('a matcher such as Host(`…`) is missing');
    const isHost = HOST_MATCHERS.has(word.toLowerCase());
    if (!isHost && !OTHER_MATCHERS.has(word.toLowerCase()))
      throw new Fault(`${word.slice(0, 40)} is not a matcher that we know`);
    do {
      const value = unquoted(tokens[at++]);
      if (value === undefined)
        throw new Fault(`what ${word} is given must stand in backticks or double quotes`);
      if (isHost && !isNegated) hosts.push(value);
    } while (takes(',') && tokens[at] !== ')');
  }

  expression(false, 0);
  if (at < tokens.length) throw new Fault('&& or || is missing, or there is a bracket too many');
  return hosts;
}

function unquoted(token = ''): string | undefined {
  return token.length > 1 && /^[`"]/.test(token) ? token.slice(1, -1) : undefined;
}
