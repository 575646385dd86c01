import { AsyncSubject, BehaviorRelay, BehaviorSubject, Hooks, Observable, PublishSubject, ReplaySubject } from 'elver';
import { TestScheduler, trackResources } from 'elver/testing';
import { wire } from '../support/kit.js';
import { build } from './build.js';

/** What a script or a fault can do. A fault can also throw. */
export const ACTIONS = ['send', 'complete', 'fail', 'subscribe', 'dispose'];

/** Every fast path is open. */
export const FAST = { sprint: true, smallArities: true, loneSubscriber: true, afterStep: (sequence) => sequence };

/** Long enough for every finite source and timer of a program. */
const SETTLING_TIME = 30;
const MOST_ELEMENTS = 300;

/** One run of a program, and the record of all that it did. */
export class Run {
  /** Every call of user code and every report, in order. */
  log = [];
  /** How many times user code has been called. */
  calls = 0;
  subscribers = [];
  teardowns = [];
  /** The errors that were made, with how many times each came out. */
  errors = [];
  /** Reports of anything that the program neither threw nor sent. */
  strangeReports = [];
  scheduler = new TestScheduler({ simulateProcessingDelay: false });
  hot = [
    new PublishSubject(),
    wire(),
    new BehaviorSubject(0),
    new ReplaySubject(2),
    new AsyncSubject(),
    new BehaviorRelay(0),
  ].map((source) => Object.assign(source.asObservable(), { inlet: source }));
  #sequences = [];
  #sent = 0;

  constructor(program, paths = FAST) {
    this.program = program;
    this.paths = paths;
    const { onUnhandledError } = Hooks;
    Hooks.onUnhandledError = (error) => this.#report(error);
    const tracker = trackResources();
    try {
      this.#play(tracker);
    } finally {
      tracker.dispose();
      Hooks.onUnhandledError = onUnhandledError;
    }
  }

  /** Built once, so that its uses share what it shares. */
  sequenceAt(index) {
    this.#sequences[index] ??= build(this, this.program.chains, index);
    return this.#sequences[index];
  }

  /** Called by all user code, and the place where faults strike. */
  reach(place, { mayThrow = true, isCallback = true } = {}) {
    const call = this.calls++;
    this.log.push(`${this.scheduler.clock} ${place}`);
    for (const { at, action, n } of this.program.faults) {
      if (at !== call) continue;
      if (action !== 'throw') this.#act(action, n);
      else if (mayThrow) throw this.#newError(isCallback ? 'callback' : 'handler');
    }
  }

  /** A teardown that counts its runs. */
  resource(release) {
    const teardown = { runs: 0 };
    this.teardowns.push(teardown);
    return (mayThrow = true) => {
      teardown.runs++;
      release?.();
      this.reach('teardown', { mayThrow, isCallback: false });
    };
  }

  failSource(observer) {
    if (!observer.isDisposed) observer.onError(this.#newError('source'));
  }

  #play(tracker) {
    const idlers = this.paths.loneSubscriber ? [] : this.hot.filter(({ inlet }) => !inlet.emitters).map(idle);
    this.sequence = this.sequenceAt(0);
    this.#act('subscribe');
    for (const { wait, action, n } of this.program.script) {
      if (wait > 0) this.scheduler.advanceBy(wait);
      this.#act(action, n);
    }
    this.scheduler.advanceBy(SETTLING_TIME);
    // A teardown may subscribe again, and a release may be scheduled.
    while (this.subscribers.some(({ isOver }) => !isOver)) {
      for (const subscriber of this.subscribers) this.#dispose(subscriber);
      this.scheduler.advanceBy(SETTLING_TIME);
    }
    for (const idler of idlers) idler.dispose();
    this.leaks = tracker.total;
    this.interleaving = [];
    Observable.merge(Observable.of(1, 2), Observable.of(3, 4)).subscribe((element) => this.interleaving.push(element));
  }

  #act(action, n) {
    if (action === 'subscribe') this.#subscribe();
    else if (action === 'dispose') this.#dispose(this.subscribers[n % this.subscribers.length]);
    else {
      const { inlet } = this.hot[n % 3 === 0 ? (n / 3) % this.hot.length : n % 2];
      if (action === 'send') (inlet.accept ?? inlet.onNext).call(inlet, ++this.#sent % 5 || undefined);
      else if (action === 'complete') inlet.onCompleted?.();
      else inlet.onError?.('failure');
    }
  }

  #subscribe() {
    const subscriber = { events: [], depth: 0, wasReentered: false, isOver: false };
    const id = this.subscribers.push(subscriber) - 1;
    const handler = (kind) => (value) => {
      subscriber.events.push(kind);
      if (kind === 'error' && value?.origin) value.deliveries++;
      if (kind !== 'disposed') subscriber.wasReentered ||= subscriber.depth > 0;
      // Chains that multiply their elements are cut short.
      if (subscriber.events.length > MOST_ELEMENTS) this.#dispose(subscriber);
      subscriber.depth++;
      try {
        this.reach(`${id} ${kind} ${show(value)}`, { isCallback: false });
      } finally {
        subscriber.depth--;
      }
    };
    const observer = {
      onNext: handler('next'),
      onError: handler('error'),
      onCompleted: handler('completed'),
      onDisposed: handler('disposed'),
    };
    if (this.paths.subscribe) subscriber.subscription = this.paths.subscribe(this.sequence, observer);
    // Only a signal can dispose a subscription that is still inside its subscribe call.
    else subscriber.subscription = this.sequence.subscribe(observer, { signal: signalOf(subscriber) });
    if (subscriber.isOver) subscriber.subscription.dispose();
  }

  #dispose(subscriber) {
    if (subscriber.isOver) return;
    subscriber.isOver = true;
    subscriber.events.push('dispose');
    if (subscriber.subscription) subscriber.subscription.dispose();
    else subscriber.abort?.();
  }

  #newError(origin) {
    const error = { id: this.errors.length, origin, deliveries: 0, reports: 0 };
    this.errors.push(error);
    return error;
  }

  #report(error) {
    this.log.push(`report ${show(error)}`);
    if (error?.origin) error.reports++;
    else this.strangeReports.push(error);
  }
}

const idle = (source) => source.subscribe({ onError() {} });

/** As much of an AbortSignal as `subscribe` uses, at a fraction of the price. */
function signalOf(subscriber) {
  return {
    aborted: false,
    addEventListener(_, listener) {
      subscriber.abort = listener;
    },
    removeEventListener() {},
  };
}

function show(value) {
  if (value?.origin) return `#${value.id}`;
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  return value?.code ?? value?.kind ?? String(value);
}
