import { join } from 'node:path';
import { vi } from 'vitest';
import { outcomeOf } from '../support/outcome.js';
import { HOME, OLD, parseLine } from '../support/records.js';
import { cloudflareWith, EXTERNAL_DNS } from '../support/sync.js';
import { TOOL_ENV } from '../support/tools.js';
import { checkout } from './argo-support.js';

/** Null leaves a file out. */
const present = (files) =>
  Object.fromEntries(Object.entries(files).filter(([, content]) => content !== null));

/** One whole run in this process. `names` are those at the home's address, and `others` the other records. */
export async function syncCommit(api, files, { gitops = 'root.yaml', ...inputs } = {}) {
  vi.stubEnv('PATH', TOOL_ENV.PATH);
  const settings = { ...EXTERNAL_DNS, 'ipv4-fixed-address': HOME, ...inputs };
  const outcome = await outcomeOf(api, { ...settings, gitops: join(checkout(present(files)), gitops) });
  const records = api.lines().filter((line) => parseLine(line).type !== 'TXT');
  const isHome = (line) => parseLine(line).value === settings['ipv4-fixed-address'];
  return {
    ...outcome,
    names: records.filter(isHome).map((line) => line.replace(/\.example\.com .*/, '')),
    others: records.filter((line) => !isHome(line)),
  };
}

export const firstSync = async (files, inputs) => syncCommit(await cloudflareWith(), files, inputs);

/** Syncs `files`, and then a commit with `changes` while the home's address changes too. Gives both runs. */
export async function afterCommit(files, changes, inputs) {
  const api = await cloudflareWith();
  const before = await syncCommit(api, files, { 'ipv4-fixed-address': OLD });
  return { api, before, after: await syncCommit(api, { ...files, ...changes }, inputs) };
}
