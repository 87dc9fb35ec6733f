import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { scratch } from './scratch.js';

/** Starts from an empty environment, in which every default endpoint is a closed loopback port. */
export const BASE_ENV = {
  CLOUDFLARE_BASE_URL: 'http://127.0.0.1:1',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:1',
  GITHUB_API_URL: 'http://127.0.0.1:1',
  AZURE_AUTHORITY_HOST: 'http://127.0.0.1:1',
  AZURE_RESOURCE_MANAGER_ENDPOINT: 'http://127.0.0.1:1',
  CLOUDSDK_API_ENDPOINT_OVERRIDES_DNS: 'http://127.0.0.1:1',
  AWS_EC2_METADATA_DISABLED: 'true',
  METADATA_SERVER_DETECTION: 'none',
};

function start(entry, args, { env, cwd = scratch(), input, onStart, bundle = inject('bundle') }) {
  const node = process.env.BUNDLE_NODE ?? process.execPath;
  const child = spawn(node, [join(bundle, entry), ...args], {
    cwd,
    env: { ...BASE_ENV, HOME: cwd, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.end(input);
  onStart?.(child, output);
  return once(child, 'close').then(([code]) => ({ code, ...output }));
}

export function runCli(args, options = {}) {
  return start('cli/index.js', args, options);
}

/** Runs the action as the runner does, and collects all that it leaves behind. */
export async function runAction(inputs, options = {}) {
  const folder = scratch({ output: '', summary: '' });
  const env = {
    GITHUB_OUTPUT: join(folder, 'output'),
    GITHUB_STEP_SUMMARY: join(folder, 'summary'),
    RUNNER_TEMP: folder,
    ...Object.fromEntries(
      Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    ...options.env,
  };
  const run = await start('index.js', [], { ...options, env });
  const written = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
  const outputs = Object.fromEntries(Array.from(written, ([, name, , value]) => [name, value]));
  const commands = (kind) =>
    Array.from(run.stdout.matchAll(new RegExp(`^::${kind}::(.*)`, 'gm')), (match) => match[1]);
  return {
    ...run,
    outputs,
    // The runner does not show the command that tells it a secret.
    log: run.stdout.replace(/^::add-mask::.*\n/gm, '') + run.stderr,
    errors: commands('error'),
    warnings: commands('warning'),
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
    plan: outputs['plan-file'] && JSON.parse(readFileSync(outputs['plan-file'], 'utf8')),
  };
}

export function reasonFor(run, name, type = 'A') {
  return run.plan.entries.find((entry) => entry.name === name && entry.type === type)?.reason;
}
