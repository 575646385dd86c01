import { checkOptionalFunction } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { junction } from '../kernel/operator.js';
import type { Producer } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';

export function withLatestFrom<T, U, R>(
  source: Producer<T>,
  other: Producer<U>,
  select?: (element: T, latest: U) => R,
): Producer<U | R> {
  checkOptionalFunction('withLatestFrom', 'selector', select);
  return junction((out) => {
    let latest: U | None = NONE;
    out.watch(other, {
      next(element): void {
        latest = element;
      },
      complete: release,
    });
    out.listen(source, {
      next(element): void {
        if (latest === NONE) return;
        let result: U | R = latest;
        try {
          if (select) result = select(element, latest);
        } catch (error) {
          out.fail(error);
          return;
        }
        out.next(result);
      },
    });
  });
}
