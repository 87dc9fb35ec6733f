import { defineConfig } from 'vitest/config';

// For `npm run mutate`, which runs the tables once for each mutant: no bundle, no set-up, and modules loaded once.
export default defineConfig({ test: { include: ['test/plan/tables/*.test.js'], isolate: false } });
