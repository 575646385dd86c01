import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { USER_OPTIONS } from '../../scripts/docs/entries.js';

/** A doc comment's example imports nothing, so this adds the exports that it uses. Those of its own entry win. */
export function withImports({ file, code }, entries) {
  const source = ts.createSourceFile('sample.tsx', code, ts.ScriptTarget.Latest);
  const declared = new Set(source.statements.flatMap(declaredNames));
  const own = entries.filter(({ name }) => file.startsWith(`${name.replace('elver', 'src')}/`)).reverse();
  const imports = [...new Set(code.match(/\w+/g))].flatMap((word) => {
    const entry = [...own, ...entries].find(({ exports }) => exports.has(word));
    return entry && !declared.has(word) ? `import { ${word} } from '${entry.name}'; ` : [];
  });
  return imports.join('') + code;
}

function declaredNames(node) {
  if (node.name && ts.isIdentifier(node.name))
    return [node.name.text, ...(ts.isImportClause(node) ? childNames(node) : [])];
  if (ts.isVariableDeclaration(node)) return declaredNames(node.name);
  return ts.isExpression(node) || ts.isBlock(node) ? [] : childNames(node);
}

function childNames(node) {
  const names = [];
  node.forEachChild((child) => void names.push(...declaredNames(child)));
  return names;
}

/** Type-checks all the samples in one program, each as a module of its own, and returns the errors of each. */
export function compile(samples) {
  const paths = samples.map(({ file, name, extension }, index) =>
    resolve(`${file}.samples`, name ?? `sample-${index}.${extension}`).replaceAll('\\', '/'),
  );
  const texts = new Map(paths.map((path, index) => [path, samples[index].code]));
  if (texts.size < paths.length) throw new Error('Two samples of one page have the same file name');
  const folders = new Set(paths.map(dirname));
  const host = ts.createCompilerHost(USER_OPTIONS);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => folders.has(path) || ts.sys.directoryExists(path);
  const program = ts.createProgram(paths, USER_OPTIONS, host);
  return paths.map((path) => {
    const source = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) =>
        `line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}
