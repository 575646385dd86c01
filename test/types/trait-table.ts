// The trait that each call gives. There is a column for each trait that it is called on:
//
//   O Observable   S Single   M Maybe   C Completable   I Infallible   D Driver   G Signal   - not a member
//
// `x` is a sequence of the column's trait, and `X` its class. `single`, `driver` and the like are of their own trait.

const rows = (text) => text.trim().split(/\n\s*/);

/** The trait is known at the call, so the result is also an instance of it. */
export const KNOWN_AT_THE_CALL = rows(`
  O S M C I D G   x.map(String)
  O M M C I D G   x.compactMap(String)
  O S M C I D G   x.scan(0, Number)
  O S M C I D G   x.scanInto(Object, String)
  O S S S I D G   x.reduce(0, Number)
  S S S S S S S   x.toArray()
  O S M C I D G   x.enumerated()
  O S M C I D G   x.groupBy(String)
  O O O O I D G   x.buffer({ count: 2 })
  O O O O I D G   x.window({ count: 2 })
  O I I I I D G   x.materialize()
  O M M C O O O   x.map(() => ({ kind: 'completed' } as const)).dematerialize()
  O S M C O O O   x.map(String).decode()
  O M M C I D G   x.withUnretained({})

  O M M C I D G   x.filter(Boolean)
  O S M C I D G   x.distinctUntilChanged()
  O S M C I D G   x.distinctUntilChangedBy(String)
  O S M C I D G   x.map(String).distinctUntilChangedAt('length')
  O S S S O O O   x.elementAt(1)
  S S S S S S S   x.first()
  O S S S O O O   x.single()
  O C C C I D G   x.ignoreElements()
  O M M C I D G   x.take(1)
  O M M C I D G   x.takeLast(1)
  O M M C I D G   x.takeFor(1)
  O M M C I D G   x.takeWhile(Boolean)
  O M M C I D G   x.takeUntil(Boolean)
  O M M C I D G   x.takeUntil(signal)
  O M M C O O O   x.takeUntil(observable)
  O M M C I D G   x.skip(1)
  O M M C I D G   x.skipFor(1)
  O M M C I D G   x.skipWhile(Boolean)
  O M M C I D G   x.skipUntil(signal)
  O M M C O O O   x.skipUntil(single)
  O O O O I D G   x.sample(signal)
  O O O O O O O   x.sample(observable)

  O O O O I D G   x.startWith(0)
  O O O C I D G   x.concat(x)
  O O O S O O O   x.concat(single)
  O O O C O O O   x.concat(completable)
  O O O O I D G   x.concat(driver)
  O S M C I D G   x.amb(x)
  O M M M O O O   x.amb(maybe)
  O O O O I D G   x.amb(infallible)
  O M M C I D G   x.withLatestFrom(driver)
  O M M C O O O   x.withLatestFrom(observable)
  O S S S I D G   x.ifEmpty(0)
  O S M C I D G   x.ifEmptySwitchTo(x)
  O S S S O O O   x.ifEmptySwitchTo(single)
  O S O O O O O   x.ifEmptySwitchTo(observable)

  O S M C I D G   x.debounce(1)
  O S M C I D G   x.throttle(1)
  O S M C I D G   x.delay(1)
  O S M C I D G   x.delaySubscription(1)
  O S M C O O O   x.timeout(1)
  O S M C I D G   x.timeout(1, { other: x })
  O S M M O O O   x.timeout(1, { other: single })
  O S M C I D G   x.observeOn()
  O S M C I D G   x.subscribeOn()

  O S M M I D G   x.catchAndReturn(0)
  O S M C I D G   x.retry(2)
  O S M C I D G   x.retryWhen((errors) => errors)

  O S M C I D G   x.share()
  O O O O I I I   x.publish().refCount()
  O O O O I I I   x.replay(1).refCount()
  O O O O I I I   x.replayAll().refCount()
  O O O O O O O   x.multicast(subject).refCount()
  O S M C I D G   x.do({})
  O S M C I D G   x.debug()
  O S M C I D G   x.pipe((source) => source)

  O O O O O O O   x.asObservable()
  S S S S S S S   x.asSingle()
  M M M M M M M   x.asMaybe()
  C C C C C C C   x.asCompletable()
  I I I I I I I   x.asInfallible({ onErrorJustReturn: 0 })
  D D D D D D D   x.asDriver({ onErrorJustReturn: 0 })
  G G G G G G G   x.asSignal({ onErrorJustReturn: 0 })

  - I - - - - -   x.asResult()
  - M - - - - -   x.flatMapMaybe(() => maybe)
  - C - - - - -   x.flatMapCompletable(() => completable)
  - - - S - - -   x.andThen(single)
  - - - M - - -   x.andThen(maybe)
  - - - C - - -   x.andThen(completable)
  - - - O - - -   x.andThen(observable)
  - - - O - - -   x.andThen(driver)

  O S M C I D G   X.create(() => {})
  O S M - I D G   X.just(0)
  O - - - I D G   X.of(0, 1)
  O S M C I D G   X.from(x)
  O - M - I D G   X.fromOptional(0)
  O - - C - - -   X.fromPull(stream, () => x)
  - S M C - - -   X.fromAsync(async () => 0)
  O - M C I D G   X.empty()
  O S M C I D G   X.never()
  O S M C - - -   X.error('failed')
  O - - - I D G   X.range(0, 2)
  O - - - I D G   X.repeatElement(0)
  O - - - I D G   X.generate(0, Boolean, Number)
  O S M C I D G   X.deferred(() => x)
  O S M C I D G   X.using(() => subject, () => x)
  O - - - I D G   X.interval(1)
  O S M - I D G   X.timer(1)
  O - - C I D G   X.merge(x, x)
  O - - C I D G   X.concat(x, x)
  O S M C I D G   X.amb(x, x)
  O S M C I D G   X.catch([x, x])
  O S M - I D G   X.combineLatest([x, x])
  O S M C I D G   X.zip([x, x])
`);

/** The trait depends on what a callback returns. The result keeps the class of `x`, which must have its members. */
export const KNOWN_TO_THE_COMPILER = rows(`
  O S M C I D G   x.flatMap(() => x)
  O O O O O O O   x.flatMap(() => observable)
  O S M M O O O   x.flatMap(() => single)
  O M M M O O O   x.flatMap(() => maybe)
  O M M C O O O   x.flatMap(() => completable)
  O O O O I D G   x.flatMap(() => signal)
  O S M M O O O   x.flatMap(async () => 0)
  O S M C I D G   x.flatMapLatest(() => x)
  O S M C I D G   x.flatMapFirst(() => x)
  O S M C I D G   x.concatMap(() => x)
  O S M C I D G   x.map(() => x).mergeAll()
  O S M C I D G   x.map(() => x).concatAll()
  O S M C I D G   x.map(() => x).switchLatest()
  O S M C I D G   x.catch(() => x)
  O S M M O O O   x.catch(() => single)
  O O O O I D G   x.catch(() => infallible)
`);

/** The members that give no sequence, and the traits that have them. */
export const ENDPOINTS = {
  subscribe: 'OSMCIDG',
  subscribeWith: 'OSMCIDG',
  bindTo: 'OSMCIDG',
  values: 'OSMCIDG',
  toReadableStream: 'OSMCIDG',
  value: 'SMC',
  drive: 'D',
  emit: 'G',
};
