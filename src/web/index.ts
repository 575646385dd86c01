// A user's declaration file can name Binder, Infallible and the rest only if the compiler has seen who exports them.
export type {} from '../index.js';
export type { CheckedPath } from '../traits/key-path.js';
export { ControlEvent } from './control-event.js';
export { ControlProperty } from './control-property.js';
export type { Pan, Point, Size } from './dom/geometry.js';
export type {
  IndexPath,
  ItemMovedEvent,
  ItemsOptions,
  ListObserver,
  ScrollTarget,
  SectionsOptions,
  SelectOptions,
  WillDisplayCellEvent,
} from './lists/index.js';
export { rxMembers } from './members/added.js';
export type { EmittedBy, EventsOf } from './members/event-maps.js';
export type { TextProperty, Validity } from './members/field-types.js';
export type { ValueAt } from './members/object.js';
export * from './network/index.js';
export type { Reactive, ReactiveMembers } from './reactive.js';
export { rx } from './rx.js';
export { AnimationFrameScheduler, IdleScheduler } from './schedulers.js';
