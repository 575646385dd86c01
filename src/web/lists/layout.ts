import { checkFunction, checkOptions, misuse } from '../../kernel/arguments.js';
import { choicesDidChange } from '../fields/choices.js';
import { rowKind } from './model/kind.js';
import { FlatListing, SectionedListing } from './model/listing.js';
import type { ItemsOptions, RowOptions, SectionsOptions, SelectOptions } from './model/types.js';
import { Animator } from './rendering/animation.js';
import { PlainPresenter } from './rendering/plain.js';
import type { Effect, Layout, Presenter, Stage } from './rendering/stage.js';
import { StickyHeaders } from './rendering/sticky.js';
import { Labels } from './virtual/labels.js';
import { settingsOf } from './virtual/settings.js';
import { Viewport } from './virtual/viewport.js';

/** Of an animation, in milliseconds. */
const USUAL_DURATION = 200;

type Presentation = Pick<ItemsOptions<unknown>, 'virtual' | 'animate'>;

/** Has no virtual layout or animation, so that a program that only fills a select does not ship them. */
export function plainLayout<T, Cell extends Element, Type>(
  options: RowOptions<T, Cell, Type>,
  operator: string,
): Layout {
  const kind = rowKind(operator, options);
  const present = (stage: Stage): Presenter => new PlainPresenter(stage);
  return { kinds: [kind], read: (items) => new FlatListing(kind, items), present, effects: [] };
}

export function itemsLayout<T, Cell extends Element, Type>(options: ItemsOptions<T, Cell, Type>): Layout {
  return { ...plainLayout(options, 'items'), ...presentation('items', options, false) };
}

export function sectionsLayout<Section, T, Cell extends Element, Header extends Element, Type>(
  options: SectionsOptions<Section, T, Cell, Header, Type>,
): Layout {
  const itemKind = rowKind('sections', options);
  const headerKind = rowKind('sections (header)', options.header, true);
  const { items = (section: { items?: unknown } | undefined): unknown => section?.items, stickyHeaders = false } =
    options;
  checkFunction('sections', 'items', items);
  if (typeof stickyHeaders !== 'boolean') throw misuse('sections', 'stickyHeaders', 'true or false', stickyHeaders);
  return {
    kinds: [itemKind, headerKind],
    read: (sections) => new SectionedListing(headerKind, itemKind, items, sections),
    ...presentation('sections', options, stickyHeaders),
  };
}

export function optionsLayout<T>(options: SelectOptions<T>): Layout {
  const { key = String, title = String } = checkOptions('options', options);
  checkFunction('options', 'key', key);
  checkFunction('options', 'title', title);
  const valueFor = (item: T): string => String(key(item));
  const configure = (option: HTMLOptionElement, item: T): void => {
    option.value = valueFor(item);
    option.textContent = title(item);
  };
  const didRender = (container: Element): void => {
    const select = container.closest('select');
    if (select) choicesDidChange(select);
  };
  return { ...plainLayout({ key: valueFor, template: makeOption, configure }, 'options'), didRender };
}

function makeOption(): HTMLOptionElement {
  return document.createElement('option');
}

function presentation(
  operator: string,
  { virtual, animate }: Presentation,
  hasStickyHeaders: boolean,
): Omit<Layout, 'kinds' | 'read'> {
  const settings = virtual === undefined ? undefined : settingsOf(operator, virtual);
  const duration = durationOf(operator, animate);
  const effects: ((stage: Stage) => Effect)[] = [];
  if (settings) effects.push((stage) => new Labels(stage));
  if (hasStickyHeaders) effects.push((stage) => new StickyHeaders(stage));
  if (duration > 0) effects.push((stage) => new Animator(stage, duration));
  return {
    present: (stage) => (settings ? new Viewport(stage, settings) : new PlainPresenter(stage)),
    effects,
    hasStickyHeaders,
  };
}

function durationOf(operator: string, animate: Presentation['animate'] = false): number {
  if (typeof animate === 'boolean') return animate ? USUAL_DURATION : 0;
  if (typeof animate !== 'object' || !animate)
    throw misuse(operator, 'animate', 'true, false or { duration }', animate);
  const { duration = USUAL_DURATION } = animate;
  if (Number.isFinite(duration) && duration >= 0) return duration;
  throw misuse(operator, 'animate.duration', 'a number of milliseconds, 0 or more', duration);
}
