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

/** One step of a drag. */
export interface Pan {
  /** A drag is `began`, any number of `changed`, and then `ended` or, if the browser takes over, `cancelled`. */
  readonly state: 'began' | 'changed' | 'ended' | 'cancelled';
  /** Where the pointer is in the viewport. */
  readonly location: Point;
  /** How far it is from where it went down. */
  readonly translation: Point;
  /** In pixels a second. */
  readonly velocity: Point;
}
