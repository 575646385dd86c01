import { BehaviorRelay, DisposeBag } from 'elver';
import { rx } from 'elver/web';
import { BehaviorSubject, fromEvent, map, Subscription } from 'rxjs';

// Each view binds one row in the same four ways. It returns how to update the row's model, read it, and let it all go.

export const views = {
  Elver({ field, button }, initial, onTap) {
    const relay = new BehaviorRelay(initial);
    const bag = new DisposeBag();
    relay.bindTo(rx(field).text).disposedBy(bag);
    relay
      .map((text) => text !== '')
      .bindTo(rx(button).isEnabled)
      .disposedBy(bag);
    rx(field).text.changed.bindTo(relay).disposedBy(bag);
    rx(button).tap.subscribe(onTap).disposedBy(bag);
    return { update: (text) => relay.accept(text), read: () => relay.value, dispose: () => bag.dispose() };
  },

  RxJS({ field, button }, initial, onTap) {
    const subject = new BehaviorSubject(initial);
    const subscription = new Subscription();
    subscription.add(subject.subscribe((text) => (field.value = text)));
    subscription.add(subject.pipe(map((text) => text !== '')).subscribe((isEnabled) => (button.disabled = !isEnabled)));
    subscription.add(
      fromEvent(field, 'input')
        .pipe(map(() => field.value))
        .subscribe((text) => subject.next(text)),
    );
    subscription.add(fromEvent(button, 'click').subscribe(onTap));
    return {
      update: (text) => subject.next(text),
      read: () => subject.value,
      dispose: () => subscription.unsubscribe(),
    };
  },

  'By hand'({ field, button }, initial, onTap) {
    let value;
    const update = (text) => {
      value = field.value = text;
      button.disabled = text === '';
    };
    const onInput = () => update(field.value);
    update(initial);
    field.addEventListener('input', onInput);
    button.addEventListener('click', onTap);
    const dispose = () => {
      field.removeEventListener('input', onInput);
      button.removeEventListener('click', onTap);
    };
    return { update, read: () => value, dispose };
  },
};
