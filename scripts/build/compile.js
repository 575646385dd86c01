import ts from 'typescript';

const HOST = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => '\n' };

/** Does what `tsc -p config` does, and gives the program, whose checker has by then worked out every type. */
export function compile(config, overrides = {}) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (problem) => fail([problem]) };
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(config, overrides, host);
  const program = ts.createProgram(fileNames, options);
  const problems = [...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (problems.length > 0) fail(problems);
  return program;
}

function fail(problems) {
  console.error(ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(problems), HOST));
  process.exit(1);
}
