import { Driver, type Infallible, type Single } from 'elver';
import { areEqual, react, system } from 'elver/extras';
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

  // The state says which page should be loading. When that changes, the old request is aborted.
  const loading = react({
    request: ({ status, query, offset }: State) =>
      status === 'loading' ? { query, offset } : undefined,
    effects: ({ query, offset }) =>
      search(query, offset)
        .map((page): Event => ({ kind: 'loaded', page }))
        .asSignal({ onErrorJustReturn: { kind: 'failed' } }),
  });

  return system(INITIAL, reduce, () => intents, loading).distinctUntilChanged(areEqual);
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
