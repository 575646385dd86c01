import { BehaviorRelay, DisposeBag, Observable, PublishSubject } from 'elver';
import { derived } from 'elver/extras';

// Subscribes and disposes ten million times, against sources and a bag that live throughout. Fails if the heap grows.

const CYCLES = 10_000_000;
const ROUNDS = 10;
/** Under a tenth of a byte for each cycle: no object that was left behind by even one kind of cycle would fit. */
const ALLOWED_GROWTH = 512 * 1024;

const subject = new PublishSubject();
const relay = new BehaviorRelay(0);
const shared = subject.share({ replay: 1 });
const driver = relay.asDriver().map((n) => n + 1);
const doubled = derived([relay], (n) => 2 * n);
const bag = new DisposeBag();

const CHAINS = [
  () => subject,
  () => subject.map((n) => n + 1).filter((n) => n > 0),
  () => shared,
  () => driver,
  () => doubled,
  () => subject.flatMapLatest(() => relay),
  () => Observable.combineLatest([subject, relay]),
  () => Observable.just(1).concat(subject).takeUntil(shared.skip(2)),
  () => subject.debounce(60_000),
  () => subject.take(1),
];

let heard = 0;
const hear = () => heard++;
// Lists behave differently when they are never empty.
for (const source of [subject, shared]) source.subscribe().disposedBy(bag);

function heapAfter(cycles) {
  for (let cycle = 0; cycle < cycles; cycle++) {
    const subscription = CHAINS[cycle % CHAINS.length]().subscribe(hear);
    subscription.disposedBy(bag);
    subject.onNext(cycle);
    subscription.dispose();
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// The engine's own code and feedback grow at first.
const baseline = heapAfter(200_000);
let growth = 0;
for (let round = 1; round <= ROUNDS; round++) {
  growth = heapAfter(CYCLES / ROUNDS) - baseline;
  console.log(`${(round * CYCLES) / ROUNDS} cycles: the heap has changed by ${Math.round(growth / 1024)} KiB`);
}
const isFlat = growth <= ALLOWED_GROWTH && bag.size === 2;
console.log(`${heard} elements heard, ${bag.size - 2} subscriptions left: ${isFlat ? 'flat' : 'GROWING'}`);
process.exitCode = isFlat ? 0 : 1;
bag.dispose();
