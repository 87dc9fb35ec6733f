import { Fault } from '../../base/fault.ts';

/** The syntax of Flux's variables. It is narrower than a shell's, and what Flux refuses is refused here. */

export interface Variable {
  name: string;
  /** Such as `:=` or `//`. It is empty for a plain `${NAME}`, and `length` for `${#NAME}`. */
  operator: string;
  operands: Part[];
}
export type Part = string | Variable;

const MAX_NESTING = 20;

const NAME = /[\p{L}\p{Nd}_]+/uy;
const OPERATOR = /:[-=?+]?|=|[,^]{1,2}|\/[/#%]?|##?|%%?/y;
/** Each kind of text ends where a variable begins. Only a replacement's operands have escapes. */
const TEXT = {
  toBrace: /(?:[^$}]|\$(?!\{))+/y,
  toColon: /(?:[^$}:]|\$(?!\{))+/y,
  search: /(?:\$\$|\\[/\\]|[^$/]|\$(?!\{))+/y,
  replacement: /(?:\$\$|\\[/\\]|[^$}]|\$(?!\{))+/y,
};

/** The text and the variables in it, one after another. `$$` stands for `$`. */
export function* partsOf(text: string): Generator<Part> {
  const parser = new Parser(text);
  for (const { 0: sign, index } of text.matchAll(/\$[${]/g)) {
    if (index < parser.position) continue;
    yield text.slice(parser.position, index);
    parser.position = index + sign.length;
    yield sign === '$$' ? '$' : parser.variable(0);
  }
  yield text.slice(parser.position);
}

export class BadForm extends Fault {}

class Parser {
  position = 0;

  constructor(private readonly text: string) {}

  /** Reads from after a `${` to after its `}`. */
  variable(depth: number): Variable {
    const start = this.position - '${'.length;
    const need = <T>(found: T | undefined): T => {
      if (found !== undefined && depth <= MAX_NESTING) return found;
      const [written] = /^[^}\n]{0,60}\}?/.exec(this.text.slice(start, start + 61)) ?? [];
      throw new BadForm(`Flux refuses ${written}. If it is not meant as a variable, write it with "$$".`);
    };
    const operand = (pattern: RegExp) =>
      this.take(/\$\{/y) ? this.variable(depth + 1) : need(this.take(pattern));
    const unescaped = (part: Part) =>
      typeof part === 'string' ? part.replace(/\$(\$)|\\([/\\])/g, '$1$2') : part;

    const isLength = this.take(/#/y) !== undefined;
    const name = need(this.take(NAME));
    const operator = isLength ? 'length' : (this.take(OPERATOR) ?? '');
    const operands: Part[] = [];
    if (operator === ':') {
      operands.push(operand(TEXT.toColon));
      if (this.take(/:+/y)) operands.push(operand(TEXT.toBrace));
    } else if (/^[:=]/.test(operator)) {
      while (!this.isAtBrace()) operands.push(operand(TEXT.toBrace));
    } else if (operator.startsWith('/')) {
      operands.push(unescaped(operand(TEXT.search)));
      need(this.take(/\/+/y));
      if (!this.isAtBrace()) operands.push(unescaped(operand(TEXT.replacement)));
    } else if (/^[#%]/.test(operator)) operands.push(operand(TEXT.toBrace));
    need(this.take(/\}/y));
    return { name, operator, operands };
  }

  private isAtBrace(): boolean {
    return this.text[this.position] === '}';
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const [found] = pattern.exec(this.text) ?? [];
    this.position += found?.length ?? 0;
    return found;
  }
}
