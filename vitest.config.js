import { defaultExclude, defineConfig } from 'vitest/config';

/** What `npm test` leaves to `npm run test:all`. */
const SLOW = [
  '**/*.slow.test.js',
  'test/apply/interleavings.test.js',
  'test/apply/soak.test.js',
  'test/net/limits.test.js',
];

export default defineConfig(({ mode }) => {
  const quick = mode === 'quick';
  // test/support/tools.js reads this, in the global setup and in each worker.
  process.env.QUICK_TESTS = String(quick);
  return {
    test: {
      include: ['test/**/*.test.js'],
      exclude: quick ? [...defaultExclude, ...SLOW] : defaultExclude,
      globalSetup: 'test/support/global-setup.js',
      setupFiles: 'test/support/setup.js',
      // Most of a test's time is spent waiting for a process, so no core needs to be kept free.
      maxWorkers: '100%',
      // Generous, so that a slow machine fails no test. Speed is measured in bench/.
      testTimeout: 180_000,
      hookTimeout: 60_000,
    },
  };
});
