import { Observable, PublishRelay } from 'elver';
import { Action, pairwise } from 'elver/extras';
import { http, rx } from 'elver/web';
import { of } from 'rxjs';
import { driver, flag, load, log, lookalike, numbers, optional, relay, signal } from './values.js';

declare const button: HTMLButtonElement;
declare const queue: Observable<number>[];
const action = new Action(load);

numbers.map(String); // ✗
numbers.do({ onNext: log }); // ✗
driver.pipe(pairwise()); // ✗
Observable.just(1); // ✗
new PublishRelay<number>(); // ✗
load(1); // ✗
await load(1); // ✗
http.json('/save'); // ✗
rx(button).tap; // ✗
optional?.map(String); // ✗
flag && load(1); // ✗
numbers.publish(); // ✗
numbers.ignoreElements().asCompletable(); // ✗
void signal.emit(() => load(1)); // ✗
button.onclick = () => load(1); // ✗
action.execute(1)?.map(String); // ✗

action.execute(1);
flag && action.execute(1);
button.onclick = () => action.execute(1);
void signal.emit((id) => action.execute(id));
const save = () => action.execute(1);
save();
void load(1);
await load(1).value();
relay.accept(1);
queue.push(numbers.map((n) => n));
queue.shift();
queue[0] = numbers.map((n) => n);
Object.assign(relay, { name: 'count' });
numbers.pipe(log);
of(1);
lookalike.debounce(1);
export const flattened = numbers.flatMap(() => load(1));
export const all = [1, 2].map((id) => load(id));

export class Counter extends PublishRelay<number> {
  constructor() {
    super();
    this.reset();
  }

  reset(): this {
    return this;
  }
}
