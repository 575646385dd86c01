import type ts from 'typescript';

/** This entry imports no module of Node's, so that it loads wherever the others do. */
declare const process: { getBuiltinModule(name: 'node:fs'): { readFileSync(path: string, encoding: 'utf8'): string } };

const verdicts = /* @__PURE__ */ new Map<string, boolean>();

/** Whether Elver declares `declaration`, under whichever name or path the package is installed. */
export function isElvers(declaration: ts.Node | undefined): boolean {
  const root = declaration?.getSourceFile().fileName.match(/^(.*)\/(?:dist|src)\//)?.[1];
  if (root === undefined) return false;
  if (!verdicts.has(root)) verdicts.set(root, packageName(root) === 'elver');
  return verdicts.get(root) === true;
}

function packageName(folder: string): unknown {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  try {
    return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).name;
  } catch {
    // The folder is not the root of a package.
    return undefined;
  }
}
