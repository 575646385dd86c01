// Vitest scales the frame that holds the tests, if only by 1, and over BiDi Playwright cannot click into a scaled frame.
const { document: page } = window.parent;
page.head.append(
  Object.assign(page.createElement('style'), { textContent: '[data-scale] { transform: none !important }' }),
);
