import { runReporting } from '../../../kernel/hooks.js';
import type { Listing } from '../model/listing.js';
import type { Alignment } from '../model/types.js';
import type { Row } from './row.js';
import { type Leftover, Rows } from './rows.js';
import type { Effect, Layout, Presenter, Stage } from './stage.js';
import { isSticky } from './sticky.js';
import { activeElementNear, adoptFocus } from './user-state.js';

/** What a binding tells whoever made it. */
export interface ListOwner {
  /** A job has ended. `arrived` is its new rows, or `undefined` if it rendered nothing. */
  didPerform(arrived: readonly Row[] | undefined): void;
  didFinish(leftovers: readonly Leftover[]): void;
}

/** One live binding: it keeps a container's rows equal to the newest listing. */
export class List implements Stage {
  readonly rows: Rows;
  readonly presenter: Presenter;
  /** The listing that has been sent last. It differs from `listing` only while it waits its turn. */
  newest: Listing;
  dragged: Row | undefined = undefined;
  private readonly effects: readonly Effect[];
  /** User code runs during a job, and may ask for another or end the binding. Either waits its turn. */
  private readonly jobs: (() => void)[] = [];
  private state: 'idle' | 'rendering' | 'announcing' = 'idle';
  private isReleased = false;

  constructor(
    readonly container: HTMLElement,
    readonly layout: Layout,
    public listing: Listing,
    leftovers: readonly Leftover[],
    private readonly owner: ListOwner,
  ) {
    this.newest = listing;
    this.rows = new Rows(container, layout.kinds, leftovers);
    this.presenter = layout.present(this);
    this.effects = layout.effects.map((make) => make(this));
  }

  show(listing: Listing): void {
    this.newest = listing;
    this.perform(() => {
      if (listing !== this.newest) return;
      for (const effect of this.effects) effect.willShow?.();
      const previous = this.listing;
      this.listing = listing;
      this.presenter.show(previous);
    });
  }

  /** Scrolls to a line of the newest listing. It need not wait for those who are only being told of a render. */
  scrollTo(line: number, align: Alignment): void {
    const { newest } = this;
    const job = (): void => {
      if (newest === this.listing) this.presenter.scrollTo(line, align);
    };
    if (this.state === 'announcing' && this.jobs.length === 0 && !this.isReleased) this.run(job);
    else this.perform(job);
  }

  focusedRow(): Row | undefined {
    return this.rows.containing(activeElementNear(this.container));
  }

  /** False for a row that may be drawn away from its place: a sticky header, or one kept though out of view. */
  isInPlace(row: Row): boolean {
    return !isSticky(this, row) && (this.presenter.isInPlace?.(row.line) ?? true);
  }

  rowsInUse(): Row[] {
    return [this.focusedRow(), this.dragged].filter((row): row is Row => row !== undefined && row.position >= 0);
  }

  perform(job: () => void): void {
    if (this.isReleased) return;
    this.jobs.push(job);
    if (this.state !== 'idle') return;
    while (this.jobs.length > 0 && !this.isReleased) this.run(this.jobs.shift() as () => void);
    this.state = 'idle';
    if (this.isReleased) this.finish();
  }

  release(): void {
    if (this.isReleased) return;
    this.isReleased = true;
    if (this.state === 'idle') this.finish();
  }

  private run(job: () => void): void {
    this.state = 'rendering';
    const focused = this.layout.kinds.some((kind) => kind.cellType) ? this.focusedRow() : undefined;
    runReporting(job);
    const arrived = this.rows.takeArrivals();
    if (arrived) for (const effect of this.effects) runReporting(() => effect.didRender(arrived));
    this.state = 'announcing';
    if (arrived) runReporting(() => this.layout.didRender?.(this.container));
    this.owner.didPerform(arrived);
    // Last, since those who are told of a row may make it focusable, or focus a part of it themselves.
    const heir = focused && this.rows.heirOf(focused);
    if (heir && heir !== focused) adoptFocus(heir.cell);
  }

  private finish(): void {
    this.presenter.dispose?.();
    for (const effect of this.effects) effect.dispose();
    this.owner.didFinish(this.rows.release());
  }
}
