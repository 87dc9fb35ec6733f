import { posix } from 'node:path';
import type { Fault } from '../../base/fault.ts';
import type { Reader } from '../repository/context.ts';
import { fieldsAt, parseAll, textAt } from '../repository/data.ts';
import { isLocalFault, Unknowable } from '../repository/faults.ts';
import {
  describe,
  EXTERNAL_DNS,
  inNamespace,
  kindOf,
  type Manifest,
  nameOf,
  namespaceOf,
} from '../repository/manifest.ts';
import { Templates } from '../template/render.ts';
import { type Chart, readChart, templateFiles } from './chart.ts';
import { manifestsInText } from './documents.ts';
import type { Release } from './release.ts';
import { chartScope, scopeOf } from './scope.ts';
import { search } from './search.ts';

/** Only templates of these kinds are worth working out. */
const DEPLOYS = /^\s*kind: *["']?(?:Application(?:Set)?|Kustomization|HelmRelease)\b/m;
const NAMES =
  /^\s*kind: *["']?(?:\w*Route\w*|Ingress|Gateway|\w*ListenerSet|VirtualService|DNSEndpoint|Namespace)\b|external-dns\./im;
/** These kinds count only when `resource-kinds` lists them, so a template that fails is no problem. */
const LISTED_KINDS = /^\s*kind: *["']?(?:HTTPProxy|Host|TCPIngress|VirtualServer|TransportServer)\b/m;

/** A template that we could not work out. */
interface Failure {
  file: string;
  /** With the helpers that it may include. */
  text: string;
  fault: Fault;
  /** It takes its objects from other files, so it may make anything. */
  isOpen: boolean;
}

/** The objects of a release that bear on names. No chart is fetched, and Helm is not run. */
export function readRelease(release: Release, reader: Reader): Manifest[] {
  const { folder, values, defaults, namespace } = release;
  const chart = folder ? readChart(reader.checkout, folder, { values, defaults }) : undefined;
  listRelease(
    chart ? { ...release, chart: textAt(chart.about, 'name'), values: chart.values } : release,
    reader,
  );
  const objects = chart ? fromChart(chart, release, reader) : fromValues(release, reader);
  return objects.map((object) => inNamespace(object, namespace));
}

export function listRelease(release: Release, reader: Reader): void {
  const { name, namespace, owner, chart, values, incomplete, place } = release;
  reader.installs({
    names: [...new Set([owner?.name ?? name, name])],
    namespaces: [...new Set([owner?.namespace ?? '', namespace])].filter(Boolean),
    chart: chart || undefined,
    values,
    incomplete,
    place,
  });
}

/** Operators' objects, such as a Grafana, describe routes and Ingresses as values do. */
export function readOperatorObject(manifest: Manifest, reader: Reader): Manifest[] {
  const found = search(fieldsAt(manifest.body, 'spec'), {
    name: nameOf(manifest),
    chart: '',
    render: (text) => text,
    parse: () => [],
    problem: (text) => reader.problem(`${describe(manifest)} (${manifest.place}): ${text}`),
  });
  return found
    .filter(({ kind, path }) => path.length > 0 && /^(?:\w+Route|Ingress|Service)$/.test(kind))
    .flatMap(({ body }) => (body ? inNamespace({ body, place: manifest.place }, namespaceOf(manifest)) : []));
}

function fromValues(
  release: Release,
  reader: Reader,
  wanted = (_kind: string, _path: readonly string[]) => true,
): Manifest[] {
  const { name, chart, values, place, dependencies = [] } = release;
  const { budget } = reader;
  const problem = (text: string) => reader.problem(`The Helm values of ${name} (${place}): ${text}`);
  const render = (text: string, path: readonly string[]) => {
    if (!text.includes('{{')) return text;
    // A dependency sees only its own part of the values.
    const [key = ''] = path;
    const own = dependencies.includes(key)
      ? { ...release, chart: key, values: { global: values.global, ...fieldsAt(values, key) } }
      : release;
    return attempt(() => new Templates({ budget }).render(text, scopeOf(own))) ?? text;
  };
  const parse = (text: string, path: readonly string[]) => {
    if (!DEPLOYS.test(text) && !NAMES.test(text)) return [];
    const documents = attempt(() =>
      parseAll(new Templates({ budget }).render(text, scopeOf(release)), place),
    );
    if (!documents)
      reader.cannotKnow(
        `an object under ${path.join('.')} of the release ${name} is a template that we cannot work out.`,
      );
    return documents ?? [];
  };
  const found = search(values, { name, chart, render, parse, problem }).filter(({ kind, path }) =>
    wanted(kind, path),
  );
  for (const { doubt, path } of found) {
    if (!doubt) continue;
    const what = `the chart's default ${doubt.what} for ${path.join('.')} of the release ${name}`;
    reader.leftToChart(doubt.name, what);
  }
  return found.flatMap(({ body }) => (body ? { body, place, fromValues: true } : []));
}

/**
 * A chart in the checkout: its own templates where we can work them out, and its values for the rest, which
 * its dependencies deploy.
 */
function fromChart(chart: Chart, given: Release, reader: Reader): Manifest[] {
  const { dependencies, local, values } = chart;
  const release = { ...given, chart: textAt(chart.about, 'name'), values, dependencies };
  const { rendered, settled, failures } = renderChart(chart, release, reader);
  const own = fromValues(
    release,
    reader,
    (kind, [key = '']) => failures.length > 0 && !dependencies.includes(key) && !settled.has(kind),
  ).filter(
    (object) =>
      !rendered.some((other) => kindOf(other) === kindOf(object) && nameOf(other) === nameOf(object)),
  );
  for (const { file, text, fault, isOpen } of failures) {
    const isCovered =
      !DEPLOYS.test(text) && (!NAMES.test(text) || own.some((object) => text.includes(kindOf(object))));
    if (isCovered && !isOpen) continue;
    const why = `${file} cannot be worked out without Helm: ${fault.message}`;
    if (fault instanceof Unknowable) reader.cannotKnow(why);
    else reader.problem(why);
  }
  return [
    ...rendered,
    ...own,
    ...fromValues(release, reader, (_, [key = '']) => dependencies.includes(key) && !local.has(key)),
    ...[...local.values()].flatMap((other) => fromChart(other, given, reader)),
  ];
}

/** `settled` has the kinds for which the templates, and not the conventions, have the last word. */
function renderChart(chart: Chart, release: Release, { checkout, budget }: Reader) {
  const files = templateFiles(checkout, chart);
  const isHelper = (file: string) => posix.basename(file).startsWith('_');
  const helpers = [...[...chart.local.values()].flatMap((other) => templateFiles(checkout, other)), ...files]
    .filter(isHelper)
    .map((file) => checkout.text(file));
  const templates = new Templates({ missing: '', budget });
  for (const text of helpers) attempt(() => templates.load(text));
  const hasAnnotations = /external-dns\.|\/hostname"/.test(JSON.stringify(chart.values));

  const rendered: Manifest[] = [];
  const failures: Failure[] = [];
  const [settled, unsettled] = [new Set<string>(), new Set<string>()];
  for (const file of files.filter((candidate) => !isHelper(candidate))) {
    const text = checkout.text(file);
    const kinds = Array.from(text.matchAll(/^kind: *["']?(\w+)/gm), ([, kind = '']) => kind);
    // A file that names no kind takes its objects from a helper, a file or the values.
    const mayMatter =
      kinds.length === 0 ||
      LISTED_KINDS.test(text) ||
      (kinds.includes('Service') && text.includes('/hostname')) ||
      (hasAnnotations && kinds.includes('Service')) ||
      (kinds.includes('Deployment') && EXTERNAL_DNS.test(text));
    if (!mayMatter && !DEPLOYS.test(text) && !NAMES.test(text)) continue;
    try {
      const objects = manifestsInText(
        templates.render(text, chartScope(release, chart, checkout)),
        file,
        budget,
      );
      rendered.push(...objects);
      for (const kind of [...kinds, ...objects.map(kindOf)]) settled.add(kind);
    } catch (error) {
      if (!isLocalFault(error)) throw error;
      // A library's helpers can make every kind, so only the values tell whether they do.
      const own = files.filter(isHelper).map((helper) => checkout.text(helper));
      const included =
        kinds.length === 0 ? [...own, ...helpers.filter((helper) => DEPLOYS.test(helper))] : [];
      for (const kind of kinds) unsettled.add(kind);
      const isOpen = kinds.length === 0 && text.includes('.Files');
      failures.push({ file, text: [text, ...included].join('\n'), fault: error, isOpen });
    }
  }
  for (const kind of unsettled) settled.delete(kind);
  return { rendered, settled, failures };
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isLocalFault(error)) return undefined;
    throw error;
  }
}
