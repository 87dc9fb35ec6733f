import { posix } from 'node:path';
import { Fault } from '../../base/fault.ts';
import { beside, type Checkout } from '../repository/checkout.ts';
import { at, type Fields, fieldsAt, isFields, listAt, merge, textAt } from '../repository/data.ts';
import type { Release } from './release.ts';

const MAX_DEPTH = 5;

/** A chart in the checkout, with the values that it gets. */
export interface Chart {
  folder: string;
  about: Fields;
  values: Fields;
  /** The keys under which its dependencies' values stand. */
  dependencies: string[];
  /** Its dependencies that are in the checkout too, by that key. */
  local: Map<string, Chart>;
}

export function isChart(checkout: Checkout, folder: string): boolean {
  return checkout.isFile(posix.join(folder, 'Chart.yaml'));
}

export function readChart(
  checkout: Checkout,
  folder: string,
  given: Pick<Release, 'values' | 'defaults'>,
  depth = 0,
): Chart {
  if (depth > MAX_DEPTH)
    throw new Fault(`the dependencies of ${folder} are nested deeper than the limit of ${MAX_DEPTH}.`);
  const about = checkout.fields(posix.join(folder, 'Chart.yaml'));
  if (!textAt(about, 'name')) throw new Fault(`${posix.join(folder, 'Chart.yaml')} has no name.`);
  const file = posix.join(folder, 'values.yaml');
  const defaults = given.defaults ?? (checkout.isFile(file) ? checkout.fields(file) : {});
  const values = over(defaults, given.values);
  const chart: Chart = { folder, about, values, dependencies: [], local: new Map() };
  const dependencies = dependenciesOf(checkout, folder, about).map((dependency) => {
    const name = textAt(dependency, 'name');
    const key = textAt(dependency, 'alias') || name;
    chart.dependencies.push(key);
    const repository = textAt(dependency, 'repository');
    const home = beside(
      folder,
      repository.startsWith('file://') ? repository.slice('file://'.length) : `charts/${name}`,
    );
    if (isChart(checkout, home)) {
      // With its nulls, which take the dependency's own defaults away too.
      const own = merge(fieldsAt(defaults, key), fieldsAt(given.values, key), {
        global: fieldsAt(values, 'global'),
      });
      const local = readChart(checkout, checkout.folder(home), { values: own }, depth + 1);
      chart.local.set(key, local);
      // Conditions and the parent's templates see a dependency's defaults too.
      values[key] = local.values;
    }
    return { key, dependency };
  });
  for (const { key } of dependencies.filter(({ dependency }) => !isWanted(dependency, values))) {
    values[key] = { enabled: false };
    chart.local.delete(key);
  }
  return chart;
}

/** In Helm, null takes a default away. */
function over(defaults: Fields, given: Fields): Fields {
  const entries = Object.entries({ ...defaults, ...given }).flatMap(([key, value]) => {
    const [below, above] = [at(defaults, key), at(given, key)];
    if (above === null && below !== undefined) return [];
    return [[key, isFields(below) && isFields(above) ? over(below, above) : value]];
  });
  return Object.fromEntries(entries);
}

/** Helm takes all that is in `charts/`, listed or not. Old charts list theirs in a file of its own. */
function dependenciesOf(checkout: Checkout, folder: string, about: Fields): unknown[] {
  const [old, home] = [posix.join(folder, 'requirements.yaml'), posix.join(folder, 'charts')];
  const listed = listAt(checkout.isFile(old) ? checkout.fields(old) : about, 'dependencies');
  const present = (checkout.find(home)?.isFolder ? [...checkout.walk(home, () => false)] : [])
    .filter(({ path, isFolder }) => isFolder || path.endsWith('.tgz'))
    .map(({ path }) => posix.basename(path).replace(/-v?\d+\.\d.*\.tgz$/, ''))
    .filter((name) => !listed.some((dependency) => textAt(dependency, 'name') === name));
  return [...listed, ...present.map((name) => ({ name }))];
}

/** The first condition that is set decides. Without one, any tag that is on does. */
function isWanted(dependency: unknown, values: Fields): boolean {
  // Helm passes over a condition or a tag that is not a boolean.
  const isSet = (value: unknown) => typeof value === 'boolean';
  const condition = textAt(dependency, 'condition')
    .split(',')
    .map((path) => at(values, ...path.trim().split('.')))
    .find(isSet);
  const tags = listAt(dependency, 'tags')
    .map((tag) => at(values, 'tags', String(tag)))
    .filter(isSet);
  return condition ?? (tags.length === 0 || tags.includes(true));
}

export function templateFiles(checkout: Checkout, { folder }: Chart): string[] {
  const templates = posix.join(folder, 'templates');
  return checkout.find(templates)?.isFolder
    ? checkout.files(templates).filter((path) => /\.(?:ya?ml|tpl|json)$/.test(path))
    : [];
}
