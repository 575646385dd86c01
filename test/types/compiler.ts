import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** A user's strict project. Without `paths`, 'elver' resolves through package.json to the declarations in dist/. */
const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.asynciterable.d.ts'],
  types: [],
};

/**
 * Compiles `texts`, a record of file names and contents, as if they were in this folder. For each file it gives the
 * errors, and the type and trailing comment of each expression statement.
 */
export function compile(texts) {
  const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');
  const byPath = new Map(Object.entries(texts).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => byPath.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...byPath.keys()], OPTIONS, host);
  return (name) => examine(program, program.getSourceFile(pathOf(name)));
}

function examine(program, file) {
  const checker = program.getTypeChecker();
  const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line + 1;
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) => ({ line: lineAt(start), message: ts.flattenDiagnosticMessageText(messageText, '\n') }),
  );
  const expressions = [];
  const visit = (node) => {
    if (ts.isExpressionStatement(node)) {
      const [comment] = ts.getTrailingCommentRanges(file.text, node.end) ?? [];
      expressions.push({
        line: lineAt(node.end),
        type: checker.typeToString(
          checker.getTypeAtLocation(node.expression),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        ),
        comment: comment ? file.text.slice(comment.pos, comment.end) : '',
      });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { errors, expressions };
}
