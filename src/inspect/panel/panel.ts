import { liveCount, narrow, type Snapshot } from '../snapshot.js';
import { element, setText } from './dom.js';
import { leaksView, treeView } from './origins-view.js';
import { STYLES } from './styles.js';
import { timelinesView } from './timelines-view.js';

const REFRESH_PERIOD = 200;
const SPANS = { '1 s': 1000, '10 s': 10_000, '1 min': 60_000, All: Infinity };
/** Kept from bubbling into the page, whose shortcuts and streams would take them for its own. */
const PRIVATE_EVENTS =
  'click dblclick keydown keyup keypress beforeinput input focusin focusout pointerdown pointerup pointermove mousedown mouseup mousemove';

/** False under Node, in a worker, and in an imitation of the DOM that cannot draw. */
export function canOpenPanel(): boolean {
  return typeof document === 'object' && 'adoptedStyleSheets' in document;
}

/**
 * Shows what `takeSnapshot` gives until the result is called. The panel uses the platform's own timers and listeners,
 * not Elver's, so it never shows itself.
 */
export function openPanel(takeSnapshot: () => Snapshot, filter: string): () => void {
  const panel = new Panel(takeSnapshot, filter);
  const host = document.createElement('elver-inspector');
  const shadow = host.attachShadow({ mode: 'open' });
  // A constructed sheet, since a strict CSP refuses style elements and attributes.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(panel.root);
  for (const type of PRIVATE_EVENTS.split(' ')) shadow.addEventListener(type, (event) => event.stopPropagation());

  const refresh = (): void => {
    if (!host.isConnected) {
      // Also after a router has replaced the body. As a popover it is above the page's stacking and transforms.
      (document.body ?? document.documentElement).append(host);
      panel.root.showPopover?.();
    }
    panel.refresh();
  };
  refresh();
  const timer = setInterval(refresh, REFRESH_PERIOD);
  return () => {
    clearInterval(timer);
    host.remove();
  };
}

class Panel {
  readonly root: HTMLElement;
  private readonly filter = element('input', { type: 'search', placeholder: 'Filter', ariaLabel: 'Filter' });
  private readonly span = element('select', { ariaLabel: 'Time shown' });
  private readonly pause = element('button', { type: 'button' }, 'Pause');
  private readonly fold = element('button', { type: 'button', ariaExpanded: 'true' }, 'Hide');
  private readonly body = element('div', { className: 'body', tabIndex: 0 });
  private readonly timelines = timelinesView();
  private readonly tree = treeView();
  private readonly leaks = leaksView();
  private readonly liveCount = element('span', { className: 'count' });
  private readonly leakCount = element('span', { className: 'count' });
  /** What is shown while paused. The recording goes on. */
  private frozen: Snapshot | undefined = undefined;

  constructor(
    private readonly takeSnapshot: () => Snapshot,
    filter: string,
  ) {
    this.filter.value = filter;
    for (const [name, ms] of Object.entries(SPANS)) this.span.add(new Option(name, `${ms}`, false, name === '10 s'));
    this.body.append(
      element('div', { className: 'heading' }, element('h2', {}, 'Timelines'), this.span),
      this.timelines.root,
      element('div', { className: 'heading' }, element('h2', {}, 'Likely leaks'), this.leakCount),
      this.leaks.root,
      element('div', { className: 'heading' }, element('h2', {}, 'Live subscriptions'), this.liveCount),
      this.tree.root,
    );
    const bar = element('div', { className: 'bar' }, element('b', {}, 'Elver'), this.filter, this.pause, this.fold);
    this.root = element('aside', { popover: 'manual', ariaLabel: 'Elver inspector' }, bar, this.body);
    this.pause.addEventListener('click', () => this.togglePause());
    this.fold.addEventListener('click', () => this.toggleFold());
    for (const type of ['click', 'input']) bar.addEventListener(type, () => this.refresh());
    this.span.addEventListener('change', () => this.refresh());
  }

  refresh(): void {
    if (this.body.hidden) return;
    const { timelines, origins } = narrow(this.frozen ?? this.takeSnapshot(), this.filter.value);
    const suspects = origins.filter(({ suspicion }) => suspicion);
    this.timelines.show({ timelines, span: Number(this.span.value) });
    this.leaks.show(suspects);
    this.tree.show(origins);
    setText(this.leakCount, String(suspects.length));
    setText(this.liveCount, String(liveCount(origins)));
  }

  private togglePause(): void {
    this.frozen = this.frozen ? undefined : this.takeSnapshot();
    this.pause.classList.toggle('on', Boolean(this.frozen));
    setText(this.pause, this.frozen ? 'Resume' : 'Pause');
  }

  private toggleFold(): void {
    const isFolded = this.root.classList.toggle('folded');
    this.body.hidden = this.filter.hidden = this.pause.hidden = isFolded;
    this.fold.ariaExpanded = String(!isFolded);
    setText(this.fold, isFolded ? 'Show' : 'Hide');
  }
}
