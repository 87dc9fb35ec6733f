import { type EventType, type LoadOptions, load, type State, YAMLException } from 'js-yaml';
import { Fault } from '../base/fault.ts';
import { parsedSize, Room, type Spend } from '../base/room.ts';
import { MIB } from '../files/read.ts';
import { AliasLimits } from './aliases.ts';
import { disguised, undisguised } from './control-characters.ts';
import { MAX_DEPTH } from './depth.ts';
import { beginsAsJson } from './json.ts';
import { lineFinder } from './line.ts';
import { adviceNear, explain } from './yaml-faults.ts';
import { type OnTag, schemaFor, unwrapped } from './yaml-schema.ts';
import { documentSpans, skipBlanks } from './yaml-stream.ts';

const MAX_DOCUMENT_LENGTH = 8 * MIB;
const TOO_LONG = `one YAML document is larger than the limit of ${MAX_DOCUMENT_LENGTH / MIB} MiB`;

/** The parser's own limits, which its published types do not list yet. */
const PARSER_LIMITS = {
  // It also counts the innermost scalar, and its attempt to read that as a key.
  maxDepth: MAX_DEPTH + 2,
  // As many as the longest document could hold.
  maxTotalMergeKeys: MAX_DOCUMENT_LENGTH / 4,
};

export interface YamlOptions {
  /** Takes a repeated key as Helm and Kustomize do. */
  lastKeyWins?: boolean;
  /** Reads unquoted values as Helm, Argo CD and kubectl do: `no` and `off` are false, and `0777` is octal. */
  yaml11?: boolean;
  /** Without it, other tools' tags are passed over. */
  onTag?: OnTag;
  /** Accounts for the heap that the values take. */
  spend?: Spend;
}

/** The documents of a YAML stream that are not empty, one at a time. Lines must end in a line feed alone. */
export function* parseYamlDocuments(
  text: string,
  file: string,
  { lastKeyWins = false, yaml11 = false, onTag, spend = new Room().open(file) }: YamlOptions = {},
): Generator<{ value: unknown; line: number }> {
  checkLengths(text, file);
  const lineAt = lineFinder(text);
  for (const { start, content, end } of documentSpans(text)) {
    const firstLine = lineAt(start);
    const asksFor11 = /^%YAML[ \t]+1\.1\b/m.test(text.slice(start, content));
    const written = text.slice(start, end);
    const document = disguised(written, spend);
    const value = parseDocument(document, {
      options: { schema: schemaFor(yaml11 || asksFor11, onTag), json: lastKeyWins },
      format: /\.json$/i.test(file) ? 'JSON' : 'YAML',
      spend,
      refuse(offset, problem) {
        const line = firstLine - 1 + lineFinder(document)(Math.min(offset, document.length - 1));
        throw new Fault(`${file}:${line}: ${problem}.${adviceNear(document, offset)}`);
      },
    });
    yield { value: document === written ? value : undisguised(value), line: lineAt(content) };
  }
}

/** Before any parsing, so that the refusal is quick wherever the long document stands. */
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

interface Parsing {
  options: LoadOptions;
  /** What the user takes the file for. */
  format: string;
  spend: Spend;
  refuse(offset: number, problem: string): never;
}

function parseDocument(document: string, { options, format, spend, refuse }: Parsing): unknown {
  const size = parsedSize(document, 'yaml');
  spend(size);

  /** Where the unfinished nodes begin, from the outermost in, and where the last finished one does. */
  const starts: number[] = [];
  let previous = 0;
  const refuseNode = (problem: string) => refuse(skipBlanks(document, previous), problem);

  const hasAliases = document.includes('&') && document.includes('*');
  const aliases = hasAliases
    ? new AliasLimits(refuseNode, (length, total) => {
        if (total > MAX_DOCUMENT_LENGTH) refuseNode(`with its aliases written out, ${TOO_LONG}`);
        spend((length * size) / document.length);
      })
    : undefined;

  const listener = (event: EventType, { input, position, kind, result }: State) => {
    if (event === 'open') {
      starts.push(position);
      aliases?.begin();
      return;
    }
    previous = starts.pop() ?? 0;
    if (kind !== 'scalar' && hasCollectionAsKey(result, input, position))
      refuseNode(`not valid ${format}: a key is not plain text`);
    aliases?.end(result, position - previous, input[skipBlanks(input, previous)] === '*');
  };

  try {
    return unwrapped(load(document, { ...options, ...PARSER_LIMITS, listener })) ?? null;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const places = {
      stopped: error.mark?.position ?? previous,
      unfinished: skipBlanks(document, starts.at(-1) ?? 0),
      previous: skipBlanks(document, previous),
    };
    const { offset, problem } = explain(error.reason, document, places, format);
    return refuse(offset, problem);
  }
}

/**
 * Whether the node that ends at `end` is in brackets and used as a key, or has a mapping as one of its keys.
 * The parser would make text of such a key. A template's `{{ name }}` is one, and must not pass for a value.
 */
function hasCollectionAsKey(value: unknown, input: string, end: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const isKey = input[end] === ':' && (input[end - 1] === ']' || input[end - 1] === '}');
  return isKey || Object.hasOwn(value, '[object Object]');
}
