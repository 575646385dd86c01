import fc from 'fast-check';
import { OPERATORS } from '../support/catalogue.js';
import { TRAITS } from '../support/traits.js';
import { ACTIONS, Run } from './run.js';
import { SOURCES } from './sources.js';

// A program is a few chains of operators, a script of actions, and faults: actions that interrupt user code.
// The first chain is subscribed. Each chain takes its second sources and its inners from the later ones.
// Every `n` seeds whatever else its owner needs: counts, times, predicates, or which subject to send to.

const n = fc.nat(719);
const oneOf = (names) => fc.nat(names.length - 1).map((index) => names[index]);
const record = (model) => fc.record(model, { noNullPrototype: true });

const chain = (operators) =>
  record({
    source: oneOf([...Object.keys(SOURCES), 'wire', 'wire', 'wire', 'subject', 'subject']),
    n,
    trait: oneOf([...Array(7).fill('Observable'), ...TRAITS.map(({ name }) => name)]),
    steps: fc.array(record({ operator: oneOf(operators), n }), { minLength: 1, maxLength: 5 }),
  });

const action = record({ wait: fc.nat(2), action: oneOf([...Array(7).fill('send'), ...ACTIONS]), n });

/** `at` counts the calls of user code: callbacks, handlers, subscribe functions and teardowns. */
const fault = record({ at: fc.nat(199), action: oneOf(['throw', 'throw', 'send', 'send', ...ACTIONS]), n });

/** Moves each fault to a call that happens when the program is left alone, so that few of them miss. */
function aim(program) {
  const { calls } = new Run({ ...program, faults: [] });
  return { ...program, faults: program.faults.map((each) => ({ ...each, at: each.at % calls })) };
}

export function programs(operators = Object.keys(OPERATORS)) {
  return record({
    chains: fc.array(chain(operators), { minLength: 1, maxLength: 3 }),
    script: fc.array(action, { minLength: 4, maxLength: 12, size: 'max' }),
    faults: fc.array(fault, { minLength: 1, maxLength: 4 }),
  }).map(aim);
}
