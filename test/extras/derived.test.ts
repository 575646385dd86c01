import { BehaviorRelay } from 'elver';
import { batch, derived } from 'elver/extras';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';

function heard(source, onNext = () => {}) {
  const seen = [];
  const subscription = source.subscribe((element) => onNext(element, seen.push(element)));
  onTestFinished(() => subscription.dispose());
  return seen;
}

const same = (x) => x;

test('one who subscribes inside a batch starts from `value`, and hears only what follows that', () => {
  const a = new BehaviorRelay(1);
  const twice = derived([a], (n) => 2 * n);
  const early = heard(twice);
  const late = batch(() => {
    a.accept(2);
    expect([heard(twice.take(1)), early]).toEqual([[4], [2]]);
    const seen = heard(twice);
    a.accept(1);
    return seen;
  });
  expect([early, late]).toEqual([[2], [4, 2]]);
});

test('values emit in the order in which they got subscribers, whatever their place in the graph', () => {
  const a = new BehaviorRelay(0);
  const near = derived([a], same);
  const values = { far: derived([derived([near], same)], same), beside: derived([a], same), near };
  const order = [];
  for (const [name, value] of Object.entries(values)) heard(value.skip(1), () => order.push(name));
  a.accept(1);
  expect(order).toEqual(['far', 'beside', 'near']);
});

test('a chain of 100,000 can be read, watched, changed and left', () => {
  const a = new BehaviorRelay(0);
  let tail = a;
  for (let link = 0; link < 100_000; link++) tail = derived([tail], (x) => x + 1);
  expect(tail.value).toBe(100_000);
  const seen = heard(tail.take(2));
  a.accept(1);
  a.accept(2);
  expect([seen, tail.value]).toEqual([[100_000, 100_001], 100_002]);
});

test('a change that is undone before anybody looks computes nothing', () => {
  const a = new BehaviorRelay(1);
  const compute = vi.fn((x) => ({ x }));
  const seen = heard(derived([a], compute));
  batch(() => [a.accept(2), a.accept(1)]);
  expect([seen, compute.mock.calls]).toEqual([[{ x: 1 }], [[1]]]);
});

test('`compute` may write to a relay, unless it never comes to rest', () => {
  const a = new BehaviorRelay(1);
  const clamped = derived([a], (x) => (x > 9 ? a.accept(9) : x));
  const seen = heard(derived([a, clamped], (x, y) => `${x},${y}`));
  a.accept(20);
  expect(seen).toEqual(['1,1', '9,9']);
  const b = new BehaviorRelay(0);
  expect(() => derived([b], (x) => b.accept(x + 1)).value).toThrow('keeps changing its own inputs');
});

test('a loop that has been cut is not started again by a change elsewhere', () => {
  const [a, b] = [new BehaviorRelay(0), new BehaviorRelay(0)];
  const loop = derived([a], same).subscribe((x) => x > 0 && a.accept(x + 1));
  const seen = heard(derived([b], same));
  a.accept(1);
  b.accept(1);
  loop.dispose();
  expect([seen, takeReported()]).toMatchObject([[0, 1], [{ code: 'overflow' }]]);
});

test('a value that nobody watches is collected, though its relay lives on', async () => {
  const a = new BehaviorRelay(1);
  const kept = heard(derived([a], same));
  const references = [(value) => value.value, (value) => value.subscribe(() => a.accept(2)).dispose()].map((use) => {
    const compute = (x) => x;
    use(derived([derived([a], compute)], same));
    return new WeakRef(compute);
  });
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect([references.map((reference) => reference.deref()), kept]).toEqual([
    [undefined, undefined],
    [1, 2],
  ]);
});

// Random graphs and scripts, against recomputing everything from the relays at each look.

const RELAYS = 3;
const THROWS = Symbol('throws');
const n = fc.nat(59);
const formula = fc.record({ inputs: fc.array(n, { maxLength: 4 }), modulus: fc.integer({ min: 2, max: 6 }), bad: n });
const { action } = fc.letrec((tie) => {
  const actions = fc.array(tie('action'), { maxLength: 3 });
  return {
    action: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: fc.record({ write: n, value: fc.nat(4) }) },
      fc.record({ read: n }),
      fc.record({ leave: n }),
      fc.record({ inBatch: actions }),
      { weight: 2, arbitrary: fc.record({ watch: n, reactions: actions }) },
    ),
  };
});

