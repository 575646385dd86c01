/** The front matter of the pages that need some. It is here so that the pages read plainly in the repository. */
export const LAYOUTS: Record<string, object> = {
  'playground.md': { aside: false },
  'reference.md': { pageClass: 'names' },
  'from-rxswift.md': { pageClass: 'counterparts' },
  'from-rxjs.md': { pageClass: 'counterparts', outline: [2, 3] },
  'index.md': {
    layout: 'home',
    hero: {
      name: 'Elver',
      text: 'RxSwift for TypeScript',
      tagline:
        'Reactive streams whose promises the compiler enforces, with relays, dispose bags and bindings for the web.',
      image: { src: '/logo.svg', alt: '' },
      actions: [
        { theme: 'brand', text: 'Get started', link: '/getting-started' },
        { theme: 'alt', text: 'Playground', link: '/playground' },
        { theme: 'alt', text: 'Reference', link: '/reference' },
      ],
    },
    features: [
      {
        title: 'Traits',
        details:
          'A Single has one element, and a Driver never fails. Each operator returns the strongest trait that holds.',
        link: '/traits',
      },
      {
        title: 'Bindings',
        details: 'Controls, keyed lists and HTTP as sequences, for plain DOM or a framework.',
        link: '/view-models',
      },
      {
        title: 'Visible streams',
        details: 'Drag marbles in the playground, test in virtual time, and watch live timelines in the inspector.',
        link: '/inspector',
      },
    ],
  },
};
