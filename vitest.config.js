import { defineConfig } from 'vitest/config';

const project = (name, include, exclude = []) => ({ extends: true, test: { name, include, exclude } });

export default defineConfig({
  test: {
    projects: [
      project('source', ['test/**/*.test.ts'], ['test/{package,browser}/**']),
      // These two need the npm registry and Chromium, so `npm test` leaves them out.
      project('package', ['test/package/*.test.ts']),
      project('browser', ['test/browser/*.test.ts']),
    ],
    // The evaluators are large and hold no state between calls, so each worker loads them once.
    isolate: false,
    maxWorkers: '100%',
    // A guard against hangs only: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    setupFiles: ['test/support/seed.ts'],
  },
});
