import { Disposables } from '../../disposables/containers.js';
import { misuse } from '../../kernel/arguments.js';
import { noop } from '../../kernel/values.js';
import { create } from '../../sources/create.js';
import { type Infallible, type Observable, TRAITS } from '../../traits/index.js';
import { type Control, controlProperty, valuesOf } from '../control.js';
import type { ControlProperty } from '../control-property.js';
import { isWindow } from '../dom/kinds.js';
import { listen } from '../dom/listen.js';
import { Notices } from '../dom/notices.js';
import { vetAddress } from '../dom/scripts.js';
import type * as Dom from '../dom/types.js';
import { Readings, type State } from '../feeds.js';
import { Members } from './members.js';

/**
 * The members of `rx(window)` and `rx(document)`.
 *
 * @droppable listed
 */
export class PageMembers extends Members<Dom.Window | Dom.Document> {
  /** Whether the browser has a network, now and at each change. */
  get isOnline(): Infallible<boolean> {
    return valuesOf(viewOf(this.base), connection);
  }

  /** Whether the page is showing, and not in a background tab, now and at each change. */
  get isVisible(): Infallible<boolean> {
    return valuesOf(viewOf(this.base).document, visibility);
  }

  /** Whether a media query such as `'(width < 600px)'` matches, now and at each change. */
  matchMedia(query: string): Infallible<boolean> {
    if (typeof query !== 'string') throw misuse('matchMedia', 'query', 'a string', query);
    const view = viewOf(this.base);
    return TRAITS.infallible.wrap<boolean>(new Readings({ deref: () => view.matchMedia(query) }, match));
  }

  /** The page's address. A write adds an entry to the history, and does not load it. */
  get location(): ControlProperty<Dom.URL> {
    return controlProperty(viewOf(this.base), address);
  }

  /** The device's position as it moves. Fails if the user refuses, or if there is no first position to be had. */
  get geolocation(): Observable<Dom.GeolocationPosition> {
    const { geolocation } = viewOf(this.base).navigator;
    const positions = create<GeolocationPosition>(({ onNext, onError }) => {
      let hasPosition = false;
      const watch = geolocation.watchPosition(
        (position) => {
          hasPosition = true;
          onNext(position);
        },
        // A signal that is lost, as in a tunnel, comes back by itself.
        (error) => (hasPosition && error.code !== error.PERMISSION_DENIED) || onError(error),
      );
      return () => geolocation.clearWatch(watch);
    });
    return TRAITS.observable.wrap(positions);
  }
}

function viewOf(base: Window | Document): Window {
  const view = isWindow(base) ? base : base.defaultView;
  if (!view) throw new TypeError('rx: this document has no window');
  return view;
}

const connection: State<Window, boolean> = {
  read: (view) => view.navigator.onLine,
  watch: (view, changed) => listen(view, ['online', 'offline'], changed),
};

const visibility: State<Document, boolean> = {
  read: (page) => page.visibilityState === 'visible',
  watch: (page, changed) => listen(page, ['visibilitychange'], changed),
};

const match: State<MediaQueryList, boolean> = {
  read: (query) => query.matches,
  watch: (query, changed) => listen(query, ['change'], changed),
};

const pushes = /* @__PURE__ */ new Notices<Window>();

const address: Control<Window, URL> = {
  read: (view) => new URL(view.location.href),
  write(view, url) {
    const { href } = new URL(url, view.location.href);
    if (href === view.location.href || !vetAddress(view.location, 'href', href)) return;
    view.history.pushState(null, '', href);
    pushes.post(view);
  },
  watch(view, changed) {
    // Only the Navigation API tells of a `pushState` that other code makes.
    const { navigation } = view as { navigation?: EventTarget };
    return Disposables.create(
      listen(view, ['popstate', 'hashchange'], changed),
      navigation ? listen(navigation, ['currententrychange'], changed) : noop,
      pushes.listen(view, changed),
    );
  },
  equals: (first, second) => String(first) === String(second),
};
