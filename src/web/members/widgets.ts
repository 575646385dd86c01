import { Disposables } from '../../disposables/containers.js';
import { report } from '../../kernel/hooks.js';
import { type Control, controlEvent, controlProperty } from '../control.js';
import type { ControlEvent } from '../control-event.js';
import type { ControlProperty } from '../control-property.js';
import { onceInPage } from '../dom/arrival.js';
import { bare, isTag } from '../dom/kinds.js';
import { listen, observeMutations } from '../dom/listen.js';
import { Notices } from '../dom/notices.js';
import type * as Dom from '../dom/types.js';
import { type PatientControl, patientProperty } from '../standing-write.js';
import { Members } from './members.js';

/**
 * The members of `rx(form)`.
 *
 * @droppable listed
 */
export class FormMembers extends Members<Dom.HTMLFormElement> {
  /** Each submission that passes validation. The page is not left, but `method="dialog"` still closes its dialog. */
  get submit(): ControlEvent<Dom.SubmitEvent> {
    return controlEvent((send) =>
      listen<SubmitEvent>(this.base, ['submit'], (event) => {
        const method = event.submitter?.getAttribute('formmethod') ?? bare(this.base).getAttribute('method');
        if (method?.toLowerCase() !== 'dialog') event.preventDefault();
        send(event);
      }),
    );
  }
}

/**
 * The members of `rx(dialog)` and `rx(details)`.
 *
 * @droppable listed
 */
export class DisclosureMembers extends Members<Dom.HTMLDialogElement | Dom.HTMLDetailsElement> {
  /** Whether it is open. Writing `true` shows a dialog as a modal, once it is in the document. */
  get isOpen(): ControlProperty<boolean> {
    return patientProperty(this.base, openness);
  }
}

/**
 * The members of `rx(audio)` and `rx(video)`.
 *
 * @droppable listed
 */
export class MediaMembers extends Members<Dom.HTMLMediaElement> {
  /** Whether it is playing. If the browser refuses to play, its error goes to `Hooks.onUnhandledError`. */
  get isPlaying(): ControlProperty<boolean> {
    return controlProperty(this.base, playback);
  }

  /** The position, in seconds as on the element. A write seeks. */
  get currentTime(): ControlProperty<number> {
    return controlProperty(this.base, position);
  }
}

type Disclosure = HTMLDialogElement | HTMLDetailsElement;

const openness: PatientControl<Disclosure, boolean> = /* @__PURE__ */ onceInPage<Disclosure, boolean>(
  {
    read: (element) => element.open,
    write(element, isOpen) {
      // A dialog that was opened outside the page is not modal yet.
      if (element.isConnected && openedEarly.delete(element)) element.open = false;
      if (element.open === Boolean(isOpen)) return;
      // jsdom has no `showModal`.
      if (!isTag(element, 'dialog') || !element.showModal) element.open = isOpen;
      else if (!element.isConnected) {
        element.open = isOpen;
        if (isOpen) openedEarly.add(element);
      } else if (isOpen) element.showModal();
      else element.close();
    },
    watch: (element, changed) => observeMutations(element, { attributes: true, attributeFilter: ['open'] }, changed),
  },
  (isOpen, element) => isOpen && isTag(element, 'dialog'),
);

const openedEarly = /* @__PURE__ */ new WeakSet<Element>();

const refusals = /* @__PURE__ */ new Notices<HTMLMediaElement>();

const playback: Control<HTMLMediaElement, boolean> = {
  read: (media) => !media.paused && !media.error,
  write(media, isPlaying) {
    if (!isPlaying) media.pause();
    else if (media.paused) {
      media.play()?.catch((error: Error) => {
        // An abort only means that a pause or a new source came first.
        if (error.name !== 'AbortError') report(error);
        refusals.post(media);
      });
    }
  },
  watch: (media, changed) =>
    Disposables.create(listen(media, ['play', 'pause', 'emptied', 'error'], changed), refusals.listen(media, changed)),
};

const position: Control<HTMLMediaElement, number> = {
  read: (media) => media.currentTime,
  write(media, seconds) {
    if (media.currentTime !== seconds) media.currentTime = seconds;
  },
  watch: (media, changed) => listen(media, ['timeupdate', 'seeking', 'emptied'], changed),
};
