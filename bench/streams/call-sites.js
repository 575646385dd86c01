// An engine inlines a callback, and specializes on the elements, only while a call site has met one or two of them. An
// application sends dozens through each operator, so the benchmark does too before it times anything.

const VARIANTS = 48;
const LENGTH = 200;

const ELEMENT_TYPES = [
  (n) => n,
  (n) => n + 0.5,
  (n) => `text ${n}`,
  (n) => n % 3 === 0,
  (n) => [n],
  (n) => (n % 2 === 0 ? undefined : null),
  (n, variant) => ({ [`field${variant}`]: n }),
  (n) => new Date(n),
];

let compiled = 0;

/** A function that calls `callback`, and has code of its own. Closures of one function would count as one callback. */
export function unique(callback) {
  return new Function('f', `return function callback${compiled++}(a, b, c) { return f(a, b, c); };`)(callback);
}

/** Runs every operator of a library, alone and in pairs, from arrays and from subjects. */
export function mixCallSites({ operators, subject, push, subscribe, dispose, settle = () => {} }) {
  const { from, map, filter, scan, distinct, merge, flatMap, concatMap, flatMapLatest, combineLatest, zip, drive } =
    operators;
  for (let variant = 0; variant < VARIANTS; variant++) {
    const elements = Array.from({ length: LENGTH }, (_, n) =>
      ELEMENT_TYPES[variant % ELEMENT_TYPES.length](n, variant),
    );
    const few = elements.slice(0, 3);
    const same = unique((element) => element);
    const keeps = unique((element) => element !== few[1]);
    const second = unique((_, element) => element);
    const inner = unique(() => from(few));
    const take = unique(() => {});
    const stages = [
      (source) => source,
      (source) => map(source, same),
      (source) => filter(source, keeps),
      (source) => scan(source, few[0], second),
      (source) => distinct(source),
      (source) => merge([source, from(few)]),
      (source) => flatMap(source, inner),
      (source) => concatMap(source, inner),
      (source) => flatMapLatest(source, inner),
      (source) => combineLatest([source, from(few)], second),
      (source) => combineLatest([from(few), from(few), source], second),
      (source) => zip([source, from(elements)], second),
    ];
    for (const [index, stage] of stages.entries()) {
      const chain = (source) => stages[(index + variant) % stages.length](stage(source));
      const input = subject();
      const subscriptions = [chain(from(elements)), chain(input), stage(input)].map((each) => subscribe(each, take));
      settle();
      for (const element of elements) push(input, element);
      settle();
      for (const subscription of subscriptions) dispose(subscription);
    }
    if (!drive) continue;
    const [accept, subscription] = drive(few[0], same, take);
    for (const element of elements) accept(element);
    dispose(subscription);
  }
}
