import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_221, numRuns: 300 });

// Tests that run in this process must not reach for the machine's proxy, or think that they are on a runner.
for (const name of Object.keys(process.env)) {
  if (/_proxy$|^RUNNER_ENVIRONMENT$/i.test(name)) delete process.env[name];
}
