import { defineConfig } from 'vitest/config';

// The checks of the package as users get it. They install from the registry, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['test/package/*.check.js'],
    globalSetup: 'test/package/projects.js',
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
