/** A place or a displacement, in CSS pixels. */
export interface Point {
  /** Grows to the right. */
  readonly x: number;
  /** Grows downwards. */
  readonly y: number;
}

/** An extent, in CSS pixels. */
export interface Size {
  /** The horizontal extent. */
  readonly width: number;
  /** The vertical extent. */
  readonly height: number;
}
