// Builds dist/, or the folder given as the argument.
//
// ncc removes no dead code, so esbuild shakes the tree first. That halves the start-up time.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { build } from 'esbuild';
import { licenceText } from './licences.js';

const ENTRIES = { '': 'src/action/index.ts', cli: 'src/cli/index.ts' };
const STAGE = '.build';

// The toolkit does not say that it is free of side effects, so @actions/core would bring in an HTTP client
// that we never call, four times the size of the whole action.
const pureToolkit = {
  name: 'pure-toolkit',
  setup(plugin) {
    plugin.onResolve(
      { filter: /oidc-utils|^@actions\/(?:exec|io)$/ },
      async ({ path, resolveDir, kind, pluginData }) => {
        if (pluginData) return undefined;
        return {
          ...(await plugin.resolve(path, { resolveDir, kind, pluginData: true })),
          sideEffects: false,
        };
      },
    );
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
    plugins: [pureToolkit],
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
}

async function write(path, content, mode = 0o644) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content, { mode });
}

const dist = process.argv[2] ?? 'dist';
await Promise.all([dist, STAGE].map((folder) => rm(folder, { recursive: true, force: true })));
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
  await write(join(dist, folder, 'index.js'), code, code.startsWith('#!') ? 0o755 : 0o644);
  for (const [name, { source }] of Object.entries(assets)) await write(join(dist, folder, name), source);
}
// CommonJS, because Node starts it sooner than a module.
await write(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
await write(join(dist, 'licenses.txt'), await licenceText(sources));
