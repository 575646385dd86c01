import { completed, error, next, TestScheduler } from 'elver/testing';

/** Reads `'10:a 20:b 30:|'` as records. `|` is the completion, `#x` an error, and digits a number. */
export function records(script) {
  return script
    .split(' ')
    .filter(Boolean)
    .map((entry) => {
      const [time, what] = entry.split(':');
      if (what === '|') return completed(Number(time));
      if (what.startsWith('#')) return error(Number(time), new Error(what.slice(1)));
      return next(Number(time), what === 'true' || what === 'false' || /^\d+$/.test(what) ? JSON.parse(what) : what);
    });
}

export function show({ time, event }) {
  if (event.kind === 'completed') return `${time}:|`;
  if (event.kind === 'error') return `${time}:#${event.error.code ?? event.error.message}`;
  return `${time}:${typeof event.element === 'string' ? event.element : JSON.stringify(event.element)}`;
}

/** Subscribes at 0 to what `build` returns, disposes at `until`, and gives the events in the form that `records` reads. */
export function trace(build, until = 100_000) {
  const scheduler = new TestScheduler({ simulateProcessingDelay: false });
  const cold = (script) => scheduler.createColdObservable(records(script));
  const times = { created: 0, subscribed: 0, disposed: until };
  const { events } = scheduler.run(() => scheduler.start(() => build(cold, scheduler), times));
  return events.map(show).join(' ');
}

export function spans({ subscriptions }) {
  return subscriptions.map(({ subscribe, unsubscribe }) => `${subscribe}-${unsubscribe}`).join(' ');
}

export function boom() {
  throw new Error('boom');
}
