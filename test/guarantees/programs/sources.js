import { Observable } from 'elver';

// Each source is a function of the run that it is part of, and of a number to vary it by.

const numbers = (n) => Array.from({ length: (n % 6) % 5 }, (_, index) => index);
const hot = (run, n) => run.hot[n % run.hot.length];

function end(observer, run, n) {
  if (n % 5 < 3) observer.onCompleted();
  else if (n % 5 === 3) run.failSource(observer);
}

export const SOURCES = {
  hot,
  // The first two hot sources get most of the events, and the second is the one that delivers re-entrantly.
  subject: (run) => hot(run, 0),
  wire: (run) => hot(run, 1),
  'subject or wire': (run, n) => hot(run, n % 2),
  cold: (run, n) =>
    Observable.create((observer) => {
      run.reach('subscribe');
      const jobs = [...numbers(n).map((element) => () => observer.onNext(element)), () => end(observer, run, n)].map(
        (action, index) => run.scheduler.scheduleRelative(index + (n % 3), action),
      );
      return run.resource(() => {
        for (const job of jobs) job.dispose();
      });
    }),
  interval: (run, n) => Observable.interval(1 + (n % 3), run.scheduler).take(4),
  timer: (run, n) => Observable.timer(n % 3, { scheduler: run.scheduler }),
  scheduled: (run, n) => Observable.from(numbers(n), run.scheduler),
  create: (run, n) =>
    Observable.create((observer) => {
      run.reach('subscribe');
      for (const element of numbers(n)) observer.onNext(element);
      end(observer, run, n);
      // A careless producer goes on regardless.
      if (n % 7 === 0) observer.onNext('late');
      return run.resource();
    }),
  generator: (run, n) =>
    Observable.from({
      *[Symbol.iterator]() {
        const teardown = run.resource();
        try {
          for (const element of numbers(n)) {
            run.reach('step');
            yield element;
          }
        } finally {
          teardown(false);
        }
      },
    }),
  array: (run, n) => Observable.from(run.paths.sprint ? numbers(n) : new Set(numbers(n))),
  range: (run, n) => (run.paths.sprint ? Observable.range(0, numbers(n).length) : Observable.from(new Set(numbers(n)))),
  just: (_, n) => Observable.just(n % 3 === 0 ? undefined : n),
  immediate: (_, n) => [Observable.empty(), Observable.never(), Observable.error('failure')][n % 3],
};
