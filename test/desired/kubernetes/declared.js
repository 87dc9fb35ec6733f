import { expect, test } from 'vitest';
import { prepare } from '../../../src/desired/kubernetes/declare/index.ts';
import { readSelection, SELECTION_SETTINGS } from '../../../src/desired/kubernetes/declare/settings.ts';
import { wantsOf } from '../../../src/desired/kubernetes/wants.ts';
import { parseManifest } from '../../../src/manifests/read.ts';
import { SettingsReader } from '../../../src/settings/reader.ts';
import { toYaml } from '../../support/manifests.js';
import { HOME } from '../../support/records.js';

export const parsed = (objects) => parseManifest(Buffer.from(toYaml(objects)), 'objects.yaml');

export function selectionOf(inputs) {
  const reader = new SettingsReader(SELECTION_SETTINGS, inputs);
  expect(reader.faults).toEqual([]);
  return readSelection(reader);
}

export function linesOf(sets) {
  const lines = sets
    .filter(({ onlyIfOwned }) => !onlyIfOwned)
    .flatMap(({ name, type, values }) => values.map((value) => `${name} ${type} ${value}`));
  return [...new Set(lines)].sort();
}

/** What the objects declare. `reading` may say that they are `deployed`, or give any field of a `Reading`. */
export async function declared(objects, inputs = {}, reading = {}) {
  const selection = selectionOf(inputs);
  const findings = { errors: [], warnings: [], notes: [] };
  const read = parsed(objects);
  const source = reading.deployed ? 'gitops' : 'files';
  const readings = [{ source, objects: read, errors: [], warnings: [], ...reading }];
  const declare = await prepare(readings, selection, findings);
  const producer = declare({ addresses: [HOME], allowPrivate: selection.allowPrivate });
  const whyUnreadable = (resource) => {
    const { reason, unreadable } = producer.doubt({ resource }, { name: 'any.example.org' }) ?? {};
    return unreadable ? reason : undefined;
  };
  const incomplete = whyUnreadable('ingress/any/other');
  const resources = read.flatMap(({ kind, namespace, name }) =>
    kind === 'node' ? `node/${name}` : `${kind === 'dnsendpoint' ? 'crd' : kind}/${namespace}/${name}`,
  );
  return {
    ...producer,
    lines: linesOf(producer.sets),
    frozen: resources.filter((resource) => whyUnreadable(resource) !== incomplete),
    incomplete,
    ...findings,
  };
}

function keepOnly(value, paths) {
  if (paths.some((path) => path.length === 0) || value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => keepOnly(item, paths));
  const kept = Object.entries(value).flatMap(([key, inner]) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    return below.length > 0 ? [[key, keepOnly(inner, below)]] : [];
  });
  return Object.fromEntries(kept);
}

/** What a cluster with these objects gives to a run: the kinds, namespaces and fields that it asks for. */
export async function asAsked(objects, inputs = {}) {
  const selection = selectionOf(inputs);
  const wants = wantsOf(await selection.loadKinds(), selection);
  const isFor = (want, { group, kind, namespace }) =>
    want.group === group &&
    want.kind === kind &&
    (kind === 'node' || (want.namespaces?.includes(namespace) ?? true));
  const all = parsed(objects);
  const give = (asked) =>
    all.flatMap((object) => {
      const own = asked.filter((want) => isFor(want, object));
      const paths = ['labels', 'annotations', ...own.flatMap(({ keep }) => keep)].map((path) =>
        path.split('.'),
      );
      return own.length > 0 ? { ...object, body: keepOnly(object.body, paths) } : [];
    });
  const asked = wants.filter(({ declaresAs }) => declaresAs);
  for (;;) {
    const read = give(asked);
    const more = wants.filter((want) => !asked.includes(want) && want.isNeededBy(read));
    if (more.length === 0) return { objects: read, asked };
    asked.push(...more);
  }
}

/** As `declared`, for the objects of a live cluster. */
export async function declaredLive(objects, inputs = {}, reading = {}) {
  const live = await asAsked(objects, inputs);
  return declared(objects, inputs, { source: 'cluster', objects: live.objects, ...reading });
}

/** Each case is a title, the objects, the records that they declare in files and in a cluster alike, and any inputs. */
export function declares(cases, more) {
  test.for(cases)('%s', async ([, objects, lines, inputs]) => {
    expect(await declared(objects, inputs)).toMatchObject({ lines, errors: [], ...more });
    // A cluster holds its names back until the user has chosen.
    const chosen = { 'ingress-class': '*', ...inputs };
    expect(await declaredLive(objects, chosen)).toMatchObject({ lines, errors: [] });
  });
}

/** A zone's records without their claims. */
export const recordsIn = (api) => api.lines().filter((line) => !/heritage=|clouddns_nat_|;tenant/.test(line));
