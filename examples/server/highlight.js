import { existsSync, readFileSync } from 'node:fs';
import { codeToTokens, createCssVariablesTheme } from 'shiki';

const theme = createCssVariablesTheme({ variablePrefix: '--code-' });

/** An example's file, such as `todo/view.ts`, as lines of coloured runs of text. */
export async function highlight(path) {
  const lang = path.match(/^[\w-]+\/[\w-]+\.(tsx?|html)$/)?.[1];
  const file = lang && new URL(`../${path}`, import.meta.url);
  if (!file || !existsSync(file)) return undefined;
  const { tokens } = await codeToTokens(readFileSync(file, 'utf8').trimEnd(), {
    lang,
    theme,
    tokenizeTimeLimit: 0,
  });
  return tokens.map((line) => line.map(({ content, color }) => ({ text: content, color })));
}
