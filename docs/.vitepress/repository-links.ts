import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';

/**
 * A page may link to any file of the repository. The site holds only docs/, so there such a link becomes plain text
 * with the file's path as its title. A link to a file that does not exist is left for the dead-link check.
 */
export function linksToRepository(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('links-to-repository', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      const href = token.type === 'link_open' ? token.attrGet('href') : undefined;
      if (!href?.startsWith('../') || !env.path) continue;
      const file = resolve(dirname(env.path), href.split('#')[0]);
      if (!relative('docs', file).startsWith('..') || !existsSync(file)) continue;
      const closing = inline.slice(index).find(({ type }) => type === 'link_close');
      Object.assign(token, {
        type: 'span_open',
        tag: 'span',
        attrs: [['title', `In the repository: ${relative('.', file)}`]],
      });
      Object.assign(closing ?? {}, { type: 'span_close', tag: 'span' });
    }
  });
}
