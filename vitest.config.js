import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    setupFiles: 'test/support/setup.js',
    // Most of a test's time is spent waiting for a process, so no core needs to be kept free.
    maxWorkers: '100%',
    // Generous, so that a slow machine fails no test. Speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 60_000,
  },
});
