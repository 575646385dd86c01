const ATTRIBUTE = 'data-elver-virtual';
const PROPERTIES = ['--elver-row-height', '--elver-above', '--elver-below'];
const RULES = `
  [${ATTRIBUTE}] { overflow-anchor: none }
  :where([${ATTRIBUTE}] > *) { box-sizing: border-box; flex: none; height: var(--elver-row-height) }
  [${ATTRIBUTE}]::before, [${ATTRIBUTE}]::after { content: ''; display: block; flex: none; grid-column: 1 / -1 }
  :is(table, tbody)[${ATTRIBUTE}]::before, :is(table, tbody)[${ATTRIBUTE}]::after { display: table-row }
  [${ATTRIBUTE}]::before { height: var(--elver-above) }
  [${ATTRIBUTE}]::after { height: var(--elver-below) }`;

/**
 * The empty space that stands for the rows out of view. It is the container's `::before` and `::after`, so the rows are
 * its only children. A constructed style sheet is allowed by any Content-Security-Policy.
 */
export class Spacers {
  private root: DocumentOrShadowRoot | undefined = undefined;
  private sheet: CSSStyleSheet | undefined = undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly rowHeight: number,
  ) {
    container.setAttribute(ATTRIBUTE, '');
  }

  resize(above: number, below: number): void {
    [this.rowHeight, above, below].forEach((pixels, index) => {
      this.container.style.setProperty(PROPERTIES[index], `${pixels}px`);
    });
    this.followRoot();
  }

  dispose(): void {
    this.removeSheet();
    this.container.removeAttribute(ATTRIBUTE);
    for (const property of PROPERTIES) this.container.style.removeProperty(property);
  }

  /** The container may be bound first, and put in a document or a shadow root later. */
  private followRoot(): void {
    const { container } = this;
    const view = container.ownerDocument.defaultView;
    const root = container.getRootNode() as Document | ShadowRoot;
    if (!container.isConnected || !view || root.adoptedStyleSheets.includes(this.sheet as CSSStyleSheet)) return;
    this.removeSheet();
    this.sheet = new view.CSSStyleSheet();
    this.sheet.replaceSync(RULES);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.sheet];
    this.root = root;
  }

  private removeSheet(): void {
    const { root, sheet } = this;
    if (root) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  }
}
