import { dataOf } from './flux/variables.ts';
import { readRelease } from './helm-values/index.ts';
import { setValue } from './helm-values/set.ts';
import type { Context, Controller } from './repository/context.ts';
import { type Fields, merge, parseFields } from './repository/data.ts';
import { describe, kindOf, type Manifest, nameOf, namespaceOf, readAs } from './repository/manifest.ts';
import { block, fields, list, mapping, text, textMap } from './repository/schema.ts';

const Spec = fields({
  chart: text,
  targetNamespace: text,
  valuesContent: block,
  values: mapping,
  valuesSecrets: list(fields({ name: text, keys: list(text) })),
  set: textMap,
});

/** k3s's HelmChart, and the HelmChartConfig that adds to one. Alone, that is for a chart that k3s brings itself. */
export const k3sChart: Controller = (manifest, context) => {
  const [name, home] = [nameOf(manifest), namespaceOf(manifest)];
  const isConfig = kindOf(manifest) === 'HelmChartConfig';
  const other = context.find(isConfig ? 'HelmChart' : 'HelmChartConfig', home, name, manifest);
  if (isConfig && other) return [];

  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const unread: string[] = [];
  const layers = [manifest, other].flatMap((owner) => (owner ? valuesOf(owner, context, unread) : []));
  const values = [...spec.set].reduce((all, [path, value]) => setValue(all, path, value), merge(...layers));
  const namespace = spec.targetNamespace || home;
  const chart = spec.chart.split('/').at(-1) || name;
  const incomplete = unread[0] && `the values in ${unread[0]} cannot be read`;
  const owner = { name, namespace: home };
  for (const source of unread) context.passOver(`the values in ${source}`);
  return readRelease({ name, namespace, chart, values, place: manifest.place, owner, incomplete }, context);
};

/** Later ones win. The Secrets that cannot be read are added to `unread`. */
function valuesOf(owner: Manifest, context: Context, unread: string[]): Fields[] {
  const { valuesContent, values, valuesSecrets } = readAs(Spec, owner.body.spec, 'spec');
  const secrets = valuesSecrets.flatMap(({ name, keys }) => {
    const label = `Secret ${namespaceOf(owner)}/${name}`;
    const source = context.find('Secret', namespaceOf(owner), name, owner);
    return keys.flatMap((key) => {
      const content = source && dataOf(source).values.get(key);
      if (content === undefined) unread.push(label);
      return content === undefined ? [] : [parseFields(content, `${key} of ${label}`)];
    });
  });
  return [parseFields(valuesContent, `valuesContent of ${describe(owner)}`), values, ...secrets];
}
