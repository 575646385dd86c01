import { type Shape, shape } from './shapes.js';

export const AXIS_HEIGHT = 22;
const TICK_SPACING = 80;

/** Maps the times `from` to `to` onto a drawing that is `width` wide, less a `margin` at each side. */
export class Axis {
  constructor(
    readonly from: number,
    readonly to: number,
    readonly width: number,
    private readonly margin: number,
  ) {}

  /** Where `time` is. Times beyond the axis are at the drawing's edge. */
  x(time: number): number {
    const share = (time - this.from) / (this.to - this.from || 1);
    return Math.min(Math.max(this.margin + share * (this.width - 2 * this.margin), 0), this.width);
  }

  includes(time: number): boolean {
    return time >= this.from && time <= this.to;
  }

  /** A ruler with ticks at round times. */
  draw(): Shape[] {
    const step = roundStep(((this.to - this.from) * TICK_SPACING) / (this.width - 2 * this.margin));
    const first = Math.ceil(this.from / step);
    const times = Array.from({ length: Math.floor(this.to / step) - first + 1 }, (_, index) => (first + index) * step);
    return [
      shape('line', { x1: 0, x2: this.width, y1: 1, y2: 1, stroke: 'currentColor', opacity: 0.4 }),
      ...times.flatMap((time) => [
        shape('line', { x1: this.x(time), x2: this.x(time), y1: 1, y2: 5, stroke: 'currentColor' }),
        shape('text', { x: this.x(time), y: 17, 'text-anchor': 'middle', 'font-size': 11 }, [
          step < 1000 && this.to < 10_000 ? `${time} ms` : `${time / 1000} s`,
        ]),
      ]),
    ];
  }
}

/** The least of 1, 2, 5, 10, 20 and so on that is no less than `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
