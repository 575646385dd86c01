import type { Input } from '../engine/scenario.js';
import { describe } from '../engine/timeline.js';
import { PROMISES } from '../engine/traits.js';
import { button, h } from './dom.js';
import { type Ending, type Marble, Marbles } from './marbles.js';
import { arrange, paint, row } from './track.js';

/** What a row needs of the playground around it. */
export interface Host {
  readonly duration: number;
  select(row: InputRow, marble: Marble): void;
  changed(): void;
}

const STEPS_BY_KEY: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** A track whose marbles are sliders: they move by pointer and by keyboard. */
export class InputRow {
  readonly marbles: Marbles;
  readonly element: HTMLElement;
  private readonly sliders = new Map<Marble, HTMLElement>();
  private readonly track: HTMLElement;
  private readonly adder: HTMLButtonElement;
  private readonly endings: HTMLSelectElement;

  constructor(
    input: Input,
    private readonly host: Host,
  ) {
    const { label, trait } = input;
    this.marbles = new Marbles(input);
    this.track = h('div', { class: 'track', role: 'group', 'aria-label': label });
    this.track.addEventListener('dblclick', ({ target, clientX }) => {
      if (target === this.track) this.add(this.timeAt(clientX));
    });
    this.adder = button('Add', () => this.add(this.marbles.lastTime + 10 * this.step), {
      'aria-label': `Add a marble to ${label}`,
    });
    this.endings = h('select', { 'aria-label': `Ending of ${label}` }, new Option('completes', 'completed'));
    if (PROMISES[trait].canFail) this.endings.add(new Option('fails', 'error'));
    this.endings.add(new Option('never ends', 'never'));
    this.endings.addEventListener('change', () => {
      this.marbles.end(this.endings.value as Ending);
      host.changed();
    });
    this.element = row(label, trait, this.track, this.adder, this.endings);
  }

  /** Brings the page into line with the marbles. A slider is kept while its marble is, so that focus and drags last. */
  render(selected: Marble | undefined): void {
    const { all, ending, isFull, input } = this.marbles;
    for (const [marble, slider] of this.sliders) {
      if (all.includes(marble)) continue;
      slider.remove();
      this.sliders.delete(marble);
    }
    for (const marble of all) {
      const slider = paint(this.sliders.get(marble) ?? this.makeSlider(marble), marble, this.host.duration);
      slider.classList.toggle('selected', marble === selected);
      slider.setAttribute('aria-label', `${input.label}: ${describe(marble.event)}`);
      slider.setAttribute('aria-valuemax', String(this.host.duration));
      slider.setAttribute('aria-valuenow', String(marble.time));
      slider.setAttribute('aria-valuetext', `${marble.time} ms`);
    }
    this.adder.disabled = isFull;
    this.endings.value = ending?.event.kind ?? 'never';
    arrange(this.track);
  }

  move(marble: Marble, time: number): void {
    const allowed = this.clamp(time);
    if (allowed === marble.time) return;
    this.marbles.move(marble, allowed);
    this.host.changed();
  }

  remove(marble: Marble): void {
    const { all } = this.marbles;
    const neighbour = all[all.indexOf(marble) + 1] ?? all[all.indexOf(marble) - 1];
    this.marbles.remove(marble);
    this.host.changed();
    (this.sliders.get(neighbour) ?? this.endings).focus();
  }

  private add(time: number): void {
    if (this.marbles.isFull) return;
    const marble = this.marbles.add(this.clamp(time));
    this.host.changed();
    this.sliders.get(marble)?.focus();
  }

  private makeSlider(marble: Marble): HTMLElement {
    const slider = h('span', { role: 'slider', tabindex: '0', 'aria-valuemin': '0' });
    /** How far from the marble's time the pointer took hold, so that a click alone moves nothing. */
    let grip = 0;
    slider.addEventListener('focus', () => this.host.select(this, marble));
    slider.addEventListener('pointerdown', ({ pointerId, clientX, button: pressed }) => {
      if (pressed !== 0) return;
      grip = this.timeAt(clientX) - marble.time;
      slider.setPointerCapture(pointerId);
      slider.focus();
    });
    slider.addEventListener('pointermove', ({ pointerId, clientX }) => {
      if (slider.hasPointerCapture(pointerId)) this.move(marble, this.timeAt(clientX) - grip);
    });
    slider.addEventListener('keydown', (event) => this.press(marble, event));
    this.sliders.set(marble, slider);
    this.track.append(slider);
    return slider;
  }

  private press(marble: Marble, event: KeyboardEvent): void {
    const steps = STEPS_BY_KEY[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (steps) this.move(marble, marble.time + steps * this.step * (event.shiftKey ? 10 : 1));
    else if (event.key === 'Delete' || event.key === 'Backspace') this.remove(marble);
    else return;
    event.preventDefault();
  }

  /** The round time that marbles move by. */
  private get step(): number {
    return 10 ** Math.max(Math.floor(Math.log10(this.host.duration / 80)), 0);
  }

  private timeAt(clientX: number): number {
    const { left, width } = this.track.getBoundingClientRect();
    return Math.round((((clientX - left) / width) * this.host.duration) / this.step) * this.step;
  }

  private clamp(time: number): number {
    return Math.min(Math.max(time, 0), this.host.duration);
  }
}
