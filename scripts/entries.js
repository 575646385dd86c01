import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The package's entry points: the specifier that users import, and its files relative to the package. */
export const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([subpath, target]) => ({
    specifier: manifest.name + subpath.slice(1),
    code: target.default,
    types: target.default.replace(/js$/, 'd.ts'),
  }));
