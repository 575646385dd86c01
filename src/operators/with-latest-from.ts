import { checkOptionalFunction } from '../kernel/arguments.js';
import { release } from '../kernel/input.js';
import { junction } from '../kernel/operator.js';
import { type Producer, STAGE } from '../kernel/sink.js';
import { NONE, type None } from '../kernel/values.js';
import { filter } from './filter.js';
import { map } from './map.js';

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
    out.depth -= STAGE; // The steps below stand for this operator.
    const ready = filter(source, () => latest !== NONE);
    out.listen(map(ready, (element) => (select ? select(element, latest as U) : (latest as U))));
  });
}
