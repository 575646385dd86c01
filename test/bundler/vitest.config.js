import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// The proof of `elver/bundler`, with the real bundlers and the built package. It is too slow for `npm test`.

const common = { testTimeout: 60_000, hookTimeout: 180_000, server: { deps: { external: [/\/dist\//] } } };
const shakenGallery = fileURLToPath(new URL('shaken-gallery.js', import.meta.url));

export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: 'builds', include: ['test/bundler/*.check.js'] } },
      {
        // The gallery's own tests, on examples that have each been built by itself.
        resolve: { alias: [{ find: /^.*\/server\/gallery\.js$/, replacement: shakenGallery }] },
        test: {
          ...common,
          name: 'gallery',
          include: ['test/examples/gallery.test.ts'],
          testNamePattern: /^(?!the shell|the server)/,
        },
      },
    ],
  },
});
