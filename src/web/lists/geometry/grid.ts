import { lastAtMost } from '../model/search.js';
import type { Geometry } from './geometry.js';

/** Lines in bands of `columns`. A header has a band to itself. Another geometry knows how tall the bands are. */
export class GridGeometry implements Geometry {
  /** The first line and the first band of each run: a header, or the items between two. An empty run ends both. */
  private readonly runLines = [0];
  private readonly runBands = [0];
  private readonly bands: Geometry;

  constructor(
    count: number,
    headerLines: readonly number[],
    private readonly columns: number,
    stack: (bands: number) => Geometry,
  ) {
    const { runLines, runBands } = this;
    for (const end of [...headerLines.flatMap((line) => [line, line + 1]), count]) {
      const last = runLines.length - 1;
      if (end === runLines[last]) continue;
      runBands.push(runBands[last] + Math.ceil((end - runLines[last]) / columns));
      runLines.push(end);
    }
    this.bands = stack(runBands[runBands.length - 1]);
  }

  topOf(line: number): number {
    return this.bands.topOf(this.bandNumber(line));
  }

  lineAt(offset: number): number {
    const band = this.bands.lineAt(offset);
    const run = runAt(this.runBands, band);
    return this.runLines[run] + (band - this.runBands[run]) * this.columns;
  }

  bandOf(line: number): [number, number] {
    const { runLines, columns } = this;
    const run = runAt(runLines, line);
    const start = line - ((line - runLines[run]) % columns);
    return [start, Math.min(start + columns, runLines[run + 1] ?? start + 1)];
  }

  measure(line: number, height: number): void {
    this.bands.measure(this.bandNumber(line), height);
  }

  private bandNumber(line: number): number {
    const run = runAt(this.runLines, line);
    return this.runBands[run] + Math.floor((line - this.runLines[run]) / this.columns);
  }
}

function runAt(starts: readonly number[], place: number): number {
  return lastAtMost(starts.length, (run) => starts[run], place);
}
