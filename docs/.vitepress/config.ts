import { fileURLToPath } from 'node:url';
import { type DefaultTheme, defineConfig } from 'vitepress';
import { type Page, writeReference } from '../../scripts/docs/reference.js';
import { LAYOUTS } from './layouts.js';
import { linksToRepository } from './repository-links.js';

const DOCS = fileURLToPath(new URL('..', import.meta.url));
/** The path under which the site will be served. */
const BASE = process.env.DOCS_BASE ?? '/';

const MANUAL = {
  Learn: {
    'getting-started': 'Getting started',
    'core-ideas': 'Core ideas',
    traits: 'Choosing a trait',
    'view-models': 'Binding an interface',
    playground: 'Playground',
  },
  Use: {
    web: 'Controls',
    lists: 'Lists',
    http: 'HTTP',
    extras: 'Extras',
    operators: 'Writing operators',
    async: 'Promises and streams',
    frameworks: 'Frameworks',
    workers: 'Workers',
    testing: 'Testing',
    linting: 'Linting',
    inspector: 'Inspector',
    bundling: 'Bundling',
    toolchains: 'Toolchains',
  },
  Switch: { 'from-rxswift': 'From RxSwift', 'from-rxjs': 'From RxJS' },
  Understand: { guarantees: 'Guarantees', performance: 'Performance', architecture: 'Architecture' },
};

const manual = Object.entries(MANUAL).map(([text, pages]) => ({
  text,
  items: Object.entries(pages).map(([file, title]) => ({ text: title, link: `/${file}` })),
}));

function referenceSidebar(pages: readonly Page[]): DefaultTheme.SidebarItem[] {
  const sections = ['Operators', 'Entries'].map((text) => ({
    text,
    items: pages
      .filter(({ section }) => section === text)
      .map(({ title, file }) => ({ text: title, link: `/reference/${file}` })),
  }));
  return [{ text: 'All names', link: '/reference' }, ...sections];
}

export default defineConfig({
  title: 'Elver',
  description: 'RxSwift for TypeScript',
  base: BASE,
  // `npm run docs:check` finds them, in the sidebar and among the headings too.
  ignoreDeadLinks: true,
  head: [['link', { rel: 'icon', href: `${BASE}logo.svg` }]],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: (markdown) => markdown.use(linksToRepository),
  },
  transformPageData: ({ relativePath, frontmatter }) => ({ frontmatter: { ...frontmatter, ...LAYOUTS[relativePath] } }),
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!reference|playground|$)' },
      { text: 'Reference', link: '/reference', activeMatch: '^/reference' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/reference': referenceSidebar(await writeReference(`${DOCS}reference`)), '/': manual },
    search: { provider: 'local' },
    notFound: { linkLabel: 'Take me home' },
  },
  vite: { worker: { format: 'es' }, build: { target: 'es2022', chunkSizeWarningLimit: 1500 } },
});
