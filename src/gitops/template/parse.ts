import { Fault } from '../../base/fault.ts';

/** The syntax of Go's text/template. */

export type Operand =
  | { type: 'constant'; value: unknown }
  /** The variable `.` is the current value. */
  | { type: 'variable'; name: string; path: string[] }
  | { type: 'function'; name: string }
  | { type: 'group'; pipeline: Pipeline; path: string[] };

export interface Pipeline {
  variables: string[];
  /** `=` sets variables that exist, where `:=` makes new ones. */
  assigns: boolean;
  commands: Operand[][];
}

export type Node =
  | { type: 'text'; text: string }
  | { type: 'print'; pipeline: Pipeline }
  | { type: 'if' | 'with' | 'range'; pipeline: Pipeline; body: Node[]; otherwise: Node[] }
  | { type: 'define'; name: string; body: Node[] }
  | { type: 'break' | 'continue' };

const MAX_DEPTH = 100;
const TOKEN = /\s*(\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|`[^`]*`|:=|[=|(,]|\)[\w.]*|[$.\w]+|-\d+)/y;
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['nil', undefined],
]);

const invalid = (problem: string) => new Fault(`the template ${problem}.`);

export function parseTemplate(source: string, [open, close] = ['{{', '}}']): Node[] {
  const pieces = split(source, open, close).reverse();
  const { nodes, closer } = parseBlock(pieces, 0);
  if (closer) throw invalid(`has a stray "${closer[0]}"`);
  return nodes;
}

/** Text, and the tokens of each action. */
type Piece = string | string[];

function split(source: string, open: string, close: string): Piece[] {
  const pieces: Piece[] = [];
  const end = new RegExp(`(\\s+-|\\s*)${close.replace(/\}/g, '\\}')}`, 'y');
  let rest = source;
  for (let start = rest.indexOf(open); start >= 0; start = rest.indexOf(open)) {
    let position = start + open.length;
    const trims = /^-\s/.test(rest.slice(position, position + 2));
    pieces.push(trims ? rest.slice(0, start).trimEnd() : rest.slice(0, start));
    if (trims) position++;
    const tokens: string[] = [];
    for (;;) {
      end.lastIndex = TOKEN.lastIndex = position;
      const closing = end.exec(rest);
      if (closing) {
        rest = closing[1]?.endsWith('-') ? rest.slice(end.lastIndex).trimStart() : rest.slice(end.lastIndex);
        break;
      }
      const [, token] = TOKEN.exec(rest) ?? [];
      if (!token) throw invalid(`cannot be read at "${rest.slice(start, start + 40).split('\n')[0]}"`);
      if (!token.startsWith('/*')) tokens.push(token);
      position = TOKEN.lastIndex;
    }
    if (tokens.length > 0) pieces.push(tokens);
  }
  return [...pieces, rest];
}

/** Reads up to an `end` or an `else`. `pieces` is a stack. */
function parseBlock(pieces: Piece[], depth: number): { nodes: Node[]; closer?: string[] } {
  if (depth > MAX_DEPTH) throw invalid(`is nested deeper than the limit of ${MAX_DEPTH} levels`);
  const nodes: Node[] = [];
  for (let piece = pieces.pop(); piece !== undefined; piece = pieces.pop()) {
    if (typeof piece === 'string') nodes.push({ type: 'text', text: piece });
    else if (piece[0] === 'end' || piece[0] === 'else') return { nodes, closer: piece };
    else nodes.push(parseAction(piece, pieces, depth));
  }
  return { nodes };
}

function parseAction(tokens: string[], pieces: Piece[], depth: number): Node {
  const [type, ...rest] = tokens;
  const block = () => {
    const { nodes, closer } = parseBlock(pieces, depth + 1);
    if (!closer) throw invalid(`has no "end" for its "${type}"`);
    return { nodes, closer };
  };
  if (type === 'break' || type === 'continue') return { type };
  if (type === 'define') return { type, name: unquote(rest[0] ?? ''), body: block().nodes };
  if (type !== 'if' && type !== 'with' && type !== 'range')
    return { type: 'print', pipeline: parsePipeline(tokens) };

  const { nodes: body, closer } = block();
  const [word, ...chained] = closer;
  const otherwise =
    word === 'end' ? [] : chained.length > 0 ? [parseAction(chained, pieces, depth + 1)] : block().nodes;
  return { type, pipeline: parsePipeline(rest), body, otherwise };
}

function parsePipeline(tokens: string[]): Pipeline {
  const sign = tokens.findIndex((token) => token === ':=' || token === '=');
  const variables = tokens.slice(0, Math.max(sign, 0)).filter((token) => token !== ',');
  const open: Operand[][][] = [];
  let commands: Operand[][] = [[]];
  for (const token of tokens.slice(sign + 1)) {
    if (token === '|') commands.push([]);
    else if (token === '(') {
      if (open.push(commands) > MAX_DEPTH) throw invalid('has too many brackets');
      commands = [[]];
    } else if (token.startsWith(')')) {
      const pipeline = { variables: [], assigns: false, commands };
      const outer = open.pop();
      if (!outer) throw invalid('has a stray ")"');
      commands = outer;
      commands.at(-1)?.push({ type: 'group', pipeline, path: token.split('.').slice(1) });
    } else commands.at(-1)?.push(parseOperand(token));
  }
  if (open.length > 0) throw invalid('lacks a ")"');
  return { variables, assigns: tokens[sign] === '=', commands };
}

function parseOperand(token: string): Operand {
  if (/^["`]/.test(token)) return { type: 'constant', value: unquote(token) };
  if (/^-?\d/.test(token)) return { type: 'constant', value: Number(token) };
  if (CONSTANTS.has(token)) return { type: 'constant', value: CONSTANTS.get(token) };
  if (!/^[$.]/.test(token)) return { type: 'function', name: token };
  const [name, ...path] = token.split('.');
  return { type: 'variable', name: name || '.', path: path.filter(Boolean) };
}

function unquote(token: string): string {
  const text = token.slice(1, -1);
  if (token.startsWith('`')) return text;
  return text.replace(/\\(.)/g, (_, letter: string) => ({ n: '\n', t: '\t', r: '\r' })[letter] ?? letter);
}
