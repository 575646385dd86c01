import { shorten } from '../../diagnostics/describe.js';
import type { Recorded } from '../../diagnostics/timeline.js';
import type { Axis } from '../axis.js';
import { centredText, DIAMETER, drawMarble, marbleText, widthFor } from '../marble.js';
import { type Shape, shape, toNode } from '../shapes.js';
import { type StreamTimeline, wholeTextOf } from '../stream-log.js';
import { drawLine, frame } from '../track.js';
import { element, type View } from './dom.js';
import { lastThatFit, spread } from './spread.js';
import { Tooltip } from './tooltip.js';

const LABEL_LENGTH = 12;
const GAP = 4;
const MARBLE_Y = DIAMETER / 2 + 2;
const LINE_Y = DIAMETER + 14;
const HEIGHT = LINE_Y + 8;
/** Room for the count of the marbles that do not fit. */
const COUNT_WIDTH = 36;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

export interface Row {
  readonly timeline: StreamTimeline;
  readonly axis: Axis;
}

/**
 * A stream's marbles, side by side above its line, each tied to its time there. The one that has the pointer or the
 * focus shows its whole value.
 */
export class MarblesView implements View<Row> {
  private readonly svg = toNode(frame(0, { shapes: [], height: HEIGHT }, '')) as SVGElement;
  private readonly backdrop = toNode(shape('g', { 'aria-hidden': 'true' })) as SVGElement;
  private readonly tooltip = new Tooltip();
  readonly root: HTMLElement = element('div', {}, this.svg, this.tooltip.root);
  /** A marble keeps its node, and so the focus, while newer ones move it along. */
  private marbles = new Map<Recorded<unknown>, SVGElement>();
  private explained: Recorded<unknown> | undefined = undefined;

  constructor() {
    this.svg.role = 'group';
    this.svg.append(this.backdrop);
    this.root.addEventListener('pointerleave', () => this.explain(this.focused));
    this.root.addEventListener('focusout', () => this.explain(undefined));
    this.root.addEventListener('keydown', (event) => this.press(event));
  }

  show({ timeline, axis }: Row): void {
    const records = timeline.events.filter(({ time }) => axis.includes(time));
    const wishes = records
      .filter(({ event }) => event.kind !== 'completed')
      .map((record) => ({ record, x: axis.x(record.time), width: widthFor(labelOf(record)) + GAP }));
    const left = lastThatFit(wishes, axis.width).length < wishes.length ? COUNT_WIDTH : 0;
    const shown = lastThatFit(wishes, axis.width - left);
    const centres = spread(shown, left, axis.width);

    this.svg.ariaLabel = `Marbles of ${timeline.label}`;
    this.svg.setAttribute('width', `${axis.width}`);
    this.svg.setAttribute('viewBox', `0 0 ${axis.width} ${HEIGHT}`);
    const backdrop = [
      ...drawLine(timeline, axis, LINE_Y),
      ...records.map((record) => drawTick(record, axis.x(record.time))),
      ...shown.map(({ x }, index) => drawTie(centres[index], x)),
      ...(left ? [centredText(`+${wishes.length - shown.length}`, left / 2, MARBLE_Y)] : []),
    ];
    this.backdrop.replaceChildren(...backdrop.map(toNode));
    this.place(new Map(shown.map(({ record }, index) => [record, centres[index]])));
  }

  private place(centres: Map<Recorded<unknown>, number>): void {
    const previous = this.marbles;
    this.marbles = new Map([...centres.keys()].map((record) => [record, previous.get(record) ?? this.make(record)]));
    for (const [record, node] of previous) if (!centres.has(record)) node.remove();
    let before = this.backdrop;
    for (const [record, node] of this.marbles) {
      node.setAttribute('transform', `translate(${centres.get(record)} ${MARBLE_Y})`);
      if (!node.parentNode) before.after(node);
      before = node;
    }
    this.explain(this.explained);
  }

  private make(record: Recorded<unknown>): SVGElement {
    const attributes = { class: `marble ${record.event.kind}`, role: 'img', 'aria-label': explanationOf(record) };
    const node = toNode(shape('g', attributes, drawMarble(record.event, labelOf(record), 0, 0))) as SVGElement;
    for (const type of ['pointerenter', 'focus']) node.addEventListener(type, () => this.explain(record));
    return node;
  }

  private explain(record: Recorded<unknown> | undefined): void {
    const marble = record && this.marbles.get(record);
    this.explained = marble && record;
    if (marble) this.tooltip.show(explanationOf(record), marble, this.svg);
    else this.tooltip.hide();
    // A row is one stop for Tab, and the arrows move within it.
    const stop = this.focused ?? [...this.marbles.keys()].at(-1);
    for (const [each, node] of this.marbles) {
      node.tabIndex = each === stop ? 0 : -1;
      node.classList.toggle('explained', each === record);
    }
  }

  private get focused(): Recorded<unknown> | undefined {
    const { activeElement } = this.root.getRootNode() as ShadowRoot;
    return [...this.marbles].find(([, node]) => node === activeElement)?.[0];
  }

  private press(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.explain(undefined);
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const nodes = [...this.marbles.values()];
    const index = nodes.indexOf(event.target as SVGElement) + step;
    nodes[Math.min(Math.max(index, 0), nodes.length - 1)]?.focus();
  }
}

/** The start of an object says little, so one that is too long for a marble shows only its brackets. */
function labelOf({ event }: Recorded<unknown>): string {
  const text = marbleText(event);
  const short = shorten(text, LABEL_LENGTH);
  const bracket = short === text ? undefined : /^(?:\w+ )?([[{])/.exec(text)?.[1];
  return bracket ? `${bracket}…${bracket === '[' ? ']' : '}'}` : short;
}

function explanationOf(record: Recorded<unknown>): string {
  return `${record.time} ms  ${wholeTextOf(record)}`;
}

function drawTick({ event }: Recorded<unknown>, x: number): Shape {
  const [reach, width] = event.kind === 'completed' ? [7, 2.5] : [3, 1];
  const span = { x1: x, x2: x, y1: LINE_Y - reach, y2: LINE_Y + reach };
  return shape('line', { ...span, stroke: 'currentColor', 'stroke-width': width });
}

function drawTie(marbleX: number, timeX: number): Shape {
  const span = { x1: marbleX, y1: MARBLE_Y + DIAMETER / 2, x2: timeX, y2: LINE_Y - 3 };
  return shape('line', { ...span, stroke: 'currentColor', opacity: 0.5 });
}
