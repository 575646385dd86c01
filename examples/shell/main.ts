import { Completable, Driver } from 'elver';
import { inspect } from 'elver/inspect';
import { rx } from 'elver/web';
import { within } from '../common/within.js';
import { EXAMPLES, type Example } from './catalog.js';
import { showSource } from './source-viewer.js';
import { play } from './stage.js';

// These bindings last as long as the page, so their disposables are dropped, with `void`.

const $ = within(document);

const example = rx(window)
  .location.map(({ hash }) => EXAMPLES.find(({ id }) => hash === `#${id}`) ?? EXAMPLES[0])
  .distinctUntilChangedAt('id')
  .asDriver();

void Driver.just(EXAMPLES).drive(
  rx($('nav')).items<Example, HTMLAnchorElement>({
    template: () => document.createElement('a'),
    configure(link, { id, title }, bag) {
      Object.assign(link, { href: `#${id}`, textContent: title });
      example
        .map((current) => current.id === id)
        .drive(rx(link).attribute('aria-current'))
        .disposedBy(bag);
    },
  }),
);

void example.drive(({ title, summary }) => {
  document.title = `${title} · Elver gallery`;
  $('h1').textContent = title;
  $('#summary').textContent = summary;
  $('[aria-current=true]').scrollIntoView({ block: 'nearest', inline: 'nearest' });
});

void example
  .map(({ uses }) => uses)
  .drive(
    rx($('p#uses')).items<string>({
      template: () => document.createElement('code'),
      configure: (cell, name) => cell.replaceChildren(name),
    }),
  );

void Driver.merge(example.skip(1), rx($('#skip')).tap).drive(() => $('h1').focus());

void showSource($('#source'), example);

// The inspector sees only what is subscribed after it, so the switch restarts the example.
void Driver.combineLatest([example, rx($('input#inspector')).isOn])
  .flatMapLatest(([current, isInspecting]) => {
    const running = play(current, $('#stage'));
    return isInspecting ? Completable.using(inspect, () => running) : running;
  })
  .subscribe();
