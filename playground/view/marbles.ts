import type { RxEvent } from 'elver';
import type { Input } from '../engine/scenario.js';
import { PROMISES } from '../engine/traits.js';

/** A record that the user can change. */
export interface Marble {
  time: number;
  event: RxEvent<unknown>;
}

export type Ending = 'completed' | 'error' | 'never';

/** An input that is being edited. Whatever is done to it, no element comes after its ending. */
export class Marbles {
  readonly elements: Marble[];
  ending: Marble | undefined;

  constructor(private readonly original: Input) {
    const marbles: Marble[] = structuredClone(original.events);
    this.elements = marbles.filter(({ event }) => event.kind === 'next');
    this.ending = marbles.find(({ event }) => event.kind !== 'next');
  }

  get all(): Marble[] {
    return this.ending ? [...this.elements, this.ending] : [...this.elements];
  }

  get input(): Input {
    return { ...this.original, events: this.all.sort((a, b) => a.time - b.time) };
  }

  get isFull(): boolean {
    return this.elements.length >= this.maxElements;
  }

  /** An element pushes the ending ahead of it. The element of a Single or Maybe and its ending move as one. */
  move(marble: Marble, time: number): void {
    if (this.maxElements === 1) for (const each of this.all) each.time = time;
    else marble.time = time;
    if (this.ending) this.ending.time = Math.max(this.ending.time, this.lastTime);
  }

  add(time: number): Marble {
    const marble: Marble = { time, event: { kind: 'next', element: successor(this.elements.at(-1)?.event) } };
    this.elements.push(marble);
    this.move(marble, time);
    return marble;
  }

  remove(marble: Marble): void {
    if (marble === this.ending) this.ending = undefined;
    else this.elements.splice(this.elements.indexOf(marble), 1);
  }

  end(kind: Ending): void {
    const time = this.ending?.time ?? this.lastTime;
    this.ending =
      kind === 'never' ? undefined : { time, event: kind === 'error' ? { kind, error: 'failed' } : { kind } };
  }

  get lastTime(): number {
    return Math.max(0, ...this.elements.map(({ time }) => time));
  }

  private get maxElements(): number {
    return PROMISES[this.original.trait].maxElements;
  }
}

/** A likely next element: the following number or letter, or else the same again. */
function successor(event: RxEvent<unknown> | undefined): unknown {
  if (event?.kind !== 'next') return 0;
  const { element } = event;
  if (typeof element === 'number') return element + 1;
  return typeof element === 'string' && /^[a-y]$/i.test(element)
    ? String.fromCharCode(element.charCodeAt(0) + 1)
    : element;
}
