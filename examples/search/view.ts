import { BehaviorRelay, DisposeBag, Infallible, Single } from 'elver';
import { rx } from 'elver/web';
import { hint } from '../common/hint.js';
import { invalid, neutral, pending, type Verdict } from '../common/verdict.js';
import { within } from '../common/within.js';
import { type Entry, searchAtlas } from './atlas.js';
import { type State, searchViewModel } from './view-model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const [list, network] = [$('ul'), $('input#network')];
  const query = new BehaviorRelay('');
  const cameOnline = Infallible.combineLatest([rx(window).isOnline, rx(network).isOn])
    .map((links) => links.every(Boolean))
    .debug('online')
    .filter(Boolean);

  const state = searchViewModel(
    {
      query: query.debug('query'),
      reachedEnd: rx(list).reachedBottom(120),
      retry: Infallible.merge(cameOnline, rx($('#retry')).tap),
    },
    (text, offset) => (network.checked ? searchAtlas(text, offset) : Single.error('offline')),
  );

  const status = state.map(describe).debug('status');
  const completions = rx($('div#completions')).items<string>({
    template: () => document.createElement('button'),
    configure: (cell, word) => cell.replaceChildren(word),
  });
  const entries = rx(list).items<Entry>({
    template: $('template'),
    configure(cell, { name, kind }) {
      within(cell)('b').textContent = name;
      within(cell)('span').textContent = kind;
    },
  });

  return new DisposeBag(
    rx($('input#query')).text.bindTwoWay(query),
    completions.modelSelected.bindTo(query, () => $('#query').focus()),
    state.map((s) => s.completions).drive(completions),
    state.map((s) => s.entries).drive(entries),
    status.drive(hint($('#status'))),
    state.map((s) => s.status !== 'failed').drive(rx($('#retry')).isHidden),
    state.distinctUntilChangedAt('query').drive(() => list.scrollTo(0, 0)),
  );
}

function describe({ status, entries, total }: State): Verdict {
  if (status === 'loading') return pending('Searching…');
  if (status === 'failed') return invalid('No connection. Waiting for the network…');
  return neutral(total > 0 ? `${entries.length} of ${total}` : 'No matches');
}
