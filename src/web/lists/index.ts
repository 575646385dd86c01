export { ListMembers, OptionsMembers } from './members.js';
export type {
  IndexPath,
  ItemMovedEvent,
  ItemsOptions,
  ScrollTarget,
  SectionsOptions,
  WillDisplayCellEvent,
} from './model/types.js';
export type { ListObserver } from './observer.js';
