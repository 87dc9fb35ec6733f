import { posix } from 'node:path';
import type { Checkout } from '../repository/checkout.ts';
import { type Fields, mapText } from '../repository/data.ts';
import { GOBWAS_PATH, matchesGlob } from '../repository/glob.ts';
import type { Chart } from './chart.ts';
import type { Release } from './release.ts';

/** Charts ask only to choose between old and current kinds, so any recent version does. */
const KUBE_VERSION = { Version: 'v1.35.0', GitVersion: 'v1.35.0', Major: '1', Minor: '35' };

/** What a template sees. The values are a copy, because templates change them. */
export function scopeOf({ name, namespace, chart, values }: Release): Fields {
  return {
    Release: { Name: name, Namespace: namespace || undefined, Service: 'Helm', IsInstall: true },
    Chart: { Name: chart || undefined },
    Values: mapText(values, String),
    Capabilities: {
      APIVersions: { Has: (api: unknown) => !String(api).includes('openshift') },
      KubeVersion: KUBE_VERSION,
    },
  };
}

/** A chart in the checkout sees its files too. */
export function chartScope(release: Release, { about, folder }: Chart, checkout: Checkout): Fields {
  const read = (path: unknown) => {
    const file = posix.join(folder, posix.join('/', String(path)));
    return checkout.isFile(file) ? checkout.text(file) : '';
  };
  const glob = (pattern: unknown) =>
    checkout
      .files(folder)
      .map((file) => posix.relative(folder, file))
      .filter((path) => matchesGlob(path, String(pattern), GOBWAS_PATH))
      .filter((path) => !/^(?:(?:Chart|values)\.yaml$|(?:templates|charts)\/)/.test(path));
  return {
    ...scopeOf(release),
    Chart: { Name: release.chart, Version: about.version, AppVersion: about.appVersion ?? '' },
    Files: {
      Get: read,
      Glob: (pattern: unknown) => Object.fromEntries(glob(pattern).map((path) => [path, read(path)])),
    },
  };
}
