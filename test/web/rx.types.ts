import { EventEmitter } from 'node:events';
import type { Server } from 'node:net';
import type { Readable } from 'node:stream';
import { BehaviorRelay, type Binder, type Driver, type Infallible, type Observable, PublishRelay } from 'elver';
import { type ControlEvent, ControlProperty, rx, rxMembers } from 'elver/web';
import { expectTypeOf } from 'vitest';

// Compiled by types.test.ts, and never run.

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
expectTypeOf(rx(model).title).toEqualTypeOf<Binder<string>>();
expectTypeOf(rx(model).mode).toEqualTypeOf<Binder<'on' | 'off'>>();
expectTypeOf(rx(model).note).toEqualTypeOf<Binder<string | undefined>>();
expectTypeOf(rx(model).callback).toEqualTypeOf<Binder<(() => void) | null>>();
expectTypeOf(rx(input).placeholder).toEqualTypeOf<Binder<string>>();
expectTypeOf(rx(form).action).toEqualTypeOf<Binder<string>>();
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
expectTypeOf(rx(input).text).toEqualTypeOf<ControlProperty<string>>();
expectTypeOf(rx(input).value).toEqualTypeOf<ControlProperty<string>>();
expectTypeOf(rx(input).number).toEqualTypeOf<ControlProperty<number | null>>();
expectTypeOf(rx(select).selectedIndex).toEqualTypeOf<ControlProperty<number>>();
expectTypeOf(rx(form).submit).toEqualTypeOf<ControlEvent<SubmitEvent>>();
expectTypeOf(rx([input]).value).toEqualTypeOf<ControlProperty<string>>();
expectTypeOf(rx(document.createElement('progress')).value).toEqualTypeOf<Binder<number>>();
expectTypeOf(rx(window).location).toEqualTypeOf<ControlProperty<URL>>();
expectTypeOf(rx(input).text.map(Number)).toEqualTypeOf<Infallible<number>>();
expectTypeOf(rx(input).text.asDriver()).toEqualTypeOf<Driver<string>>();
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
expectTypeOf(rx(model).observe('mode')).toEqualTypeOf<Observable<'on' | 'off'>>();
expectTypeOf(rx(model).observe('owner.address.city')).toEqualTypeOf<Observable<string | undefined>>();
expectTypeOf(rx(model).methodInvoked('save')).toEqualTypeOf<Observable<[name: string, force: boolean]>>();
// @ts-expect-error: no such key
rx(model).observe('owner.adress.city');
// @ts-expect-error: not a method
rx(model).sentMessage('title');

// Events
expectTypeOf(rx(label).on('keydown')).toEqualTypeOf<ControlEvent<KeyboardEvent>>();
expectTypeOf(rx(label).on('focusin', { capture: true })).toEqualTypeOf<ControlEvent<FocusEvent>>();
expectTypeOf(rx(window).on('popstate')).toEqualTypeOf<ControlEvent<PopStateEvent>>();
expectTypeOf(rx(new WebSocket('')).on('close')).toEqualTypeOf<ControlEvent<CloseEvent>>();
expectTypeOf(rx(label).on('own')).toEqualTypeOf<ControlEvent<Event>>();
expectTypeOf(rx(label).on<CustomEvent<number>>('own')).toEqualTypeOf<ControlEvent<CustomEvent<number>>>();

class Feed extends EventEmitter<{ line: [string]; move: [x: number, y: number]; end: [] }> {}
declare const stream: Readable;
declare const server: Server;
expectTypeOf(rx(new Feed()).on('line')).toEqualTypeOf<ControlEvent<string>>();
expectTypeOf(rx(new Feed()).on('move')).toEqualTypeOf<ControlEvent<[x: number, y: number]>>();
expectTypeOf(rx(new Feed()).on('end')).toEqualTypeOf<ControlEvent<undefined>>();
expectTypeOf(rx(new EventEmitter<{ n: [number] }>()).on('n')).toEqualTypeOf<ControlEvent<number>>();
expectTypeOf(rx(new EventEmitter()).on('any')).toEqualTypeOf<ControlEvent<unknown>>();
expectTypeOf(rx(stream).on('error')).toEqualTypeOf<ControlEvent<Error>>();
expectTypeOf(rx(server).on('error')).toEqualTypeOf<ControlEvent<Error>>();
// @ts-expect-error: no such event
rx(new Feed()).on('lime');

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
expectTypeOf(rx(new Rating()).stars).toEqualTypeOf<ControlProperty<number>>();
expectTypeOf(rx(new Rating()).text).toEqualTypeOf<ControlEvent<KeyboardEvent>>();

export function generic<E extends HTMLInputElement>(field: E): ControlProperty<string> {
  return rx(field).text;
}
