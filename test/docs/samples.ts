import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import MarkdownIt from 'markdown-it';

const LANGUAGES = {
  ts: 'ts',
  typescript: 'ts',
  js: 'ts',
  javascript: 'ts',
  tsx: 'tsx',
  jsx: 'tsx',
  vue: 'ts',
  svelte: 'ts',
};
const GENERATED = /^docs\/(reference|\.vitepress)\//;
const DOC_COMMENT = /\/\*\*[\s\S]*?\*\//g;

export function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .map((file) => join(folder, file).replaceAll(sep, '/'))
    .filter((file) => file.endsWith(ending) && !GENERATED.test(file))
    .sort();
}

/** The code blocks of a Markdown text that begins at `firstLine` of `file`. Of a component, only the script counts. */
export function samplesIn(text, file, firstLine = 1) {
  return new MarkdownIt().parse(text, {}).flatMap(({ type, info, content, map }) => {
    const [language, ...flags] = info.split(/[\s{]+/);
    if (type !== 'fence' || !Object.hasOwn(LANGUAGES, language) || flags.includes('ignore')) return [];
    const isComponent = language === 'vue' || language === 'svelte';
    const code = isComponent ? content.match(/<script.*>([\s\S]*?)<\/script>/)?.[1] : content;
    if (!code) return [];
    const stated = [...code.matchAll(/\/\/ → ?(.*)$/gm)].map(([, line]) => line);
    // A sample that begins with a comment such as `// model.ts` can be imported by the others of its page.
    const name = code.match(/^\/\/ ([\w.-]+\.tsx?)\b/)?.[1];
    return { file, name, place: `${file}:${firstLine + map[0]}`, extension: LANGUAGES[language], code, stated };
  });
}

export function manualSamples(pages) {
  return pages.flatMap((file) => samplesIn(readFileSync(file, 'utf8'), file));
}

export function commentSamples() {
  return filesIn('src', '.ts').flatMap((file) => {
    const source = readFileSync(file, 'utf8');
    return [...source.matchAll(DOC_COMMENT)].flatMap(({ 0: comment, index }) =>
      samplesIn(comment.replace(/^ *\* ?/gm, ''), file, source.slice(0, index).split('\n').length),
    );
  });
}

/** Whether a doc comment's example runs as in the playground: in virtual time, with its last expression subscribed. */
export function isVirtual({ file }) {
  return !/^src\/(inspect|lit|react|testing|vue|web|worker)\//.test(file);
}
