import { expect, test } from 'vitest';
import { prepare } from '../../../src/desired/kubernetes/declare/index.ts';
import { readSelection, SELECTION_SETTINGS } from '../../../src/desired/kubernetes/declare/settings.ts';
import { parseManifest } from '../../../src/manifests/read.ts';
import { SettingsReader } from '../../../src/settings/reader.ts';
import { toYaml } from '../../support/manifests.js';
import { HOME } from '../../support/records.js';

/** What the objects declare. `reading` may say that they are `deployed`, or `incomplete`. */
export async function declared(objects, inputs = {}, reading = {}) {
  const reader = new SettingsReader(SELECTION_SETTINGS, inputs);
  expect(reader.faults).toEqual([]);
  const allowPrivate = 'allow-private-address' in inputs;
  const findings = { errors: [], warnings: [] };
  const parsed = parseManifest(Buffer.from(toYaml(objects)), 'objects.yaml');
  const declare = await prepare(
    [
      {
        source: reading.deployed ? 'gitops' : 'files',
        objects: parsed,
        errors: [],
        warnings: [],
        ...reading,
      },
    ],
    readSelection(reader),
    findings,
  );
  const { sets, doubt } = declare({ addresses: [HOME], allowPrivate });
  const whyUnreadable = (resource) => {
    const { reason, unreadable } = doubt({ resource }, { name: 'any.example.org' }) ?? {};
    return unreadable ? reason : undefined;
  };
  const incomplete = whyUnreadable('ingress/any/other');
  const resources = parsed.flatMap(({ kind, namespace, name }) =>
    kind === 'node' ? `node/${name}` : `${kind === 'dnsendpoint' ? 'crd' : kind}/${namespace}/${name}`,
  );
  const lines = sets
    .filter(({ onlyIfOwned }) => !onlyIfOwned)
    .flatMap(({ name, type, values }) => values.map((value) => `${name} ${type} ${value}`));
  return {
    sets,
    lines: [...new Set(lines)].sort(),
    frozen: resources.filter((resource) => whyUnreadable(resource) !== incomplete),
    incomplete,
    ...findings,
  };
}

/** Each case is a title, the objects, the records that they declare, and any inputs. */
export function declares(cases, more) {
  test.for(cases)('%s', async ([, objects, lines, inputs]) =>
    expect(await declared(objects, inputs)).toMatchObject({ lines, errors: [], ...more }),
  );
}

/** A zone's records without their claims. */
export const recordsIn = (api) => api.lines().filter((line) => !/heritage=|clouddns_nat_|;tenant/.test(line));
