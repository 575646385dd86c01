import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

function errorsIn(file) {
  const program = ts.createProgram([resolve(import.meta.dirname, file)], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
}

test('the published types of rx() accept and refuse what they should', () => {
  expect(errorsIn('rx.types.ts')).toBe('');
});
