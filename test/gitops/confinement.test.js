import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { object, toYaml } from '../support/manifests.js';
import { a } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { has } from '../support/tools.js';
import { checkout, deployed, site } from './argo-support.js';
import { apps, configMap, ks, siteAt, syncRoot, watchedKubectl } from './flux-support.js';

const BLOG = { 'apps/blog.yaml': site('blog') };
const PUBLISHED = [a('blog.example.com')];
const building = (kustomization, files, ...beside) =>
  apps(
    {},
    { ...BLOG, 'apps/kustomization.yaml': { resources: ['blog.yaml'], ...kustomization }, ...files },
    ...beside,
  );
const plugin = (apiVersion, kind, fields) => stringify(object(apiVersion, kind, 'config', fields));

/** Every field of a kustomization that can name a file. */
const FIELDS = {
  resources: (path) => ({ resources: [path] }),
  'Resources, in another case': (path) => ({ resources: undefined, Resources: [path] }),
  bases: (path) => ({ bases: [path] }),
  components: (path) => ({ components: [path] }),
  crds: (path) => ({ crds: [path] }),
  configurations: (path) => ({ configurations: [path] }),
  openapi: (path) => ({ openapi: { path } }),
  patches: (path) => ({ patches: [{ path }] }),
  patchesStrategicMerge: (path) => ({ patchesStrategicMerge: [path] }),
  patchesJson6902: (path) => ({ patchesJson6902: [{ path, target: { name: 'blog' } }] }),
  replacements: (path) => ({ replacements: [{ path }] }),
  configMapGenerator: (path) => ({ configMapGenerator: [{ name: 'a', files: [`key=${path}`] }] }),
  secretGenerator: (path) => ({ secretGenerator: [{ name: 'a', envs: [path] }] }),
  generators: (path) => ({ generators: [path] }),
  transformers: (path) => ({ transformers: [path] }),
  'a built-in transformer': (path) => ({ transformers: [plugin('builtin', 'PatchTransformer', { path })] }),
  helmCharts: (path) => ({ helmCharts: [{ name: 'a', repo: 'oci://127.0.0.1:1/a', valuesFile: path }] }),
};

/** One Kustomization for each of those fields. */
function everyField(path) {
  const folders = Object.values(FIELDS).map((field, index) => [`k${index}`, field(path)]);
  return apps(
    {},
    {
      ...BLOG,
      ...Object.fromEntries(folders.map(([name, fields]) => [`${name}/kustomization.yaml`, fields])),
    },
    ...folders.map(([name]) => ks(name)),
  );
}

