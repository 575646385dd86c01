import type { Recorded } from 'elver/testing';
import { describe, plain } from '../engine/timeline.js';
import { h } from './dom.js';

const GAP = 2;
/** The golden angle, which keeps the hues of neighbouring texts far apart. */
const HUE_STEP = 137.5;

/** Shows `record` on `marble`. The same text has the same colour in every row, so that the eye can follow it. */
export function paint(marble: HTMLElement, { time, event }: Recorded<unknown>, duration: number): HTMLElement {
  const text = event.kind === 'next' ? plain(event.element) : event.kind === 'error' ? '×' : '';
  const hash = Array.from(text).reduce((sum, character) => (3 * sum + character.charCodeAt(0)) % 1000, 0);
  marble.className = `marble ${event.kind}`;
  marble.textContent = text;
  marble.title = `${describe(event)} at ${time} ms`;
  marble.dataset.time = String(time);
  marble.style.setProperty('--at', String(time / duration));
  marble.style.setProperty('--hue', String((hash * HUE_STEP) % 360));
  return marble;
}

/** Draws the line of a track up to its ending, and hangs each marble that would cover another below it. */
export function arrange(track: HTMLElement): void {
  const marbles = [...track.querySelectorAll<HTMLElement>('.marble:not(.completed)')]
    .map((marble) => ({ marble, time: Number(marble.dataset.time), box: marble.getBoundingClientRect() }))
    .sort((a, b) => a.time - b.time || Number(a.marble.matches('.error')) - Number(b.marble.matches('.error')));
  /** How far right each lane is taken. */
  const edges: number[] = [];
  let lane = 0;
  for (const [index, { marble, time, box }] of marbles.entries()) {
    // Simultaneous events read downwards, even if a higher lane has room.
    lane = time === marbles[index - 1]?.time ? lane + 1 : 0;
    while (edges[lane] + GAP > box.left) lane++;
    edges[lane] = box.right;
    marble.style.setProperty('--lane', String(lane));
  }
  const ending = track.querySelector<HTMLElement>('.completed, .error');
  track.style.setProperty('--lanes', String(Math.max(edges.length, 1)));
  track.style.setProperty('--end', ending?.style.getPropertyValue('--at') ?? '1');
}

/** A track whose marbles cannot be moved. */
export function fixedRow(
  label: string,
  note: string,
  events: readonly Recorded<unknown>[],
  duration: number,
): HTMLElement {
  const marbles = events.map((record) => {
    const marble = paint(h('span', { role: 'listitem' }), record, duration);
    marble.setAttribute('aria-label', marble.title);
    return marble;
  });
  return row(label, note, h('div', { class: 'track', role: 'list', 'aria-label': label }, ...marbles));
}

export function row(label: string, note: string, track: HTMLElement, ...controls: HTMLElement[]): HTMLElement {
  return h(
    'div',
    { class: 'row' },
    h('div', { class: 'heading' }, h('b', {}, label), h('small', {}, note), ...controls),
    track,
  );
}

export function ruler(duration: number): HTMLElement {
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) => h('span', {}, String(Math.round(share * duration))));
  return h('div', { class: 'ruler', 'aria-hidden': 'true' }, ...ticks);
}
