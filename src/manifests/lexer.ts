import { Lexer } from 'yaml';

type Step = () => Generator<string, unknown>;

/** The library's private parts that we rely on. Tests hold them in place. */
interface Inside {
  indentNext: number;
  parseQuotedScalar: Step;
  parseFlowCollection: Step;
}

/**
 * Between quotes or brackets, YAML wants further lines indented past their key. The parser of kubectl, Helm and
 * Kustomize does not, so working repositories have such lines, and the library has no option for them.
 */
export function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const inside = lexer as unknown as Inside;
  for (const name of ['parseQuotedScalar', 'parseFlowCollection'] as const) {
    const step = inside[name];
    inside[name] = function* () {
      const { indentNext } = inside;
      inside.indentNext = 0;
      const next = yield* step.call(inside);
      inside.indentNext ||= indentNext;
      return next;
    };
  }
  return lexer;
}
