import { FixedGeometry } from '../geometry/fixed.js';
import type { Geometry } from '../geometry/geometry.js';
import { GridGeometry } from '../geometry/grid.js';
import { MeasuredGeometry } from '../geometry/measured.js';
import type { Listing } from '../model/listing.js';
import { LOST, type Mark, trace } from '../model/trace.js';
import type { Settings } from './settings.js';
import type { Band } from './survey.js';

/** A browser lays out in 64ths of a pixel, so a smaller difference is noise. */
const GRAIN = 0.01;
/** How far rows of a fixed height may stray from their places, in all, before they count as uneven. */
const LEEWAY = 2.5;

interface Measure extends Mark {
  line: number;
  readonly pitch: number;
}

/** Keeps the geometry of the listing on show. What it has measured stays with the item's key. */
export class Ruler {
  geometry: Geometry;
  count = 0;
  /** Rows that were promised one height are measured too, once margins, gaps or content break the promise. */
  isMeasuring: boolean;
  private estimate: number;
  private headerLines: readonly number[] = [];
  /** The bands that are not as tall as the estimate, by their lines. */
  private measures = new Map<number, Measure>();

  constructor(private readonly settings: Settings) {
    this.isMeasuring = !settings.isFixed;
    this.estimate = settings.height;
    this.geometry = this.build();
  }

  get total(): number {
    return this.geometry.topOf(this.count);
  }

  pitchOf(line: number): number {
    const { geometry } = this;
    return geometry.topOf(geometry.bandOf(line)[1]) - geometry.topOf(line);
  }

  /** Changes over to `listing`. */
  adopt(listing: Listing): void {
    const measures = [...this.measures.values()];
    const lines = trace(measures, listing, listing.length - this.count);
    const isSame = listing.length === this.count && measures.every(({ line }, place) => line === lines[place]);
    this.headerLines = listing.headerLines;
    if (isSame && this.settings.columns === 1) return;
    this.count = listing.length;
    this.measures = new Map();
    measures.forEach((measure, place) => {
      measure.line = lines[place];
      if (measure.line !== LOST) this.measures.set(measure.line, measure);
    });
    this.geometry = this.build();
  }

  /** Takes in what was surveyed. Returns whether the geometry has changed. */
  learn(bands: readonly Band[]): boolean {
    let hasChanged = !this.isMeasuring && this.areUneven(bands);
    if (hasChanged) this.startMeasuring(bands);
    for (const { row, pitch } of this.isMeasuring ? bands : []) {
      const { kind, key, line } = row;
      if (Math.abs(pitch - this.pitchOf(line)) < GRAIN) continue;
      this.measures.set(line, { kind, key, line, pitch });
      this.geometry.measure(line, pitch);
      hasChanged = true;
    }
    return hasChanged;
  }

  private areUneven(bands: readonly Band[]): boolean {
    let error = 0;
    return bands.some(({ pitch }) => {
      error += pitch - this.estimate;
      return Math.abs(error) > LEEWAY;
    });
  }

  /** Most likely the rows are alike and only spaced out. Then the middle one is the truth for those unseen too. */
  private startMeasuring(bands: readonly Band[]): void {
    const pitches = bands.filter(({ row, pitch }) => pitch >= 1 && !row.kind.isHeader).map(({ pitch }) => pitch);
    this.estimate = pitches.sort((first, second) => first - second)[pitches.length >> 1] ?? this.estimate;
    this.isMeasuring = true;
    this.geometry = this.build();
  }

  private build(): Geometry {
    const { count, estimate, settings } = this;
    const stack = (bands: number): Geometry =>
      new (this.isMeasuring ? MeasuredGeometry : FixedGeometry)(bands, estimate);
    const geometry =
      settings.columns > 1 ? new GridGeometry(count, this.headerLines, settings.columns, stack) : stack(count);
    for (const { line, pitch } of this.measures.values()) geometry.measure(line, pitch);
    return geometry;
  }
}
