export { ListMembers, OptionsMembers } from './members.js';
export type {
  IndexPath,
  ItemMovedEvent,
  ItemsOptions,
  ScrollTarget,
  SectionsOptions,
  SelectOptions,
  WillDisplayCellEvent,
} from './model/types.js';
export type { ListObserver } from './observer.js';
