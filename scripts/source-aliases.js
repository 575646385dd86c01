import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** Vite aliases under which tests and examples import the package by its name, and get its source. */
export const sourceAliases = [
  { find: /^elver$/, replacement: `${source}/index.ts` },
  { find: /^elver\/(\w+)$/, replacement: `${source}/$1/index.ts` },
];
