// The sizes and callbacks that every library's workloads share, so that only the library differs.

export const ELEMENTS = 1e6;
export const INNERS = 1000;
export const SWITCHES = 1e5;
export const PAIRS = 5e5;
export const SUBSCRIBERS = 1000;
export const CHURNS = 5e4;

const counting = (length) => Array.from({ length }, (_, index) => index);
export const million = counting(ELEMENTS);
export const thousand = counting(INNERS);
export const tenArrays = Array.from({ length: 10 }, () => counting(ELEMENTS / 10));

export const isEven = (x) => x % 2 === 0;
export const isNotThird = (x) => x % 3 !== 0;
export const increment = (x) => x + 1;
export const quarter = (x) => x >> 2;
export const add = (a, b) => (a + b) & 0xfffffff;
export const addThree = (a, b, c) => a + b + c;

/** Counts and sums what it is given. The sum ignores order, in which the libraries' merges rightly differ. */
export function tally() {
  let count = 0;
  let sum = 0;
  return {
    take(x) {
      count++;
      sum = (sum + x) & 0xfffffff;
    },
    result: () => `${count} elements, sum ${sum}`,
  };
}

/** The ten workloads that the geometric means are taken over. */
export const CORE_WORKLOADS = [
  'array chain',
  'push chain',
  'flatMap',
  'concatMap',
  'flatMapLatest',
  'merge',
  'combineLatest',
  'zip',
  'fan-out',
  'churn',
];
