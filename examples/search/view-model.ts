import { Driver, type Infallible, type Single } from 'elver';
import { system } from 'elver/extras';
import type { Page } from './atlas.js';

export interface Inputs {
  query: Infallible<string>;
  reachedEnd: Infallible<unknown>;
  /** The network has returned, or the user asks for another try. */
  retry: Infallible<unknown>;
}

type Search = (query: string, offset: number) => Single<Page>;

export function searchViewModel(inputs: Inputs, search: Search): Driver<State> {
  const intents = Driver.merge(
    inputs.query
      .map((text) => text.trim())
      .debounce(200)
      .map((query): Event => ({ kind: 'typed', query })),
    inputs.reachedEnd.map((): Event => ({ kind: 'reachedEnd' })),
    inputs.retry.map((): Event => ({ kind: 'retry' })),
  );

  // The state says which request should be running. A change of state aborts the old one.
  const load = ({ status, query, offset }: State): Driver<Event> =>
    status === 'loading'
      ? search(query, offset)
          .map((page): Event => ({ kind: 'loaded', page }))
          .asDriver({ onErrorJustReturn: { kind: 'failed' } })
      : Driver.empty();

  return system(
    INITIAL,
    reduce,
    () => intents,
    (state) => state.distinctUntilChanged().flatMapLatest(load),
  ).distinctUntilChanged();
}

export interface State extends Page {
  readonly query: string;
  readonly offset: number;
  readonly status: 'loading' | 'ready' | 'failed';
}

type Event =
  | { kind: 'typed'; query: string }
  | { kind: 'loaded'; page: Page }
  | { kind: 'reachedEnd' | 'failed' | 'retry' };

const INITIAL: State = {
  query: '',
  offset: 0,
  status: 'loading',
  total: 0,
  entries: [],
  completions: [],
};

function reduce(state: State, event: Event): State {
  const { query, offset, status, entries, total } = state;
  switch (event.kind) {
    case 'typed':
      if (event.query === query) return state;
      return { ...state, query: event.query, offset: 0, status: 'loading' };
    case 'reachedEnd':
      if (status !== 'ready' || entries.length >= total) return state;
      return { ...state, offset: entries.length, status: 'loading' };
    case 'loaded': {
      const all = [...entries.slice(0, offset), ...event.page.entries];
      return { ...state, ...event.page, entries: all, status: 'ready' };
    }
    case 'failed':
      return { ...state, status: 'failed' };
    case 'retry':
      return status === 'failed' ? { ...state, status: 'loading' } : state;
  }
}
