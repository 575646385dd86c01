import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const RELATIVE_IMPORT = /(?<=\b(?:from|import) ')\.\.?\/[^']+/g;

const fileAt = (path) => new URL(`../${path}`, import.meta.url);
const isSource = (path) => /^[\w-]+\/[\w-]+\.\w+$/.test(path) && existsSync(fileAt(path));

/** `paths`, such as `todo/view.ts`, and then every file of the examples that they need. */
export function withImports(paths) {
  const found = new Set(paths.filter(isSource));
  for (const path of found) {
    for (const specifier of readFileSync(fileAt(path), 'utf8').match(RELATIVE_IMPORT) ?? []) {
      const named = posix.join(path, '..', specifier);
      const source = [
        named.replace(/\.js$/, '.ts'),
        named.replace(/\.js$/, '.tsx'),
        named,
      ].find(isSource);
      if (source) found.add(source);
    }
  }
  return [...found];
}
