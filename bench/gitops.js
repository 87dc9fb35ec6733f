import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { gateway, httpRoute, object, variable } from '../test/support/manifests.js';
import { HOME, zoneText } from '../test/support/records.js';
import { has, TOOL_ENV } from '../test/support/tools.js';
import { folder, medians, printRow, printTargets, timeAction, timeProcess, versus } from './measure.js';

function toKustomization(name, path) {
  return object('kustomize.toolkit.fluxcd.io/v1', 'Kustomization', `flux-system/${name}`, {
    spec: {
      path,
      targetNamespace: name,
      components: ['../../components/backup'],
      commonMetadata: { labels: { 'app.kubernetes.io/name': name } },
      postBuild: { substitute: { APP: name }, substituteFrom: [{ kind: 'ConfigMap', name: 'settings' }] },
      sourceRef: { kind: 'GitRepository', name: 'flux-system' },
    },
  });
}

/** Every other app has its route in Helm values. The others have it in a file, beside their workload. */
function appFiles(name, index) {
  const route = httpRoute(name, `${variable('APP')}.${variable('DOMAIN')}`, ['network/public']);
  const env = Array.from({ length: 20 }, (_, n) => ({ name: `SETTING_${n}`, value: `${name}-${n}` }));
  const containers = [{ name, image: `registry.example.com/${name}:1.0.0`, env }];
  const objects =
    index % 2 === 0
      ? [
          object('helm.toolkit.fluxcd.io/v2', 'HelmRelease', name, {
            spec: { values: { containers, route: { main: route.spec } } },
          }),
        ]
      : [route, object('apps/v1', 'Deployment', name, { spec: { template: { spec: { containers } } } })];
  const files = [...objects, object('v1', 'Service', name, { spec: { ports: [{ port: 80 }] } })].map(
    (item) => [`${item.kind.toLowerCase()}.yaml`, item],
  );
  const kustomization = {
    resources: files.map(([file]) => file),
    configMapGenerator: [{ name, literals: ['TZ=UTC'] }],
  };
  return [...files, ['kustomization.yaml', kustomization]];
}

/** Writes a repository in the usual form of a home lab, and gives the path of each Kustomization. */
function writeRepository(root, count) {
  const names = Array.from({ length: count }, (_, index) => `app${index}`);
  const files = [
    ['.git/HEAD', ''],
    [
      'cluster/settings.yaml',
      object('v1', 'ConfigMap', 'flux-system/settings', { data: { DOMAIN: 'example.com' } }),
    ],
    ['cluster/gateway.yaml', gateway('network/public')],
    [
      'components/backup/kustomization.yaml',
      { apiVersion: 'kustomize.config.k8s.io/v1alpha1', kind: 'Component', resources: ['claim.yaml'] },
    ],
    ['components/backup/claim.yaml', object('v1', 'PersistentVolumeClaim', variable('APP'))],
    ...names.flatMap((name, index) => [
      [`cluster/${name}.yaml`, toKustomization(name, `./apps/${name}`)],
      ...appFiles(name, index).map(([file, content]) => [`apps/${name}/${file}`, content]),
    ]),
  ];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), stringify(content));
  }
  return names.map((name) => join(root, 'apps', name));
}

/** A first run into a zone file, and one `kubectl kustomize` after another on the same paths. Needs kubectl. */
async function measureGitops(count, runs) {
  const [root, zone] = [join(folder, `repository-${count}`), join(folder, 'zone')];
  const paths = writeRepository(root, count);
  // The folder of kubectl alone, so that a kustomize elsewhere is not taken.
  const PATH = TOOL_ENV.PATH.split(':').find((place) => existsSync(join(place, 'kubectl')));
  const run = async () => {
    writeFileSync(zone, zoneText('example.com', []));
    const inputs = {
      provider: 'zonefile',
      'zone-file': zone,
      'ipv4-fixed-address': HOME,
      gitops: join(root, 'cluster'),
    };
    const measured = await timeAction(inputs, { PATH });
    if (readFileSync(zone, 'utf8').split(HOME).length !== count + 1)
      throw new Error('The records are wrong after "gitops".');
    return measured;
  };
  const oneByOne = async () => {
    let ms = 0;
    for (const path of paths)
      ms += (await timeProcess('kubectl', ['kustomize', path], { PATH, HOME: folder })).ms;
    return { ms };
  };
  const [ours, kubectl] = await medians(runs, [run, oneByOne]);
  return { ours, kubectl };
}

export async function report({ quick }) {
  if (!has('kubectl')) return console.log('\nThe Flux repository is left out: kubectl is missing.');
  const { ours, kubectl } = await measureGitops(100, quick ? 1 : 3);
  printTargets('GitOps: targets');
  printRow(
    '100 Flux Kustomizations, against one `kubectl kustomize` after another',
    'at most 0.18×, under 250 MB',
    `${versus(ours, kubectl)}, ${Math.round(ours.megabytes)} MB`,
  );
}
