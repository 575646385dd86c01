import { DisposeBag, Driver } from 'elver';
import { Action, timeInterval } from 'elver/extras';
import { AnimationFrameScheduler, rx } from 'elver/web';
import { connect } from 'elver/worker';
import { within } from '../common/within.js';
import { mandelbrot } from './mandelbrot.js';
import type { functions } from './worker.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const canvas = $('canvas').getContext('2d');
  const worker = connect<typeof functions>(
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );

  // The worker's function has the same type as the page's own.
  let hue = 0;
  const draw = new Action((render: typeof mandelbrot) => render(hue++));
  const inWorker = rx($('#in-worker')).tap.map(() => worker.mandelbrot);
  const inPage = rx($('#in-page')).tap.map(() => mandelbrot);

  const frames = Driver.interval(0, AnimationFrameScheduler.instance);
  const longestPause = draw.isExecuting.filter(Boolean).flatMapLatest(() =>
    frames
      .skip(1)
      .pipe(timeInterval())
      .scan(0, (longest, { interval }) => Math.max(longest, Math.round(interval))),
  );

  return new DisposeBag(
    worker,
    draw,
    draw.elements.emit(({ image, top }) => canvas?.putImageData(image, 0, top)),
    draw.errors.map(String).emit(rx($('#error')).text),
    draw.isEnabled.debug('can draw').drive(rx($('fieldset')).isEnabled),
    frames.map((frame) => `${frame * 4}deg`).drive(rx($('.dial')).style('rotate')),
    longestPause.drive(rx($('#pause')).text),
    inWorker.startWith(worker.mandelbrot).bindTo(draw),
    inPage.bindTo(draw),
  );
}
