import {
  add,
  addThree,
  ELEMENTS,
  increment,
  isEven,
  isNotThird,
  million,
  PAIRS,
  quarter,
  tally,
  tenArrays,
  thousand,
} from '../work.js';

// The same results with no library at all: the floor under everyone's overhead.

const loop = (body) => () => {
  const { take, result } = tally();
  body(take);
  return result();
};

const nested = loop((take) => {
  for (const _ of thousand) for (let index = 0; index < thousand.length; index++) take(thousand[index]);
});

export const workloads = {
  'array chain': loop((take) => {
    for (let index = 0, sum = 0; index < million.length; index++) {
      if (!isEven(million[index])) continue;
      sum = add(sum, increment(million[index]));
      take(sum);
    }
  }),
  'push chain': loop((take) => {
    for (let x = 0, sum = 0, previous; x < ELEMENTS; x++) {
      const mapped = increment(x);
      if (!isNotThird(mapped)) continue;
      sum = add(sum, mapped);
      const current = quarter(sum);
      if (current !== previous) take(current);
      previous = current;
    }
  }),
  flatMap: nested,
  concatMap: nested,
  merge: loop((take) => {
    for (const array of tenArrays) for (let index = 0; index < array.length; index++) take(array[index]);
  }),
  combineLatest: loop((take) => {
    const latest = [0, 0, 0];
    for (let x = 0; x < ELEMENTS; x++) {
      latest[x % 3] = x;
      if (x >= 2) take(addThree(latest[0], latest[1], latest[2]));
    }
  }),
  zip: loop((take) => {
    for (let x = 0; x < PAIRS; x++) take(add(x, x));
  }),
};
