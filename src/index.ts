export { CompositeDisposable, Disposables, DisposeBag } from './disposables/containers.js';
export {
  BooleanDisposable,
  RefCountDisposable,
  ScheduledDisposable,
  SerialDisposable,
  SingleAssignmentDisposable,
} from './disposables/holders.js';
export type { Disposable } from './kernel/disposable.js';
export type { Result, RxEvent } from './kernel/events.js';
export { Hooks } from './kernel/hooks.js';
export { RxError } from './kernel/rx-error.js';
export { Binder } from './observers/binder.js';
export { AnyObserver } from './observers/observer.js';
export { CurrentThreadScheduler } from './schedulers/current-thread.js';
export { SharingScheduler } from './schedulers/defaults.js';
export { MainScheduler } from './schedulers/main.js';
export type { Scheduler } from './schedulers/scheduler.js';
export { BehaviorRelay, PublishRelay, ReplayRelay } from './subjects/relays.js';
export { AsyncSubject, BehaviorSubject, PublishSubject, ReplaySubject } from './subjects/subjects.js';
export type { ObserverType } from './traits/handlers.js';
export type { ClassOf } from './traits/index.js';
export { Completable, Driver, Infallible, Maybe, Observable, Signal, Single } from './traits/index.js';
export type { ElementOf, Flattened, KindOf } from './traits/inputs.js';
export type { After, Either, Kind, OrElse, Sequenced, Steered } from './traits/kinds.js';
export type { Connectable } from './traits/methods/sharing.js';
export type { Group } from './traits/methods/transforming.js';
export type { Sequence } from './traits/sequence.js';
export type { Source } from './traits/source.js';
export type { Of } from './traits/trait.js';
