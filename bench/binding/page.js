import { views } from './views.js';

const ROWS = 5000;
const UPDATES = ['one', '', 'three', 'four'];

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
    bound = rows.map((row, index) => views[view](row, `Row ${index}`, () => taps++));
  });
  await new Promise((resolve) => setTimeout(resolve));
  const update = await time(() => {
    for (const text of UPDATES) for (const row of bound) row.update(text);
  });
  const isShown = rows.every((row) => row.field.value === UPDATES.at(-1) && !row.button.disabled);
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
