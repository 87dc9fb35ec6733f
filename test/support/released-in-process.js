import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { BASE_ENV } from './bundle.js';
import { releasedBundle } from './released.js';

/**
 * Runs a release's own command line in this process, for tests that need thousands of runs. Its files are loaded
 * as they were released, with a `process` whose arguments, output and exit are the test's. One run at a time.
 */

const builtIn = createRequire(import.meta.url);
const compiled = new Map();
const loaded = new Map();
let running;

const stream = (name) => ({
  on() {},
  write(text, written) {
    running[name] += text;
    written?.();
  },
});

const STAGED = {
  stdout: stream('stdout'),
  stderr: stream('stderr'),
  once() {},
  exit: (code) => running.end(code),
  get argv() {
    return running.argv;
  },
};
const stagedProcess = new Proxy(process, { get: (real, key) => (key in STAGED ? STAGED : real)[key] });

function evaluate(path) {
  if (!compiled.has(path)) {
    const source = readFileSync(path, 'utf8').replace(/^#!.*/, '');
    const parameters = ['module', 'exports', 'require', 'process', '__filename', '__dirname'];
    compiled.set(path, compileFunction(source, parameters, { filename: path }));
  }
  const module = { exports: {} };
  loaded.set(path, module);
  const require = (id) => {
    if (!id.startsWith('.')) return builtIn(id);
    const file = resolve(dirname(path), id);
    return (loaded.get(file) ?? evaluate(file)).exports;
  };
  compiled.get(path)(module, module.exports, require, stagedProcess, path, dirname(path));
  return module;
}

/** As `outcomeOf`, with the release `version`. */
export async function releasedOutcomeOf(version, backend, inputs) {
  Object.assign(process.env, BASE_ENV, backend.env);
  const flags = Object.entries({ ...backend.inputs, ...inputs })
    .filter(([, value]) => value)
    .map(([name, value]) => `--${name}=${value}`);
  const code = await new Promise((end) => {
    running = {
      argv: ['node', 'nat-dns-sync', '--run-once', '--json', ...flags],
      stdout: '',
      stderr: '',
      end,
    };
    evaluate(join(releasedBundle(version), 'cli/index.js'));
  });
  const printed = (label) =>
    Array.from(running.stderr.matchAll(new RegExp(`^${label}: (.*)`, 'gm')), ([, message]) => message);
  return { code, errors: printed('error'), warnings: printed('warning'), plan: JSON.parse(running.stdout) };
}
