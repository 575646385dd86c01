import { Driver, type Kind, Observable, Signal, Single, type Source } from 'elver';
import * as extras from 'elver/extras';

// A package that is built with `declaration: true`, and exports what it makes of every extra with no annotation.

const ticks = Signal.interval(1);
const flags = Driver.just(true);
const isText = (value: unknown): value is string => typeof value === 'string';

export const operators = {
  audit: [extras.audit(1), extras.audit(() => ticks)],
  batchBy: extras.batchBy({ maxCount: 2 }),
  bufferCount: extras.bufferCount(2),
  bufferWithTrigger: extras.bufferWithTrigger(ticks),
  cache: extras.cache(),
  concatMapEager: extras.concatMapEager((n: number) => Single.just(n)),
  concatMapLatest: extras.concatMapLatest(async (n: number) => n),
  count: extras.count(),
  delayWhen: extras.delayWhen(() => ticks),
  distinct: extras.distinct(),
  elements: extras.elements(),
  endWith: extras.endWith(1),
  errors: extras.errors(),
  every: extras.every(isText),
  expand: extras.expand((n: number) => Observable.just(n)),
  find: [extras.find(isText), extras.find((n: number) => n > 0)] as const,
  groupByUntil: [extras.groupByUntil(String, 1), extras.groupByUntil(String, () => ticks)] as const,
  last: extras.last(),
  nwise: extras.nwise(2),
  ofType: extras.ofType(Date),
  pairwise: [extras.pairwise(), extras.pairwise<number>()] as const,
  partition: [extras.partition(isText), extras.partition((n: number) => n > 0)] as const,
  pausable: extras.pausable(flags),
  pausableBuffered: extras.pausableBuffered(flags),
  rateLimit: extras.rateLimit({ count: 1, per: 1 }),
  react: extras.react({ request: (n: number) => n, effects: () => ticks }),
  repeat: extras.repeat(2),
  retryWithBackoff: extras.retryWithBackoff(),
  shareWithGrace: extras.shareWithGrace(1),
  skipLast: extras.skipLast(1),
  timeInterval: extras.timeInterval(),
  timestamp: extras.timestamp(),
  trackActivity: extras.trackActivity(new extras.ActivityIndicator()),
  trackError: extras.trackError(new extras.ErrorTracker()),
  lift: extras.lift((source: Observable<number>) => source.map(String), 'filtered', 'fallible'),
  system: extras.system(0, Math.max, () => ticks),
  derived: extras.derived([], () => 1),
} satisfies Record<Exclude<keyof typeof extras, Capitalize<string> | 'areEqual' | 'batch'>, unknown>;

export const rest = extras.lift(<T>(source: Observable<T>) => source.skip(1), 'filtered');
export const filterNil = <T>() => extras.lift((source: Observable<T>) => source.compactMap((each) => each), 'filtered');
export const labelled = <T, K extends Kind>(source: Source<T, K>) => source.map(String);
export const present = <T, K extends Kind>(source: Source<T, K>) => source.filter(Boolean);
export const untilTick = <T, K extends Kind>(source: Source<T, K>) => source.takeUntil(ticks);
export const thenTicks = <T, K extends Kind>(source: Source<T, K>) => source.concat(ticks);
export const orTicks = <T, K extends Kind>(source: Source<T, K>) => source.ifEmptySwitchTo(ticks);
export const switching = <S extends Source<unknown>>(inner: S) => extras.concatMapLatest(() => inner);
export const gated = <S extends Source<boolean>>(gate: S) => extras.pausable(gate);
export const flattened = <T, K extends Kind>(source: Source<T, K>) => source.flatMap(() => ticks);
export const repeating = <S extends Source<unknown>>(inner: S) => ticks.flatMap(() => inner);
export const traits = { Observable, Single, Driver };

export class Counter extends extras.Reactor<void, number, number> {
  mutate() {
    return Observable.just(1);
  }

  reduce(count: number, step: number) {
    return count + step;
  }
}
