import { DisposeBag, Signal } from 'elver';
import { rx } from 'elver/web';
import { within } from '../common/within.js';
import { Gauges } from './gauges.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const body = rx($('tbody'));
  const isLive = rx($('input#live')).isOn;
  const isReversed = rx($('input#reversed')).isOn;
  const gauges = new Gauges(1_000_000);

  // A Signal is shared: one timer serves every row, and it stops with the last.
  const drifted = isLive
    .debug('live')
    .flatMapLatest((isOn) => (isOn ? Signal.interval(100) : Signal.empty()))
    .do({ onNext: () => gauges.drift() })
    .asSignal();

  const rows = body.items<number>({
    virtual: { rowHeight: 36 },
    key: (id) => id,
    template: $('template'),
    // Only the rows in view listen, and each writes only when its own gauge has moved.
    configure(row, id, bag) {
      const $ = within(row);
      const level = drifted
        .startWith(0)
        .map(() => gauges.level(id))
        .distinctUntilChanged()
        .asDriver();
      $('th').textContent = (id + 1).toLocaleString('en');
      bag.insert(
        level.drive(rx($('progress')).value),
        level.map((value) => value.toFixed(1)).drive(rx($('.level')).text),
      );
    },
  });

  return new DisposeBag(
    body.rendered
      .map(() => root.querySelectorAll('tbody th').length)
      .distinctUntilChanged()
      .debug('rows in the page')
      .bindTo(rx($('#count')).text),
    isReversed.map((isOn) => (isOn ? gauges.ids.toReversed() : gauges.ids)).bindTo(rows),
  );
}
