import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { casesOf } from './tools.js';

fc.configureGlobal({ seed: 20_261_221, numRuns: casesOf(300) });

// Tests that run in this process must not use the machine's proxy or its owner's clouds, or think that they are on a
// runner. No cloud's library may look for a metadata service.
const OF_THE_MACHINE = /_proxy$|^RUNNER_ENVIRONMENT$|^(?:AWS|AZURE|CLOUDFLARE|CLOUDSDK|GOOGLE)_/i;
for (const name of Object.keys(process.env)) {
  if (OF_THE_MACHINE.test(name)) delete process.env[name];
}
Object.assign(process.env, { AWS_EC2_METADATA_DISABLED: 'true', METADATA_SERVER_DETECTION: 'none' });

// Under `npm test`, the next file runs in this same process.
const variables = { ...process.env };
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
});
