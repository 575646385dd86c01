import { Completable, type Disposable, Single } from 'elver';
import type { Example } from './catalog.js';

interface View {
  mount(root: HTMLElement): Disposable;
}

const views = import.meta.glob<View>('../*/view.{ts,tsx}');
const markups = import.meta.glob<string>('../*/view.html', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Shows `example` on `stage` until it is disposed. */
export function play({ id }: Example, stage: HTMLElement): Completable {
  const load = views[`../${id}/view.ts`] ?? views[`../${id}/view.tsx`];
  return Single.fromAsync(load)
    .flatMapCompletable(({ mount }) =>
      Completable.create(() => {
        const root = Object.assign(document.createElement('div'), {
          className: id,
          innerHTML: markups[`../${id}/view.html`] ?? '',
        });
        stage.replaceChildren(root);
        return mount(root);
      }),
    )
    .catch((error) => {
      stage.replaceChildren(`This example could not start. ${error}`);
      reportError(error);
      return Completable.empty();
    });
}
