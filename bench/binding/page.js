import { views } from './views.js';

const ROWS = 5000;
/** What each update makes of a row's number. The third disables its button, and the fourth enables it again. */
const UPDATES = [(row) => `One ${row}`, (row) => `Two ${row}`, () => '', (row) => `Four ${row}`];

/** The time of `work` and of the microtasks that it leaves, so that nothing gains by being put off. */
async function time(work) {
  const start = performance.now();
  work();
  await null;
  return performance.now() - start;
}

function check(isRight, what) {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

function type(field, text) {
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

async function sample(view) {
  // Never shown, so that no layout or paint competes with what is timed.
  document.body.innerHTML = `<form hidden>${'<p><input><button type=button>Go</button>'.repeat(ROWS)}</form>`;
  const rows = [...document.querySelectorAll('p')].map((row) => ({ field: row.firstChild, button: row.lastChild }));
  const { field, button } = rows.at(-1);
  let taps = 0;
  let bound;
  gc();
  const bind = await time(() => {
    bound = rows.map((row) => views[view](row, '', () => taps++));
  });
  await new Promise((resolve) => setTimeout(resolve));
  const update = await time(() => {
    for (const textFor of UPDATES) for (let index = 0; index < ROWS; index++) bound[index].update(textFor(index));
  });
  const isShown = rows.every((row, index) => row.field.value === UPDATES.at(-1)(index) && !row.button.disabled);
  button.click();
  type(field, '');
  check(isShown && taps === 1 && bound.at(-1).read() === '' && button.disabled, `${view}, while bound`);
  const dispose = await time(() => {
    for (const row of bound) row.dispose();
  });
  type(field, 'late');
  rows[0].button.click();
  check(taps === 1 && bound.at(-1).read() === '', `${view}, once disposed`);
  return { Bind: bind, 'Update four times': update, Dispose: dispose, Sum: bind + update + dispose };
}

globalThis.benchmark = { rows: ROWS, views: Object.keys(views), sample };
