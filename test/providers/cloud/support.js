import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { failuresOf } from '../../../src/report/describe.ts';
import { AzureStandIn } from '../../stand-ins/azure.js';
import { GoogleStandIn } from '../../stand-ins/google.js';
import { BASE_ENV } from '../../support/bundle.js';
import { pass } from '../../support/in-process.js';
import { scratch, started } from '../../support/scratch.js';

export const [APP, NEW, GONE] = ['app', 'new', 'gone'].map((label) => `${label}.example.com`);

export const azureWith = (...lines) => started(new AzureStandIn({ 'example.com': lines.flat(9) }));
export const googleWith = (...lines) => started(new GoogleStandIn({ 'example.com': lines.flat(9) }));

export const CLOUDS = [
  { name: 'Azure', start: azureWith },
  { name: 'Google', start: googleWith },
];

/**
 * Does `work` with no variables of either cloud but `env`, and with no home or programs. So the credentials and the
 * `az` of whoever runs the tests are out of reach.
 */
export async function withOnly(env, work) {
  const before = { ...process.env };
  for (const name of Object.keys(before))
    if (/^(?:AZURE|GOOGLE|CLOUDSDK)_/.test(name)) delete process.env[name];
  const empty = scratch();
  Object.assign(process.env, BASE_ENV, { HOME: empty, PATH: empty }, env);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, before);
  }
}

/** One pass in this process. `failures` has what the run would report as errors. */
export async function run(api, inputs = {}, env = api.env) {
  const result = await withOnly(env, () => pass({ inputs: api.inputs, env }, inputs));
  const reasonFor = (name) =>
    result.entries.find((entry) => entry.name === name && entry.type === 'A')?.reason;
  return { ...result, failures: failuresOf(result), reasonFor };
}

/** The inputs of a page's workflow that a test can use as they are, and the page's other block of data. */
export function manualOf(provider) {
  const page = readFileSync(`docs/providers/${provider}.md`, 'utf8');
  const [workflow, role] = Array.from(page.matchAll(/^```(?:yaml|json)\n(.*?)^```/gms), ([, text]) =>
    parse(text),
  );
  const { 'ipv4-hostname': _, 'dry-run': __, ...given } = workflow.jobs.sync.steps.at(-1).with;
  const inputs = Object.fromEntries(Object.entries(given).filter(([, value]) => !value.includes('{{')));
  return { inputs, role };
}
