import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { svelte2tsx } from 'svelte2tsx';
import ts from 'typescript';
import { expect, test } from 'vitest';

const fixture = (name) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url)).replaceAll('\\', '/');

test("the declarations in dist/ fit other libraries' types, and infer through them", () => {
  // The component as svelte-check sees it, with uses that fail unless the elements have been inferred.
  const component = readFileSync(fixture('Counter.svelte'), 'utf8').replace(
    '</script>',
    '// @ts-expect-error\n$count.length;\n// @ts-expect-error\n$label.toFixed();\n</script>',
  );
  const generated = fixture('Counter.svelte.ts');
  const { code } = svelte2tsx(component, { filename: 'Counter.svelte', isTsFile: true, mode: 'ts' });
  const shims = ['svelte-shims-v4', 'svelte-jsx-v4'].map((name) =>
    createRequire(import.meta.url).resolve(`svelte2tsx/${name}.d.ts`),
  );

  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === generated ? code : readFile(path));
  const program = ts.createProgram([fixture('types.ts'), generated, ...shims], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});
