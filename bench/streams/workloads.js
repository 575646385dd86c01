import { CHURNS, ELEMENTS, INNERS, PAIRS, SUBSCRIBERS, SWITCHES, tally } from './work.js';

/**
 * Builds the workloads from a library's adapter: its subject, its way to subscribe, and its chain for each workload.
 * A workload is left out if the library has no chain for it.
 */
export function workloadsOf({ subject, push, subscribe, dispose, settle = () => {}, chains }) {
  const pushMany = (target, count) => {
    for (let x = 0; x < count; x++) push(target, x);
  };
  const pulled = (chain) => (take) => subscribe(chain(), take);
  const pushed = (chain, arity, drive) => (take) => {
    const inputs = Array.from({ length: arity }, () => subject());
    const subscription = subscribe(chain(...inputs), take);
    settle();
    drive(...inputs);
    dispose(subscription);
  };
  const scripts = {
    'array chain': pulled,
    'push chain': (chain) => pushed(chain, 1, (input) => pushMany(input, ELEMENTS)),
    flatMap: pulled,
    concatMap: pulled,
    flatMapLatest: (chain) =>
      pushed(chain, 2, (outer, inner) => {
        for (let x = 0; x < SWITCHES; x++) {
          push(outer, x);
          push(inner, x);
        }
      }),
    merge: pulled,
    combineLatest: (chain) =>
      pushed(chain, 3, (...inputs) => {
        for (let x = 0; x < ELEMENTS; x++) push(inputs[x % 3], x);
      }),
    zip: (chain) =>
      pushed(chain, 2, (left, right) => {
        for (let x = 0; x < PAIRS; x++) {
          push(left, x);
          push(right, x);
        }
      }),
    'fan-out': (chain) => (take) => {
      const input = subject();
      const subscriptions = Array.from({ length: SUBSCRIBERS }, () => subscribe(chain(input), take));
      pushMany(input, INNERS);
      for (const subscription of subscriptions) dispose(subscription);
    },
    churn: (chain) => (take) => {
      const input = subject();
      for (let x = 0; x < CHURNS; x++) {
        const subscription = subscribe(chain(input), take);
        push(input, x);
        dispose(subscription);
      }
    },
    driver: (chain) => (take) => {
      const [input, subscription] = chain(take);
      for (let x = 0; x < ELEMENTS; x++) input(x);
      dispose(subscription);
    },
  };
  const measured = (script) => () => {
    const { take, result } = tally();
    script(take);
    settle();
    return result();
  };
  return Object.fromEntries(Object.entries(chains).map(([name, chain]) => [name, measured(scripts[name](chain))]));
}
