// Builds dist/. ncc removes no dead code, so esbuild shakes the tree first.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { build } from 'esbuild';
import { licenceText } from './licences.js';

const ENTRIES = { '': 'src/action/index.ts', cli: 'src/cli/index.ts' };
const DIST = 'dist';
const STAGE = '.build';

// esbuild's modules have no `require`, which CommonJS packages use for Node's own modules.
const requiredBuiltins = {
  name: 'required-builtins',
  setup(plugin) {
    plugin.onResolve({ filter: /^[a-z]/ }, ({ path, kind }) =>
      kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

async function shake(entry, outdir) {
  const { metafile } = await build({
    entryPoints: [entry],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    metafile: true,
    minify: true,
    alias: { undici: './scripts/no-undici.js' },
    // Otherwise ncc writes the path of the build into the bundle.
    define: { 'import.meta.url': 'process.execPath' },
    plugins: [requiredBuiltins],
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
}

async function write(path, content, mode = 0o644) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content, { mode });
}

await Promise.all([DIST, STAGE].map((folder) => rm(folder, { recursive: true, force: true })));
const sources = [];
for (const [folder, entry] of Object.entries(ENTRIES)) {
  const stage = join(STAGE, folder || 'action');
  sources.push(...(await shake(entry, stage)));
  await write(join(stage, 'package.json'), '{}\n');
  const { code, assets } = await ncc(resolve(stage, 'index.js'), {
    minify: true,
    cache: false,
    quiet: true,
    esm: false,
    assetBuilds: false,
  });
  await write(join(DIST, folder, 'index.js'), code, code.startsWith('#!') ? 0o755 : 0o644);
  for (const [name, { source }] of Object.entries(assets)) await write(join(DIST, folder, name), source);
}
// CommonJS, because Node starts it sooner than a module.
await write(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
await write(join(DIST, 'licenses.txt'), await licenceText(sources));
