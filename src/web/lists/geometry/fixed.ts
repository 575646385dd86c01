import { clamp, type Geometry } from './geometry.js';

/** One column of lines that all have the same height. */
export class FixedGeometry implements Geometry {
  constructor(
    private readonly count: number,
    private readonly height: number,
  ) {}

  topOf(line: number): number {
    return line * this.height;
  }

  lineAt(offset: number): number {
    return clamp(Math.floor(offset / this.height), 0, this.count - 1);
  }

  bandOf(line: number): [number, number] {
    return [line, line + 1];
  }

  measure(): void {}
}
