import { expect as jestExpect } from '@jest/globals';
import { type ElverMatchers, marbles, matchers, next, type Recorded } from 'elver/testing';
import { expect } from 'vitest';

declare module 'vitest' {
  interface Matchers extends ElverMatchers {}
}

declare module 'expect' {
  interface Matchers<R> extends ElverMatchers<R> {}
}

expect.extend(matchers);
expect([]).toHaveEvents('-a|', { a: 1 });
expect([]).not.toHaveSubscriptions([{ subscribe: 0, unsubscribe: 1 }]);
// @ts-expect-error: not records
expect([]).toHaveEvents([1]);

jestExpect.extend(matchers);
jestExpect([]).toHaveEvents([next(1, 1)]);
jestExpect([]).not.toHaveNoLeaks();
// @ts-expect-error: not spans
jestExpect([]).toHaveSubscriptions([1]);

marbles('a') satisfies Recorded<string>[];
marbles('a', { a: 1 }) satisfies Recorded<number>[];
marbles('0', [true]) satisfies Recorded<boolean>[];
// @ts-expect-error: the elements are numbers
marbles('a', { a: 1 }) satisfies Recorded<string>[];
