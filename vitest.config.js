import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';

/** GitHub's workflow parser imports JSON in a way that Node refuses, so vitest loads it. */
const PARSER = '@actions/workflow-parser';
/** Its source maps name files that it does not ship, and each would get a warning. */
const withoutSourceMaps = {
  name: 'without-source-maps',
  load: (id) => (id.includes(PARSER) && id.endsWith('.js') ? readFileSync(id, 'utf8') : undefined),
};

export default defineConfig(({ mode }) => {
  const quick = mode === 'quick';
  // test/support/tools.js reads this, in the global setup and in each worker.
  process.env.QUICK_TESTS = String(quick);
  return {
    plugins: [withoutSourceMaps],
    test: {
      include: ['test/**/*.test.js'],
      exclude: quick ? [...defaultExclude, '**/*.slow.test.js'] : defaultExclude,
      globalSetup: 'test/support/global-setup.js',
      setupFiles: 'test/support/setup.js',
      server: { deps: { inline: [PARSER] } },
      // Loading the source anew for each file would take a third of the quick tests' time. setup.js tidies up instead.
      isolate: !quick,
      // Much of a test's time is spent waiting for a process or a timer, and one more worker uses that time.
      maxWorkers: availableParallelism() + (quick ? 1 : 0),
      // Generous, so that a slow machine fails no test. Speed is measured in bench/.
      testTimeout: 180_000,
      hookTimeout: 60_000,
    },
  };
});
