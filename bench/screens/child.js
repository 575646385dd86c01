import { median } from '../statistics.js';

// Measures the screen in one module, in a process of its own, and prints the figures as JSON.

const loadingBegan = performance.now();
const { open } = await import(process.argv[2]);
const loading = { ms: performance.now() - loadingBegan };

const NAMES = ['a', 'ad', 'ada', 'ada ', 'ada l', 'ada lo'];
const PASSWORDS = ['e', 'en', 'eng', 'engi', 'engin', 'engine'];
const WARM_UP_ROUNDS = 3;
const ROUNDS = 9;

let calls = 0;
let sum = 0;
function note(amount) {
  calls++;
  sum = (sum + amount) & 0xfffffff;
}

const show = {
  hint: (text) => note(text.length),
  isStrong: (flag) => note(flag ? 2 : 0),
  isRepeated: (flag) => note(flag ? 3 : 0),
  isEnabled: (flag) => note(flag ? 5 : 0),
  submission: ({ name, password }) => note(name.length + password.length),
};

/** Twenty events. */
function fillIn(screen) {
  for (let key = 0; key < 6; key++) screen.name(NAMES[key]);
  screen.tap();
  for (let key = 0; key < 6; key++) screen.password(PASSWORDS[key]);
  for (let key = 0; key < 6; key++) screen.repeated(PASSWORDS[key]);
  screen.tap();
}

function visit(screens, fillings) {
  for (let visits = 0; visits < screens; visits++) {
    const screen = open(show);
    for (let filled = 0; filled < fillings; filled++) fillIn(screen);
    screen.close();
  }
}

function time(screens, fillings) {
  calls = sum = 0;
  const start = performance.now();
  visit(screens, fillings);
  return { ms: performance.now() - start, result: `${calls} outputs, sum ${sum}` };
}

function timeWarm(screens, fillings) {
  const runs = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => time(screens, fillings)).slice(WARM_UP_ROUNDS);
  return { ms: median(runs.map(({ ms }) => ms)), result: runs[0].result };
}

const figures = { 'Loading the library': loading, 'The first 20 visits in a new process': time(20, 1) };
if (process.argv[3] === 'warm') {
  figures['2,000 visits, warm'] = timeWarm(2000, 1);
  figures['100,000 events on a live screen'] = timeWarm(1, 5000);
}
console.log(JSON.stringify(figures));
