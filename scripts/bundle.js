// Builds dist/ with ncc: a launcher for each front end, and one set of chunks that both load on demand.
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'oxc-minify';
import { contentsText, sourcesByChunk } from './contents.js';
import { licenceText } from './licences.js';

/**
 * Imports that libraries make and we never reach, as they write them. ncc would bundle each, and runs would load it.
 * A text between slashes is a regular expression.
 */
const LEFT_OUT = [
  // The Actions toolkit's HTTP client, at four times the size of all that a plain run loads.
  'undici',
  // What @actions/core needs to start programs and to ask for an ID token.
  '@actions/exec',
  './oidc-utils.js',
  // Every product in Cloudflare's full client: 3 MB. We import zones and DNS records by their own paths.
  '/^\\./resources/.*\\.mjs$/',
  // What @azure/identity needs to sign in with a browser.
  'open',
  // The HTTP client of Google's sign-in library, which is given ours.
  'node-fetch',
  // zod's messages in other languages.
  '../locales/index.js',
];

const launcher = (chunks, frontEnd) => `require('${chunks}/index.js').${frontEnd}();\n`;

/** ncc's own minifier skips the chunks. This one also drops the code that webpack has marked as unused. */
async function minified(name, source) {
  const { code, errors } = await minify(name, source.toString(), {
    compress: { target: 'node20' },
    mangle: { keepNames: { class: true, function: false } },
  });
  if (errors.length > 0) throw new Error(`${name}: ${errors[0].message}`);
  return code;
}

async function write(path, content, mode) {
  await mkdir(dirname(join('dist', path)), { recursive: true });
  await writeFile(join('dist', path), content, { mode });
}

const { code, assets, stats } = await ncc(resolve('scripts/entry.js'), {
  // Node starts CommonJS sooner than a module.
  esm: false,
  // A package's ES modules can be cut down to what we import. Its CommonJS cannot.
  mainFields: ['module', 'main'],
  externals: Object.fromEntries(LEFT_OUT.map((request) => [request, './left-out.js'])),
  // "npm run typecheck" checks the types.
  transpileOnly: true,
  cache: false,
  quiet: true,
});

const sources = sourcesByChunk(stats.compilation);
const chunks = { ...assets, 'index.js': { source: code } };
const strays = Object.keys(chunks).filter((name) => !sources.has(name));
if (strays.length > 0) throw new Error(`ncc copied files that are not code: ${strays.join(', ')}`);

await rm('dist', { recursive: true, force: true });
await Promise.all([
  ...Object.entries(chunks).map(async ([name, { source }]) =>
    write(`chunks/${name}`, await minified(name, source)),
  ),
  write('chunks/left-out.js', await readFile('scripts/left-out.cjs')),
  write('chunks/contents.json', contentsText(sources)),
  write('index.js', launcher('./chunks', 'action')),
  write('cli/index.js', `#!/usr/bin/env node\n${launcher('../chunks', 'cli')}`, 0o755),
  write('package.json', '{ "type": "commonjs" }\n'),
  write('licenses.txt', await licenceText([...sources.values()].flat())),
]);
