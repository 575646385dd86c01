import { BehaviorRelay, DisposeBag, type Driver, Observable, type Single } from 'elver';
import { pairwise } from 'elver/extras';
import { useValue } from 'elver/react';
import { connect } from 'elver/worker';

export function useEverything(worker: Parameters<typeof connect>[0]): number {
  using bag = new DisposeBag();
  const relay = new BehaviorRelay(1);
  const labels: Driver<string> = relay.asDriver().map((n) => n.toFixed());
  labels.drive((label) => label.length).disposedBy(bag);
  const pairs: Single<[number, number][]> = Observable.of<number>(1, 2).pipe(pairwise()).toArray();
  // @ts-expect-error a Single cannot drive
  pairs.drive();
  const remote = connect<{ size(text: string): Single<number> }>(worker);
  // @ts-expect-error the element is a number
  remote.size('').map((size) => size.length);
  return useValue(relay);
}
