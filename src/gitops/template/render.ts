import { Fault } from '../../base/fault.ts';
import type { Budget } from '../repository/budget.ts';
import { at, isFields } from '../repository/data.ts';
import { functionNamed } from './functions.ts';
import { type Node, type Operand, type Pipeline, parseTemplate } from './parse.ts';
import {
  checkLength,
  isNil,
  isTrue,
  MAX_ITEMS,
  MAX_STEPS,
  show,
  sortedEntries,
  tooLarge,
  unknown,
  until,
} from './value.ts';

export interface TemplateOptions {
  budget?: Budget;
  /** What a missing value prints as. Without this, it is a fault. */
  missing?: string;
  delimiters?: [string, string];
  /** More functions, that take no arguments. */
  constants?: ReadonlyMap<string, unknown>;
}

/** Innermost first. */
type Scope = readonly Map<string, unknown>[];

const MAX_CALL_DEPTH = 20;
/** Of all the texts that functions give for one result, since a template may keep each of them. */
const MAX_WORKED_LENGTH = 32_000_000;

/**
 * Go templates, as ApplicationSets, ResourceSets and charts write them. A function that is not in
 * `functions.ts` is a fault when it is reached, so a result is never a guess.
 */
export class Templates {
  private readonly defined = new Map<string, Node[]>();
  private steps = 0;
  private worked = 0;
  private depth = 0;

  constructor(private readonly options: TemplateOptions = {}) {}

  /** Takes in the named templates of a file, and gives its nodes. */
  load(source: string): Node[] {
    const nodes = parseTemplate(source, this.options.delimiters);
    for (const node of nodes) if (node.type === 'define') this.defined.set(node.name, node.body);
    return nodes;
  }

  render(source: string, data: unknown): string {
    if (this.depth === 0) this.worked = 0;
    const text = this.run(this.load(source), data);
    // What `tpl` makes counts with the template that calls it.
    return this.depth === 0 ? (this.options.budget?.made(text, source) ?? text) : text;
  }

  private run(nodes: Node[], data: unknown): string {
    if (this.depth >= MAX_CALL_DEPTH) throw new Fault('the template calls itself without end.');
    const output: string[] = [];
    this.depth++;
    try {
      this.write(
        nodes,
        [
          new Map([
            ['.', data],
            ['$', data],
          ]),
        ],
        output,
      );
    } catch (error) {
      // Text past what a string holds, or a mapping that holds itself.
      throw error instanceof RangeError ? tooLarge() : error;
    } finally {
      this.depth--;
    }
    checkLength(output.reduce((sum, { length }) => sum + length, 0));
    return output.join('');
  }

  private write(nodes: Node[], scope: Scope, output: string[]): 'break' | 'continue' | undefined {
    if (++this.steps > MAX_STEPS) throw tooLarge();
    for (const node of nodes) {
      if (node.type === 'break' || node.type === 'continue') return node.type;
      if (node.type === 'text') output.push(node.text);
      if (node.type === 'print') output.push(this.print(node.pipeline, scope));
      if (node.type === 'range') this.range(node, scope, output);
      if (node.type === 'if' || node.type === 'with') {
        const own = new Map<string, unknown>();
        const value = this.evaluate(node.pipeline, [own, ...scope]);
        if (node.type === 'with' && isTrue(value)) own.set('.', value);
        const jump = this.write(isTrue(value) ? node.body : node.otherwise, [own, ...scope], output);
        if (jump) return jump;
      }
    }
    return undefined;
  }

  private print(pipeline: Pipeline, scope: Scope): string {
    const value = this.evaluate(pipeline, scope);
    if (pipeline.variables.length > 0) return '';
    const text = isNil(value) ? this.options.missing : this.counted(show(value));
    if (text === undefined) throw new Fault('the template prints a value that is not set.');
    return text;
  }

  private range(
    { pipeline, body, otherwise }: Extract<Node, { otherwise: Node[] }>,
    scope: Scope,
    output: string[],
  ) {
    const given = this.evaluate({ ...pipeline, variables: [] }, scope) ?? [];
    const value = typeof given === 'number' ? until(given) : given;
    if (!Array.isArray(value) && !isFields(value))
      throw new Fault('the template ranges over what is not a list.');
    const entries = Array.isArray(value) ? [...value.entries()] : sortedEntries(value);
    if (entries.length === 0) this.write(otherwise, scope, output);
    for (const [key, item] of entries) {
      const [itemName = '.', keyName = ''] = pipeline.variables.toReversed();
      const own = new Map<string, unknown>([
        ['.', item],
        [itemName, item],
        [keyName, key],
      ]);
      if (this.write(body, [own, ...scope], output) === 'break') break;
    }
  }

  private evaluate({ variables: [name], assigns, commands }: Pipeline, scope: Scope): unknown {
    let piped: unknown[] = [];
    for (const [first, ...operands] of commands) {
      if (!first) throw new Fault('the template has an empty command.');
      piped = [this.command(first, operands, piped, scope)];
    }
    const [value] = piped;
    if (Array.isArray(value) && value.length > MAX_ITEMS) throw tooLarge();
    if (name) (assigns ? scope.find((level) => level.has(name)) : scope[0])?.set(name, value);
    return value;
  }

  private command(first: Operand, operands: Operand[], piped: unknown[], scope: Scope): unknown {
    if (first.type !== 'function') {
      if (operands.length + piped.length === 0) return this.operand(first, scope);
      const method = this.operand(first, scope);
      if (typeof method !== 'function')
        throw unknown('path' in first ? `.${first.path.join('.')}` : 'a value');
      return method(...operands.map((operand) => this.operand(operand, scope)), ...piped);
    }
    const { name } = first;
    if (name.includes('.')) return this.operand(first, scope);
    if (name === 'and' || name === 'or') {
      let value: unknown;
      for (const operand of operands) {
        value = this.operand(operand, scope);
        if (isTrue(value) === (name === 'or')) return value;
      }
      return piped.length > 0 ? piped[0] : value;
    }
    return this.counted(
      this.call(name, [...operands.map((operand) => this.operand(operand, scope)), ...piped]),
    );
  }

  private counted<T>(value: T): T {
    if (typeof value !== 'string') return value;
    checkLength(value.length);
    this.worked += value.length;
    if (this.worked > MAX_WORKED_LENGTH) throw tooLarge();
    return value;
  }

  private call(name: string, args: unknown[]): unknown {
    if (name === 'tpl') return this.render(show(args[0]), args[1]);
    if (name === 'include' || name === 'template') {
      const nodes = this.defined.get(show(args[0]));
      if (!nodes) throw unknown(`"${show(args[0])}"`);
      return this.run(nodes, args[1]);
    }
    if (this.options.constants?.has(name)) return this.options.constants.get(name);
    const run = functionNamed(name);
    if (!run) throw unknown(`the function ${name}`);
    return run(...args);
  }

  private operand(operand: Operand, scope: Scope): unknown {
    switch (operand.type) {
      case 'constant':
        return operand.value;
      case 'variable': {
        const level = scope.find((candidate) => candidate.has(operand.name));
        if (!level) throw new Fault(`the template has no variable ${operand.name}.`);
        return at(level.get(operand.name), ...operand.path);
      }
      case 'group':
        return at(this.evaluate(operand.pipeline, scope), ...operand.path);
      case 'function': {
        const [name = '', ...path] = operand.name.split('.');
        return at(this.call(name, []), ...path);
      }
    }
  }
}
