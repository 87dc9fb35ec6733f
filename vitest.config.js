import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    setupFiles: 'test/support/setup.js',
    // Generous, so that a slow machine fails no test. Speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 60_000,
  },
});
