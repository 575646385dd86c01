/** Which lines lie where. Lines that stand side by side form a band. Offsets are pixels from the top of the first. */
export interface Geometry {
  /** The offset of the band that `line` is in. For the line after the last, it is the height of the whole. */
  topOf(line: number): number;
  /** The first line of the band at `offset`, or of the nearest band. */
  lineAt(offset: number): number;
  /** The first line of the band that `line` is in, and that of the next. */
  bandOf(line: number): readonly [start: number, end: number];
  /** Learns how far it is from the top of `line`'s band to the top of the next. */
  measure(line: number, height: number): void;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
