import { VIRTUAL_VIEWS } from './virtual-views.js';

const STEPS = 40;
const STEP = 120;
const PREPENDS = 8;
const PREPENDED = 30;

const itemsFrom = (first, count) => Array.from({ length: count }, (_, offset) => ({ id: first + offset }));
/** The work is done in the frame's callback, since the meter leaves out what follows an `await`. */
const nextFrame = (work) => new Promise((resolve) => requestAnimationFrame(() => resolve(work?.())));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const topRow = () => document.elementFromPoint(20, 3).dataset.id;

async function rest() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

let scroller;
let view;
let arrays;

/** What is done between two readings of the browser's meter. Each returns how many operations it was. */
const WORK = {
  /** One step a frame: down, then up into rows that have not been measured. */
  async scroll() {
    for (let step = 0; step < STEPS; step++) {
      // Between frames, as a wheel's would come, so that it forces no layout.
      await nextTask();
      scroller.scrollBy(0, step < STEPS / 4 ? STEP : -STEP);
      await nextFrame();
    }
    await rest();
    return STEPS;
  },
  async prepend() {
    const before = topRow();
    for (const items of arrays) await nextFrame(() => view.show(items));
    await rest();
    if (topRow() !== before) throw new Error(`The top row went from ${before} to ${topRow()}`);
    return arrays.length;
  },
};

globalThis.virtualBenchmark = {
  ...WORK,
  /** Shows a fresh list of `count` rows, scrolled to its middle. */
  async setUp(name, count, willPrepend) {
    view?.stop();
    document.body.innerHTML =
      '<div style="position: fixed; inset: 0; width: 400px; height: 600px; overflow: auto"></div>';
    scroller = document.body.firstChild;
    const items = itemsFrom(0, count);
    const extended = (_, turn) => itemsFrom(-(turn + 1) * PREPENDED, (turn + 1) * PREPENDED).concat(items);
    arrays = Array.from({ length: willPrepend ? PREPENDS : 0 }, extended);
    view = VIRTUAL_VIEWS[name](scroller, items);
    await rest();
    view.scrollTo(count / 2);
    await rest();
    await rest();
    globalThis.gc();
  },
  /** Throws unless consecutive rows fill the view. */
  check() {
    const ids = Array.from({ length: 60 }, (_, tenth) =>
      Number(document.elementFromPoint(20, 3 + tenth * 10).dataset.id),
    );
    if (!ids.every((id, place) => [0, 1].includes(id - (ids[place - 1] ?? id))))
      throw new Error(`The view shows ${ids}`);
  },
};
