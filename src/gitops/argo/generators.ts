import { groupBy } from '../../base/collections.ts';
import { Fault } from '../../base/fault.ts';
import type { Context } from '../repository/context.ts';
import { type Fields, fieldsAt, isFields, merge, parseAll } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { readAs } from '../repository/manifest.ts';
import { block, fields, list, mapping, text, textMap } from '../repository/schema.ts';
import { generateFromGit } from './git-generator.ts';
import { flatten, type Style } from './parameters.ts';

const List = fields({ elements: list(mapping), elementsYaml: block });
const Nested = fields({ generators: list(mapping), mergeKeys: list(text) });
const Selector = fields({
  matchLabels: textMap,
  matchExpressions: list(fields({ key: text, operator: text, values: list(text) })),
});

const FROM_OUTSIDE = ['clusters', 'clusterDecisionResource', 'pullRequest', 'scmProvider', 'plugin'];
const MAX_APPLICATIONS = 2000;

/** The parameters of each Application that a generator makes. */
export function generate({ selector, ...generator }: Fields, style: Style, context: Context): Fields[] {
  const all = Object.entries(generator).flatMap(([type, written]) => {
    if (type === 'git') return generateFromGit(written, style, context);
    if (type === 'list') return fromList(written);
    if (type === 'matrix') return multiply(written, style, context);
    if (type === 'merge') return mergeByKeys(written, style, context);
    if (FROM_OUTSIDE.includes(type))
      throw new Unknowable(`a ${type} generator cannot be worked out from the repository.`);
    throw new Fault(`Argo CD has no ${type} generator that we know of.`);
  });
  return all.filter(selects(selector));
}

function fromList(written: unknown): Fields[] {
  const { elements, elementsYaml } = readAs(List, written, 'list');
  return [...elements, ...parseAll(elementsYaml, 'elementsYaml').flat().filter(isFields)];
}

/** The second generator may use the parameters of the first. */
function multiply(written: unknown, style: Style, context: Context): Fields[] {
  const [first, second, ...more] = readAs(Nested, written, 'matrix').generators;
  if (!first || !second || more.length > 0) throw new Fault('its matrix needs exactly two generators.');
  const all: Fields[] = [];
  for (const outer of generate(first, style, context)) {
    // A git generator's `values` are filled in later, with its own parameters too.
    const { values, ...git } = fieldsAt(second, 'git');
    const filled = second.git
      ? { ...style.fill({ ...second, git }, outer), git: { ...style.fill(git, outer), values } }
      : style.fill(second, outer);
    const inner: Style = { ...style, fill: (template, own) => style.fill(template, merge(own, outer)) };
    for (const own of generate(filled, inner, context)) all.push(merge(own, outer));
    if (all.length > MAX_APPLICATIONS)
      throw new Fault(`its matrix makes more than the limit of ${MAX_APPLICATIONS} Applications.`);
  }
  return all;
}

function mergeByKeys(written: unknown, style: Style, context: Context): Fields[] {
  const { generators, mergeKeys } = readAs(Nested, written, 'merge');
  const keyOf = (parameters: Fields) => JSON.stringify(mergeKeys.map((key) => flatten(parameters).get(key)));
  const [base = [], ...others] = generators.map((generator) => generate(generator, style, context));
  const overrides = groupBy(others.flat(), keyOf);
  return base.map((parameters) => merge(parameters, ...(overrides.get(keyOf(parameters)) ?? [])));
}

function selects(written: unknown): (parameters: Fields) => boolean {
  const { matchLabels, matchExpressions } = readAs(Selector, written, 'selector');
  return (parameters) => {
    const flat = flatten(parameters);
    return (
      [...matchLabels].every(([key, value]) => flat.get(key) === value) &&
      matchExpressions.every(({ key, operator, values }) => {
        const holds = operator.includes('Exist')
          ? flat.has(key)
          : values.some((value) => value === flat.get(key));
        return holds !== operator.includes('Not');
      })
    );
  };
}
