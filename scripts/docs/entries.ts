import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { entries as published } from '../entries.js';

/** An entry point of the built package. */
export interface Entry {
  /** What users import, such as `elver/web`. */
  readonly name: string;
  /** Each exported name, and what it stands for. */
  readonly exports: Map<string, ts.Symbol>;
}

/** The options of a strict project that uses the package. */
export const USER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['es2023', 'esnext.disposable', 'dom', 'dom.iterable', 'dom.asynciterable'].map((lib) => `lib.${lib}.d.ts`),
  types: ['node'],
};

/** Reads the declarations in dist/, which is what users get. */
export function readEntries(): { entries: Entry[]; checker: ts.TypeChecker } {
  const files = published.flatMap(({ specifier, types }) =>
    existsSync(types) ? { name: specifier, file: resolve(types) } : [],
  );
  const program = ts.createProgram(
    files.map(({ file }) => file),
    { ...USER_OPTIONS, types: [] },
  );
  const checker = program.getTypeChecker();
  const entries = files.map(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    const symbols = checker.getExportsOfModule(module);
    return { name, exports: new Map(symbols.map((symbol) => [symbol.name, original(checker, symbol)])) };
  });
  return { entries, checker };
}

/** What an imported or re-exported name stands for. */
export function original(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
