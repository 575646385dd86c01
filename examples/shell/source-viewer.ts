import { DisposeBag, type Driver } from 'elver';
import { http, rx } from 'elver/web';
import * as v from 'valibot';
import { within } from '../common/within.js';
import type { Example } from './catalog.js';

const Tokens = v.array(v.object({ text: v.string(), color: v.string() }));
const UNAVAILABLE = [{ text: 'Could not load the source.', color: '' }];

/** Shows the files of each `example`, one at a time. */
export function showSource(root: HTMLElement, example: Driver<Example>): DisposeBag {
  const $ = within(root);
  const tabs = rx($('div#files'));
  const paths = example.map(({ id, files }) =>
    files.map((file) => (file.includes('/') ? file : `${id}/${file}`)),
  );
  const shown = paths.flatMapLatest((all) =>
    tabs.itemSelected.startWith(0).map((index) => all[index]),
  );

  return new DisposeBag(
    paths.drive(
      tabs.items<string>({
        template: () => document.createElement('button'),
        configure(tab, path, bag) {
          tab.textContent = path.split('/')[1];
          shown
            .map((current) => current === path)
            .drive(rx(tab).attribute('aria-pressed'))
            .disposedBy(bag);
        },
      }),
    ),
    shown
      .flatMapLatest((path) =>
        http
          .json(`/api/source/${path}`, { schema: Tokens })
          .asDriver({ onErrorJustReturn: UNAVAILABLE }),
      )
      .drive((tokens) => {
        $('code').replaceChildren(...tokens.map(toSpan));
        $('pre').scrollTo(0, 0);
      }),
  );
}

function toSpan({ text, color }: v.InferOutput<typeof Tokens>[number]): HTMLElement {
  const span = document.createElement('span');
  span.textContent = text;
  span.style.color = color;
  return span;
}
