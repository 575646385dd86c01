import { clamp, type Geometry } from './geometry.js';

/** One column of lines, each of which has the estimated height until it is measured. Every step takes log time. */
export class MeasuredGeometry implements Geometry {
  /** A Fenwick tree of how far the heights are from the estimate. So it starts as zeros, which cost no time. */
  private readonly errors: Float64Array;

  constructor(
    private readonly count: number,
    private readonly estimate: number,
  ) {
    this.errors = new Float64Array(count + 1);
  }

  topOf(line: number): number {
    let top = line * this.estimate;
    for (let node = Math.min(line, this.count); node > 0; node -= node & -node) top += this.errors[node];
    return top;
  }

  lineAt(offset: number): number {
    const { count, estimate, errors } = this;
    let line = 0;
    let top = 0;
    for (let span = 2 ** (31 - Math.clz32(count)); span >= 1; span /= 2) {
      if (line + span > count) continue;
      const next = top + span * estimate + errors[line + span];
      if (next > offset) continue;
      line += span;
      top = next;
    }
    return clamp(line, 0, count - 1);
  }

  bandOf(line: number): [number, number] {
    return [line, line + 1];
  }

  measure(line: number, height: number): void {
    const change = height - (this.topOf(line + 1) - this.topOf(line));
    for (let node = line + 1; node <= this.count; node += node & -node) this.errors[node] += change;
  }
}
