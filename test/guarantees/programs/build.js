import { Observable } from 'elver';
import { OPERATORS } from '../support/catalogue.js';
import { TRAITS } from '../support/traits.js';
import { SOURCES } from './sources.js';

/** The sequence for the chain at `index`. */
export function build(run, chains, index) {
  const { source, n, trait, steps } = chains[index];
  let sequence = TRAITS.find(({ name }) => name === trait).from(SOURCES[source](run, n));
  for (const step of steps) {
    sequence = run.paths.afterStep(OPERATORS[step.operator](sequence, kitFor(run, chains, index, step)));
    if (step.n % 3 === 0) sequence = probed(run, sequence);
  }
  return sequence;
}

/** Puts user code, and so faults, between operators that have no callbacks of their own. */
function probed(run, sequence) {
  const reach = () => run.reach('probe');
  return sequence.do({ onNext: reach, onCompleted: reach, onDispose: () => run.reach('probe', { isCallback: false }) });
}

const SOURCE_NAMES = Object.keys(SOURCES);

/** Makes up the arguments of one operator. */
function kitFor(run, chains, index, { operator, n }) {
  let state = n + 1;
  const draw = (range) => {
    state = (state * 48_271) % 65_537;
    return state % range;
  };
  const fn =
    (callback) =>
    (...args) => {
      run.reach(operator);
      return callback(...args);
    };
  // The usual arguments let elements through, so that later operators have something to do.
  const isUsual = () => draw(3) === 0;
  const usesUsual = isUsual();
  const later = index + 1 + draw(2);
  const bare = SOURCE_NAMES[draw(SOURCE_NAMES.length)];
  const other = () => (later < chains.length ? run.sequenceAt(later).asObservable() : SOURCES[bare](run, n));
  return {
    fn,
    test(usual) {
      if (isUsual()) return fn(() => usual);
      const period = 1 + draw(3);
      let calls = draw(2);
      return fn(() => calls++ % period === 0);
    },
    count: (usual, least = 0) => (isUsual() ? usual : least + draw(3)),
    ms: (usual, least = 0) => (isUsual() && usual < 10 ? usual : least + draw(6)),
    other: (usual) => (usesUsual ? usual : other()),
    inner: (element) => (usesUsual ? Observable.just(element) : other()),
    resource: () => run.resource(),
    combine(Class, name, sources, selector) {
      if (run.paths.smallArities || Class !== Observable) return Class[name](sources, selector);
      const filler = Observable.empty().startWith(...Array(name === 'zip' ? 2000 : 1));
      return Class[name]([filler, filler, ...sources], (_, __, ...elements) => selector(...elements));
    },
    scheduler: run.scheduler,
  };
}
