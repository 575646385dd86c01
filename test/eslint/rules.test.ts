import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { beforeAll, describe, expect, test } from 'vitest';
import { USER_OPTIONS } from '../../scripts/docs/entries.js';

// The built plugin lints the files in cases/, which import the built package. Each file is named for a rule, and a
// line that ends in `// ✗` is one that the rule must report, once for each mark. No other report is allowed.

const { default: elver } = createRequire(import.meta.url)('elver/eslint');
const cwd = fileURLToPath(new URL('cases', import.meta.url));
const files = readdirSync(cwd).map((name) => `${cwd}/${name}`);
const rules = Object.keys(elver.rules);
const textOf = (rule) => readFileSync(`${cwd}/${rule}.ts`, 'utf8');
const lint = (...overrideConfig) => new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
let program;
let typed;
let reports;

beforeAll(async () => {
  program = ts.createProgram(files, { ...USER_OPTIONS, types: [] });
  typed = { files: ['*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } } };
  const results = await lint(typed, elver.configs.fromSwift).lintFiles(files);
  reports = (rule) => results.find(({ filePath }) => filePath.endsWith(`${rule}.ts`)).messages;
});

test('the cases compile', () => {
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(errors.map(({ file, start, messageText }) => [file.text.slice(start, start + 60), messageText])).toEqual([]);
});

test.each(rules)('%s reports the marked lines, and no others', (rule) => {
  const lines = textOf(rule).split('\n');
  const marked = lines.flatMap((line) => (line.match(/✗/g) ?? []).map(() => `elver/${rule}: ${line}`));
  expect(marked.length).toBeGreaterThan(3);
  expect(reports(rule).map(({ ruleId, line }) => `${ruleId}: ${lines[line - 1]}`)).toEqual(marked);
});

describe('suggestions', () => {
  /** What each suggestion makes of the line that holds `code`. */
  function suggested(rule, code) {
    const text = textOf(rule);
    const { line, suggestions = [] } = reports(rule).find(({ line }) => text.split('\n')[line - 1].includes(code));
    return suggestions
      .map(({ fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]))
      .map((fixed) => fixed.split('\n')[line - 1].replace('// ✗', '').trim());
  }

  test.each([
    ['numbers.subscribe();', 'numbers.subscribe().disposedBy(bag);'],
    ['maybeWatch();', 'maybeWatch()?.disposedBy(bag);'],
    ['driver.drive(relay, log);', 'driver.drive(relay, log).disposedBy(rowBag);'],
    ['signal.emit(relay, log);', 'signal.emit(relay, log).disposedBy(this.disposeBag);'],
  ])('%s is put in the nearest bag, or voided', (code, bagged) => {
    expect(suggested('no-dropped-subscription', code)).toEqual([bagged, `void ${code}`]);
  });

  test('seconds become milliseconds, where they are written in place', () => {
    expect(suggested('no-seconds', 'delay(0.57)')).toEqual(['void numbers.delay(570);']);
    expect(suggested('no-seconds', 'delay(PAUSE)')).toEqual([]);
  });
});

describe('configurations', () => {
  test('recommended leaves the habits of Swift alone, and can stand beside the plugin itself', async () => {
    const results = await lint(typed, { plugins: { elver } }, elver.configs.recommended).lintFiles(files);
    const heard = new Set(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)));
    expect([...heard]).toEqual([
      'elver/no-dropped-sequence',
      'elver/no-dropped-subscription',
      'elver/no-inline-sequence',
    ]);
  });

  test('without type information, TypeScript is refused and a script is passed over', async () => {
    const eslint = lint({ files: ['*.ts'], languageOptions: { parser: tseslint.parser } }, elver.configs.recommended);
    await expect(eslint.lintText('a.subscribe();', { filePath: 'a.ts' })).rejects.toThrow('projectService');
    expect((await eslint.lintText('a.subscribe();', { filePath: 'a.js' }))[0].messages).toEqual([]);
  });
});