describe.skipIf(!has('kubectl'))('gitops', () => {
  describe('uses no network', () => {
    async function listening() {
      const seen = { connections: 0 };
      const server = createServer((_, response) => response.end(toYaml([site('remote')])));
      server.on('connection', () => seen.connections++).listen(0, '127.0.0.1');
      await once(server, 'listening');
      onTestFinished(() => server.close());
      return Object.assign(seen, { host: `127.0.0.1:${server.address().port}` });
    }

    test('whichever field has the URL', async () => {
      const server = await listening();
      const { names } = await deployed(everyField(`http://${server.host}/site.yaml`));
      expect([names, server.connections]).toEqual([['blog in default'], 0]);
    });

    test('and lists remote bases, without their credentials', async () => {
      const server = await listening();
      const { host } = server;
      const resources = [
        'blog.yaml',
        `http://me:hunter2@${host}/a.yaml?token=hunter2`,
        `ssh://git@${host}/b//c?ref=v1`,
      ];
      const patches = [{ patch: stringify(configMap('only-remote', { a: 'b' })) }];
      expect(await deployed(building({ resources, patches }))).toMatchObject({
        names: ['blog in default'],
        errors: [],
        notes: [expect.stringContaining(`not published: http://${host}/a.yaml, ssh://${host}/b//c.`)],
      });
      expect(server.connections).toBe(0);
    });
  });

  describe('runs no plugin', () => {
    test.for([
      [
        'generators',
        'Mine',
        { code: 0, records: PUBLISHED, warnings: [expect.stringContaining('plugin Mine')] },
      ],
      ['transformers', 'Mine', { code: 0, records: [], warnings: [expect.stringContaining('plugin Mine')] }],
      ['validators', 'Mine', { code: 0, records: PUBLISHED }],
      ['generators', 'ksops', { code: 0, records: PUBLISHED, warnings: [] }],
    ])('under %s: %s', async ([field, kind, result]) => {
      const mark = join(scratch(), 'ran');
      const annotations = { 'config.kubernetes.io/function': 'exec:\n  path: ./plugin.sh\n' };
      const cwd = checkout(
        building(
          { [field]: ['plugin.yaml'] },
          {
            'apps/plugin.yaml': plugin('example.com/v1', kind, { annotations }),
            'apps/plugin.sh': `#!/bin/sh\n: > ${mark}\n`,
          },
        ),
      );
      chmodSync(join(cwd, 'apps/plugin.sh'), 0o755);
      expect(await syncRoot(cwd)).toMatchObject(result);
      expect(existsSync(mark)).toBe(false);
    });
  });

  describe('reads nothing outside the checkout', () => {
    const outside = () => scratch({ 'site.yaml': toYaml([site('outside')]) });
    const refused = (count) => ({
      code: 1,
      errors: Array(count).fill(expect.stringContaining('is outside the checkout')),
    });

    test.for([
      ['an absolute path', (folder) => join(folder, 'site.yaml')],
      ['a path that climbs out', (folder) => `../../${basename(folder)}/site.yaml`],
      ['a link to a file', () => '../link.yaml'],
      ['a link to a folder', () => '../link/site.yaml'],
      ['a file in .git', () => '../.git/config'],
    ])('by %s, in any field', async ([, pathTo]) => {
      const folder = outside();
      const cwd = checkout(everyField(pathTo(folder)));
      symlinkSync(folder, join(cwd, 'link'));
      symlinkSync(join(folder, 'site.yaml'), join(cwd, 'link.yaml'));
      expect(await syncRoot(cwd)).toMatchObject({
        ...refused(Object.keys(FIELDS).length),
        records: PUBLISHED,
      });
    });

    test.for([
      ['a path', 'web', ''],
      ['a file in a folder without a kustomization file', 'web/link.yaml', 'site.yaml'],
      ['a kustomization file', 'web/kustomization.yaml', 'site.yaml'],
      ['.sourceignore', 'web/.sourceignore', 'site.yaml'],
    ])('by a link as %s', async ([, link, target]) => {
      const cwd = checkout(apps({}, { ...BLOG, ...(target && { 'web/a.yaml': site('a') }) }, ks('web')));
      symlinkSync(join(outside(), target), join(cwd, link));
      expect(await syncRoot(cwd)).toMatchObject({ ...refused(1), records: PUBLISHED });
    });

    test('but follows a link that stays inside', async () => {
      const cwd = checkout(apps({ path: 'link' }, BLOG));
      symlinkSync('apps', join(cwd, 'link'));
      expect(await syncRoot(cwd)).toMatchObject({ code: 0, records: PUBLISHED });
    });
  });

  test('changes nothing in the checkout, and leaves no temporary file', async () => {
    const cwd = checkout(apps({ targetNamespace: 'web' }, BLOG));
    const state = () =>
      ['.', ...readdirSync(cwd, { recursive: true })].map((path) => [
        path,
        lstatSync(join(cwd, path)).ctimeMs,
      ]);
    const [before, TMPDIR] = [state(), scratch()];
    expect(await syncRoot(cwd, { env: { TMPDIR } })).toMatchObject({ code: 0, records: PUBLISHED });
    expect([state(), readdirSync(TMPDIR)]).toEqual([before, []]);
  });

  test('gives Kustomize no token and no value of substitute', async () => {
    const log = join(scratch(), 'seen');
    const { PATH } = watchedKubectl(`{ echo "$@"; /usr/bin/env; /bin/cat */*; } >> ${log}`);
    const cwd = checkout(apps({ postBuild: { substitute: { A: 'a' } } }, { 'apps/a.yaml': siteAt('HOST') }));
    const run = await syncRoot(cwd, { substitute: 'HOST=hidden', env: { PATH, GITHUB_TOKEN: 'of-github' } });
    expect(run.records).toEqual([a('hidden.example.com')]);
    const seen = readFileSync(log, 'utf8');
    expect(seen).toContain('{HOST}');
    for (const text of [TOKEN, 'of-github', 'hidden', 'INPUT_', cwd]) expect(seen).not.toContain(text);
  });
});
