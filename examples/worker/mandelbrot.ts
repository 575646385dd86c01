import { Observable } from 'elver';

export interface Band {
  readonly top: number;
  readonly image: ImageData;
}

const [WIDTH, HEIGHT, BAND_HEIGHT] = [720, 540, 10];
const MAX_STEPS = 3000;

/** A corner of the Mandelbrot set, band by band. Each `hue` gives it other colours. */
export function mandelbrot(hue: number): Observable<Band> {
  return Observable.range(0, HEIGHT / BAND_HEIGHT).map((n) => paint(n * BAND_HEIGHT, hue));
}

function paint(top: number, hue: number): Band {
  const image = new ImageData(WIDTH, BAND_HEIGHT);
  for (let pixel = 0; pixel < WIDTH * BAND_HEIGHT; pixel++) {
    const x = (pixel % WIDTH) - WIDTH / 2;
    const y = top + Math.floor(pixel / WIDTH) - HEIGHT / 2;
    const steps = stepsToEscape(-0.7445 + x * 2.4e-5, 0.1185 + y * 2.4e-5);
    const wave = (phase: number): number =>
      steps < MAX_STEPS ? 128 + 120 * Math.cos(2.2 * Math.log(steps) + hue + phase) : 16;
    image.data.set([wave(0), wave(0.7), wave(1.1), 255], 4 * pixel);
  }
  return { top, image };
}

function stepsToEscape(cx: number, cy: number): number {
  let x = 0;
  let y = 0;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const size = x * x + y * y;
    // The fraction smooths the colours.
    if (size > 256) return steps - Math.log2(Math.log(size));
    const nextX = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = nextX;
  }
  return MAX_STEPS;
}
