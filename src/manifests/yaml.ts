import { Composer, CST, type Document, type ErrorCode, isScalar, Parser, visit, type YAMLError } from 'yaml';
import { Fault, messageOf } from '../base/fault.ts';
import { MIB } from '../files/read.ts';
import { expandedBy, MAX_ALIASES, TOO_MANY_ALIASES } from './aliases.ts';
import { MAX_DEPTH, TOO_DEEP } from './depth.ts';
import { beginsAsJson } from './json.ts';
import { lenientLexer } from './lexer.ts';
import { lineFinder } from './line.ts';
import { Memory, TOO_COSTLY } from './memory.ts';
import { renderingAdvice } from './unrendered.ts';

/** The parser needs about a hundred times a document's size in memory. */
const MAX_DOCUMENT_LENGTH = 8 * MIB;
const TOO_LONG = `one YAML document is larger than the limit of ${MAX_DOCUMENT_LENGTH / MIB} MiB`;
/**
 * Roughly what it allocates for a word or space, for the brackets and commas that make a node, for a line of
 * a long text, and for a character that stands in double quotes or comes from an alias.
 */
const BYTES = { lexeme: 240, flow: 600, line: 160, character: 32 };

/** For the library's messages that only someone who knows the specification would understand. */
const PLAIN_WORDS: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: 'the indentation is wrong, or a bracket is not closed',
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is wrong, or a value with ": " in it needs quotes',
  BLOCK_IN_FLOW: 'a bracket is not closed',
  MULTILINE_IMPLICIT_KEY: 'a colon is missing, or the indentation is wrong',
  NON_STRING_KEY: 'a key is not plain text',
  UNEXPECTED_TOKEN: 'something stands here that does not belong: check the brackets, quotes and indentation',
};

/** What comes along when text is copied from a web page, and is easily overlooked. */
const PASTED: readonly [RegExp, string][] = [
  [/^```/m, ' Remove the ``` lines around it.'],
  [/\u00a0/, ' There is a no-break space near it: type a plain one.'],
  [/^\s*\/\//m, ' A comment cannot begin with //.'],
];

type Refuse = (offset: number, problem: string) => never;

/**
 * The documents of a YAML stream, one at a time, so that a long stream takes little memory.
 * `lastKeyWins` takes a repeated key as Helm and Kustomize do.
 */
export function* parseYamlDocuments(
  text: string,
  file: string,
  { lastKeyWins = false, memory = new Memory() } = {},
): Generator<{ value: unknown; line: number }> {
  checkLengths(text, file);
  const invalid = `not valid ${/\.json$/i.test(file) ? 'JSON' : 'YAML'}`;
  const lineAt = lineFinder(text);
  const refuse: Refuse = (offset, problem) => {
    const nearby = text.slice(Math.max(0, offset - 300), offset + 300);
    throw new Fault(`${file}:${lineAt(offset)}: ${problem.replace(/\.$/, '')}.${adviceOn(nearby)}`);
  };
  // The library's own test for duplicate keys takes quadratic time.
  const composer = new Composer({ merge: true, stringKeys: true, uniqueKeys: false, logLevel: 'silent' });

  let start = 0;
  try {
    for (const document of composer.compose(tokens(text, memory, refuse), true)) {
      start = document.contents?.range[0] ?? start;
      const [error] = document.errors;
      if (error) refuse(error.pos[0], `${invalid}: ${inPlainWords(error)}`);
      if (!lastKeyWins) checkKeys(document, refuse);
      const added = expandedBy(document, refuse);
      if (added > MAX_DOCUMENT_LENGTH) refuse(start, `with its aliases written out, ${TOO_LONG}`);
      if (added * BYTES.character > memory.forParsing(text)) refuse(start, TOO_COSTLY);
      yield { value: document.toJS({ maxAliasCount: -1 }), line: lineAt(start) };
    }
  } catch (error) {
    if (error instanceof Fault) throw error;
    refuse(start, `${invalid}: ${messageOf(error)}`);
  }
}

function adviceOn(nearby: string): string {
  // A variable is valid YAML, so only a template can be the cause.
  if (nearby.includes('{{')) return renderingAdvice(nearby);
  return PASTED.find(([pattern]) => pattern.test(nearby))?.[1] ?? '';
}

function inPlainWords({ code, message }: YAMLError): string {
  if (/^Implicit map keys/.test(message)) return 'a colon is missing';
  return PLAIN_WORDS[code] ?? message;
}

function checkLengths(text: string, file: string): void {
  for (let start = 0; text.length - start > MAX_DOCUMENT_LENGTH; ) {
    const last = text.lastIndexOf('\n---', start + MAX_DOCUMENT_LENGTH);
    if (last <= start) {
      throw new Fault(
        beginsAsJson(text)
          ? `${file}: not valid JSON. Is it cut off? It cannot be read as YAML either: ${TOO_LONG}.`
          : `${file}: ${TOO_LONG}. Give a large list as JSON.`,
      );
    }
    start = last;
  }
}

/** Holds each document to the limits while it is read. The parser does not recurse, but the composer does. */
function* tokens(text: string, memory: Memory, refuse: Refuse) {
  const parser = new Parser();
  let [used, aliases, previous] = [0, 0, ''];
  for (const lexeme of lenientLexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // The composer would keep an error for each further one.
      if (token.type === 'error') return;
      if (token.type === 'document') [used, aliases] = [0, 0];
    }
    used += costOf(lexeme, previous === CST.SCALAR);
    if (used > memory.forParsing(text)) refuse(parser.offset, TOO_COSTLY);
    if (parser.stack.length > MAX_DEPTH) refuse(parser.offset, TOO_DEEP);
    // The text of a scalar follows its mark, and may begin with a star too.
    if (lexeme.startsWith('*') && previous !== CST.SCALAR && ++aliases > MAX_ALIASES)
      refuse(parser.offset, TOO_MANY_ALIASES);
    previous = lexeme;
  }
  yield* parser.end();
}

function costOf(lexeme: string, isUnquoted: boolean): number {
  if (lexeme.length <= 1) return '[{,'.includes(lexeme) ? BYTES.flow : BYTES.lexeme;
  if (!isUnquoted && lexeme.startsWith('"')) return BYTES.lexeme + lexeme.length * BYTES.character;
  return BYTES.lexeme + (lineFinder(lexeme)(lexeme.length) - 1) * BYTES.line;
}

function checkKeys(document: Document, refuse: Refuse): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key) || key.source === '<<') continue;
        if (seen.has(key.value)) {
          refuse(
            key.range?.[0] ?? 0,
            `duplicate key ${String(key.value).slice(0, 80)}. Remove one, or put --- between two objects`,
          );
        }
        seen.add(key.value);
      }
    },
  });
}
