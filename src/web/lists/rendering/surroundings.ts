import { DisposeBag } from '../../../disposables/containers.js';
import { listen } from '../../dom/listen.js';
import { isInside, rootsAround, windowOf } from './scroller.js';

/** What a list needs of the place where its container is: its style rules there, and word of what moves it. */
export class Surroundings {
  /** What belongs to the present place. */
  private readonly bag = new DisposeBag();
  private roots: readonly Node[] = [];
  private sheet: CSSStyleSheet | undefined = undefined;

  /** `onMove` is told which element or document has scrolled, if that is what happened. */
  constructor(
    private readonly container: Element,
    private readonly rules: string,
    private readonly onMove: (scrolled?: EventTarget) => void,
  ) {}

  /** The container may be bound first, and put in a document or a shadow root later, or moved to another. */
  follow(): void {
    const { container, bag, sheet } = this;
    const roots = rootsAround(container);
    const home = container.getRootNode() as Partial<DocumentOrShadowRoot>;
    const isStyled = !container.isConnected || home.adoptedStyleSheets?.includes(sheet as CSSStyleSheet) !== false;
    if (isStyled && roots.length === this.roots.length && roots.every((root) => this.roots.includes(root))) return;
    bag.clear();
    this.roots = roots;
    const onEvent = ({ type, target }: Event): void => {
      if (isInside(container, target)) this.onMove(type === 'scroll' ? (target as EventTarget) : undefined);
    };
    for (const root of roots) bag.insert(listen(root, ['scroll', 'transitionend', 'animationend'], onEvent, true));
    bag.insert(listen(windowOf(container), ['resize'], () => this.onMove()));
    if (container.isConnected && home.adoptedStyleSheets) this.adoptRules(home as DocumentOrShadowRoot);
  }

  dispose(): void {
    this.bag.dispose();
  }

  /** A constructed style sheet is allowed by any Content-Security-Policy. */
  private adoptRules(home: DocumentOrShadowRoot): void {
    const sheet = new (windowOf(this.container).CSSStyleSheet)();
    sheet.replaceSync(this.rules);
    home.adoptedStyleSheets = [...home.adoptedStyleSheets, sheet];
    this.sheet = sheet;
    this.bag.insert(() => {
      home.adoptedStyleSheets = home.adoptedStyleSheets.filter((each) => each !== sheet);
    });
  }
}
