import { Driver, type Signal, type Single } from 'elver';
import { invalid, neutral, pending, type Verdict, valid } from '../common/verdict.js';

export interface Row {
  readonly number: number;
  readonly verdict: Verdict;
}

export function primeViewModel(
  asked: Signal<number>,
  smallestFactor: (number: number) => Single<number>,
): Driver<Row[]> {
  // concatMap starts each call when the one before has ended, so answers keep their order.
  const answers = asked.concatMap((number) =>
    smallestFactor(number)
      .map((factor) => (factor === number ? valid('Prime') : divisibleBy(factor)))
      .asSignal({ onErrorJustReturn: invalid('No answer') }),
  );

  return Driver.combineLatest([history(asked), history(answers)], (numbers, verdicts) =>
    numbers.map((number, index) => ({
      number,
      verdict: verdicts[index] ?? (index === verdicts.length ? pending('Asking…') : QUEUED),
    })),
  );
}

const QUEUED = neutral('Queued');
const divisibleBy = (factor: number): Verdict => neutral(`Divisible by ${factor}`);

function history<T>(events: Signal<T>): Driver<T[]> {
  return events
    .scan<T[]>([], (all, event) => [...all, event])
    .startWith([])
    .asDriver();
}
