import { BehaviorRelay, type Driver, PublishRelay } from 'elver';
import { ControlProperty, rx, rxMembers } from 'elver/web';

declare const model: {
  title: string;
  mode: 'on' | 'off';
  note?: string;
  loose: ReturnType<typeof JSON.parse>;
  callback: (() => void) | null;
  readonly id: number;
  get total(): number;
  owner: { address?: { city: string } };
  save(name: string, force: boolean): void;
};
declare const label: HTMLElement;
declare const input: HTMLInputElement;
declare const select: HTMLSelectElement;
declare const form: HTMLFormElement;
declare const numbers: Driver<number>;

// Binders
rx(model).title; // is Binder<string, object>
rx(model).mode; // is Binder<"on" | "off", object>
rx(model).note; // is Binder<string | undefined, object>
rx(model).callback; // is Binder<(() => void) | null, object>
rx(input).placeholder; // is Binder<string, object>
rx(form).action; // is Binder<string, object>
numbers.drive(rx(model).loose, rx(label).tabIndex, rx(label).text);
// @ts-expect-error: the wrong element
numbers.drive(rx(model).title);
// @ts-expect-error: read-only
rx(model).id;
// @ts-expect-error: a getter
rx(model).total;
// @ts-expect-error: a method
rx(model).save;
// @ts-expect-error: read-only
rx(label).tagName;
// @ts-expect-error: a method
rx(label).click;
// @ts-expect-error: not an element
rx(model).tap;
// @ts-expect-error: not an object
rx('text');

// Declared members
rx(input).text; // is ControlProperty<string>
rx(input).value; // is ControlProperty<string>
rx(input).number; // is ControlProperty<number | null>
rx(select).selectedIndex; // is ControlProperty<number>
rx(form).submit; // is ControlEvent<SubmitEvent>
rx([input]).value; // is ControlProperty<string>
rx(document.createElement('progress')).value; // is Binder<number, object>
rx(window).location; // is ControlProperty<URL>
rx(input).text.map(Number); // is Infallible<number>
rx(input).text.asDriver(); // is Driver<string>
rx(label).tap.bindTo(new PublishRelay<void>());
rx(input).text.asDriver().drive(rx(input).text);
rx(input).text.bindTwoWay(new BehaviorRelay(''));
// @ts-expect-error: the wrong relay
rx(input).text.bindTwoWay(new BehaviorRelay(0));
// @ts-expect-error: the user may type any text
rx(input).text.bindTwoWay(new BehaviorRelay<'a' | 'b'>('a'));
// @ts-expect-error: a label's text can only be written
rx(label).text.subscribe();
// @ts-expect-error: an event can only be heard
numbers.drive(rx(label).tap);

// Key paths and methods
rx(model).observe('mode'); // is Observable<"on" | "off">
rx(model).observe('owner.address.city'); // is Observable<string | undefined>
rx(model).methodInvoked('save'); // is Observable<[name: string, force: boolean]>
// @ts-expect-error: no such key
rx(model).observe('owner.adress.city');
// @ts-expect-error: not a method
rx(model).sentMessage('title');

// Events
rx(label).on('keydown'); // is ControlEvent<KeyboardEvent>
rx(label).on('focusin', { capture: true }); // is ControlEvent<FocusEvent>
rx(window).on('popstate'); // is ControlEvent<PopStateEvent>
rx(new WebSocket('')).on('close'); // is ControlEvent<CloseEvent>
rx(label).on('own'); // is ControlEvent<Event>
rx(label).on<CustomEvent<number>>('own'); // is ControlEvent<CustomEvent<number>>

// Added members, and rx(this)
class Rating extends HTMLElement {
  stars = 0;
  readonly [rxMembers] = {
    stars: (): ControlProperty<number> =>
      new ControlProperty(
        rx(this)
          .tap.startWith(undefined)
          .map(() => this.stars),
        (stars) => (this.stars = stars),
      ),
    text: () => rx(this).on('keydown'),
  };

  connectedCallback() {
    numbers.drive(rx(this).stars, rx(this).tabIndex).disposedBy(rx(this).disposeBag);
  }
}
rx(new Rating()).stars; // is ControlProperty<number>
rx(new Rating()).text; // is ControlEvent<KeyboardEvent>

export function generic<E extends HTMLInputElement>(field: E): ControlProperty<string> {
  return rx(field).text;
}

// An emitter that is not Node's, in a program without Node's types
declare const socket: {
  on(name: 'line', listener: (line: string) => void): void;
  on(name: 'move', listener: (x: number, y: number) => void): void;
  off(name: string, listener: () => void): void;
};
rx(socket).on('line'); // is ControlEvent<string>
rx(socket).on('move'); // is ControlEvent<[x: number, y: number]>

// Subclasses and packages add members one by one
class HalfRating extends Rating {
  'rx.halves'() {
    return rx(this).on('wheel');
  }
}
declare global {
  interface HTMLMeterElement {
    'rx.fromOnePackage'(): number;
  }
  interface HTMLMeterElement {
    'rx.fromAnother'(): string;
  }
}
rx(new HalfRating()).stars; // is ControlProperty<number>
rx(new HalfRating()).halves; // is ControlEvent<WheelEvent>
rx(document.createElement('meter')).fromOnePackage; // is number
rx(document.createElement('meter')).fromAnother; // is string

// Any property as a control, validity, and a text that may be missing
declare const maybeText: Driver<string | null | undefined>;
maybeText.drive(rx(input).text, rx(input).value);
rx(input).text.bindTwoWay(new BehaviorRelay<string | null>(null));
rx(new Rating()).controlProperty('stars', 'change'); // is ControlProperty<number>
rx(select).validity; // is Infallible<Validity>
// @ts-expect-error: no such property
rx(label).controlProperty('stars', 'change');
// @ts-expect-error: only a field's text takes null
maybeText.drive(rx(input).placeholder);
