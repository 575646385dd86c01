import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  DisposeBag,
  PublishRelay,
  PublishSubject,
  ReplayRelay,
  ReplaySubject,
  SharingScheduler,
} from 'elver';
import { TestScheduler, trackResources } from 'elver/testing';
import { interpret } from './program.js';

const END_OF_TIME = 2000;
const CLASSES = {
  AsyncSubject,
  BehaviorSubject,
  PublishSubject,
  ReplaySubject,
  BehaviorRelay,
  PublishRelay,
  ReplayRelay,
};

/** Runs a trace's program. Gives what happened, in the shape of `trace.expected`, and how many resources it leaked. */
export function replay(trace) {
  const tracker = trackResources();
  const scheduler = new TestScheduler({ simulateProcessingDelay: trace.processingDelay });
  const sources = mapValues(trace.sources, (description) => makeSource(description, scheduler));
  const observers = SharingScheduler.mock(scheduler, () => {
    const sequence = interpret(trace.program, sources, scheduler);
    const watching = trace.observers.map((span) => watch(sequence, span, scheduler));
    scheduler.advanceTo(END_OF_TIME);
    return watching;
  });
  tracker.dispose();
  return {
    events: observers.map(({ events }) => events.map(({ time, event }) => [time, toNotation(event)])),
    subscriptions: mapValues(trace.expected.subscriptions, (_, name) => spansOf(sources[name])),
    leaks: tracker.total,
  };
}

function makeSource({ kind, arg, events }, scheduler) {
  const records = events.map(([time, notation]) => ({ time, event: toEvent(notation) }));
  if (kind === 'hot') return scheduler.createHotObservable(records);
  if (kind === 'cold') return scheduler.createColdObservable(records);
  const subjectOrRelay = new CLASSES[kind](arg);
  const send = (event) => (subjectOrRelay.accept ? subjectOrRelay.accept(event.element) : subjectOrRelay.on(event));
  for (const { time, event } of records) scheduler.scheduleAt(time, () => send(event));
  return subjectOrRelay;
}

function watch(sequence, [subscribeAt, disposeAt], scheduler) {
  const observer = scheduler.createObserver();
  const bag = new DisposeBag();
  scheduler.scheduleAt(subscribeAt, () => sequence.subscribe(observer).disposedBy(bag));
  scheduler.scheduleAt(disposeAt, () => bag.dispose());
  return observer;
}

function spansOf({ subscriptions }) {
  return subscriptions
    .filter(({ subscribe, unsubscribe }) => subscribe < unsubscribe)
    .map(({ subscribe, unsubscribe }) => [subscribe, Number.isFinite(unsubscribe) ? unsubscribe : -1]);
}

function toEvent(notation) {
  if (typeof notation !== 'string') return { kind: 'next', element: notation };
  return notation === '|' ? { kind: 'completed' } : { kind: 'error', error: new Error(notation.slice(1)) };
}

function toNotation({ kind, element, error }) {
  if (kind === 'error') return `#${error.code ?? error.message}`;
  return kind === 'next' ? element : '|';
}

function mapValues(record, transform) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, transform(value, key)]));
}