function play(formulas, script) {
  const relays = Array.from({ length: RELAYS }, () => new BehaviorRelay(0));
  const nodes = relays.map((relay) => ({ real: relay, naive: () => relay.value }));
  const faults = [];
  const insist = (holds, rule) => holds || faults.push(rule);
  for (const { inputs, modulus, bad } of formulas) {
    const sources = inputs.map((index) => nodes[index % nodes.length]);
    const result = (values) => {
      const sum = values.reduce((total, value, index) => total + value * (index + 1), 0);
      return sum === bad % 20 ? THROWS : sum % modulus;
    };
    const naive = () => {
      const values = sources.map((source) => source.naive());
      return values.includes(THROWS) ? THROWS : result(values);
    };
    let previous;
    const compute = (...values) => {
      insist(`${values}` === `${sources.map((source) => String(source.naive()))}`, 'compute sees the newest inputs');
      insist(previous !== `${values}`, 'compute runs only for new inputs');
      previous = `${values}`;
      if (result(values) === THROWS) throw new Error('bad');
      return result(values);
    };
    nodes.push({
      naive,
      real: derived(
        sources.map(({ real }) => real),
        compute,
      ),
    });
  }

  const watchers = [];
  let batches = 0;
  let handlers = 0;
  const errorOf = ({ real }) => {
    try {
      return void real.value;
    } catch (error) {
      return error;
    }
  };
  const watch = (node, [...reactions], isRelay) => {
    const watcher = { node, seen: [], isLive: true, isRelay };
    const first = node.naive();
    const batchesBefore = batches;
    let isSubscribing = true;
    const onNext = (element) => {
      insist(watcher.isLive, 'nothing follows disposal');
      insist(isRelay || element !== watcher.seen.at(-1), 'no value comes twice running');
      insist(isRelay || batches === 0 || handlers > 0 || (isSubscribing && batchesBefore > 0), 'a batch holds back');
      watcher.seen.push(element);
      handlers++;
      if (reactions.length > 0) act(reactions.shift());
      handlers--;
    };
    watcher.subscription = node.real.subscribe({ onNext, onCompleted: () => insist(false, 'it never ends') });
    isSubscribing = false;
    insist(first === THROWS || watcher.seen[0] === first, 'the first element is the value');
    watchers.push(watcher);
  };
  const leave = (watcher) => {
    watcher.subscription.dispose();
    watcher.isLive = false;
  };
  const act = (step) => {
    if ('write' in step) relays[step.write % RELAYS].accept(step.value);
    else if ('watch' in step)
      watch(nodes[step.watch % nodes.length], step.reactions, step.watch % nodes.length < RELAYS);
    else if ('leave' in step) watchers.length > 0 && leave(watchers[step.leave % watchers.length]);
    else if ('read' in step) {
      const node = nodes[step.read % nodes.length];
      insist((errorOf(node) ? THROWS : node.real.value) === node.naive(), 'value is always the newest');
    } else {
      batch(() => {
        batches++;
        step.inBatch.forEach(act);
        batches--;
      });
    }
  };

  const reported = [];
  for (const step of script) {
    act(step);
    reported.push(...takeReported());
    for (const { node, seen } of watchers.filter(({ isLive }) => isLive)) {
      if (node.naive() === THROWS) insist(reported.includes(errorOf(node)), 'a watched throw is reported');
      else insist(seen.at(-1) === node.naive(), 'every subscriber ends on the newest value');
    }
  }
  watchers.forEach(leave);
  insist(new Set(reported).size === reported.length, 'no throw is reported twice');
  insist(!reported.some(({ message }) => message !== 'bad'), 'nothing else is reported');
  insist(!relays.some(({ producer }) => producer.hasSinks), 'the relays are let go');
  return faults;
}

test('random graphs agree with a naive recomputation', () => {
  const formulas = fc.array(formula, { minLength: 3, maxLength: 10 });
  const scripts = fc.array(action, { minLength: 8, maxLength: 25 });
  fc.assert(
    fc.property(formulas, scripts, (...program) => void expect(play(...program)).toEqual([])),
    { seed: 16, numRuns: Number(process.env.ELVER_RUNS ?? 500) },
  );
});
