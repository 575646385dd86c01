import { Observable, PublishSubject, Single } from 'elver';
import { cache, concatMapEager, concatMapLatest, expand, repeat, retryWithBackoff } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { boom, spans, trace } from './support.js';

describe('concatMapLatest', () => {
  test('finishes the running job, then runs only the newest element', () => {
    const selected = [];
    const events = trace((cold) =>
      cold('10:a 20:b 30:c 70:d 75:|').pipe(
        concatMapLatest((edit) => {
          selected.push(edit);
          return cold(`40:${edit} 40:|`);
        }),
      ),
    );
    expect(events).toBe('50:a 90:c 130:d 130:|');
    expect(selected).toEqual(['a', 'c', 'd']);
  });

  test('keeps undefined as a waiting element, and starts again after a lull', () => {
    const edits = (cold) => cold('10:1 15:0 50:2 60:|').map((n) => n || undefined);
    const events = trace((cold) => edits(cold).pipe(concatMapLatest((n) => cold(`10:${n} 10:|`))));
    expect(events).toBe('20:1 30:undefined 60:2 60:|');
  });

  test('fails with a job or its selector, and drops what waits', () => {
    expect(trace((cold) => cold('10:a 15:b').pipe(concatMapLatest(() => cold('10:#lost'))))).toBe('20:#lost');
    expect(trace((cold) => cold('10:a').pipe(concatMapLatest(boom)))).toBe('10:#boom');
  });

  test('takes constant stack when each result feeds the next edit', () => {
    let edit;
    const edits = Observable.create((observer) => {
      edit = observer.onNext;
    });
    let latest;
    const subscription = edits.pipe(concatMapLatest(Observable.just)).subscribe((n) => {
      latest = n;
      if (n < 50_000) edit(n + 1);
    });
    edit(0);
    subscription.dispose();
    expect(latest).toBe(50_000);
  });
});

describe('concatMapEager', () => {
  const jobs = { a: '10:a1 50:a2 50:|', b: '5:b1 10:|', c: '5:c1 60:c2 60:|', e: '5:#lost' };

  test('runs jobs together, and emits in source order', () => {
    const events = trace((cold) => cold('0:a 1:b 2:c 3:|').pipe(concatMapEager((name) => cold(jobs[name]))));
    expect(events).toBe('10:a1 50:a2 50:b1 50:c1 62:c2 62:|');
  });

  test('a finished job keeps its place until it has been emitted', () => {
    const starts = [];
    const events = trace((cold, scheduler) =>
      cold('0:a 1:b 2:c 3:|').pipe(
        concatMapEager((name) => {
          starts.push(scheduler.clock);
          return cold(jobs[name]);
        }, 2),
      ),
    );
    expect(events).toBe('10:a1 50:a2 50:b1 55:c1 110:c2 110:|');
    expect(starts).toEqual([0, 1, 50]);
  });

  test('an error goes out at once and cancels the other jobs', () => {
    let slow;
    const events = trace((cold) => {
      slow = cold(jobs.a);
      return cold('0:a 1:e').pipe(concatMapEager((name) => (name === 'a' ? slow : cold(jobs.e))));
    });
    expect(events).toBe('6:#lost');
    expect(spans(slow)).toBe('0-6');
  });

  test.each([2, Infinity])('any number of jobs can wait behind a slow one, %d at a time', (limit) => {
    const slow = new PublishSubject();
    const seen = [];
    Observable.range(0, 50_000)
      .pipe(concatMapEager((n) => (n === 0 ? slow : Observable.just(n)), limit))
      .subscribe((n) => seen.push(n));
    slow.onNext(0);
    slow.onCompleted();
    expect(seen).toEqual(Array.from({ length: 50_000 }, (_, n) => n));
  });
});

describe('retryWithBackoff', () => {
  const attempts = (options) => {
    let source;
    let count = 0;
    const events = trace((cold) => {
      source = cold('10:|');
      return source
        .concat(Observable.deferred(() => Observable.error(new Error(`e${++count}`))))
        .pipe(retryWithBackoff(options));
    });
    return { events, starts: source.subscriptions.map(({ subscribe }) => subscribe) };
  };

  test('waits longer each time, up to maxDelay, and passes the last error on', () => {
    expect(attempts({ maxAttempts: 5, delay: 100, factor: 3, maxDelay: 1000 })).toEqual({
      events: '2350:#e5',
      starts: [0, 110, 420, 1330, 2340],
    });
  });

  test('by default makes three attempts, one second and two apart', () => {
    expect(attempts().starts).toEqual([0, 1010, 3020]);
  });

  test('gives up when shouldRetry says so, or throws', () => {
    const shouldRetry = (error, attempt) => error.message === 'e1' && attempt === 1;
    expect(attempts({ maxAttempts: 9, delay: 10, shouldRetry }).events).toBe('30:#e2');
    expect(attempts({ shouldRetry: boom }).events).toBe('10:#boom');
  });

  test('jitter shortens each wait by at most its fraction', () => {
    const { starts } = attempts({ maxAttempts: 50, delay: 100, factor: 1, jitter: 0.25 });
    const waits = starts.slice(1).map((start, index) => start - starts[index] - 10);
    expect(Math.min(...waits)).toBeGreaterThan(74.999);
    expect(Math.max(...waits)).toBeLessThan(100.001);
    expect(new Set(waits).size).toBeGreaterThan(40);
  });

  test('counts afresh for each subscription, and stops at a success', () => {
    let runs = 0;
    const flaky = Single.deferred(() => (++runs % 2 ? Single.error(new Error('lost')) : Single.just(runs)));
    expect(trace(() => flaky.pipe(retryWithBackoff({ maxAttempts: 2, delay: 10 }), repeat(2)))).toBe('10:2 20:4 20:|');
  });

  test('disposal cancels the wait', () => {
    expect(trace((cold) => cold('1:a 2:#lost').pipe(retryWithBackoff()), 500)).toBe('1:a');
  });
});

describe('cache', () => {
  const subscribeAt = (times, flights, options) => {
    const sources = [];
    const events = trace((cold) => {
      sources.push(...flights.map(cold));
      let flight = 0;
      const cached = Single.deferred(() => sources[flight++].asSingle()).pipe(cache(options));
      return cold(times).flatMap((limit) => cached.asObservable().takeFor(limit).catchAndReturn('failed'));
    });
    return { events, flights: sources.map(spans) };
  };

  test('shares the flight, and keeps its element for ttl after it arrives', () => {
    expect(subscribeAt('0:99 10:99 69:99 70:99', ['20:a 20:|', '20:b 20:|'], { ttl: 50 })).toEqual({
      events: '20:a 20:a 69:a 90:b',
      flights: ['0-20', '70-90'],
    });
  });

  test('does not keep a failure', () => {
    const { events } = subscribeAt('0:99 5:99 30:99 9000:99', ['20:#lost', '20:b 20:|']);
    expect(events).toBe('20:failed 20:failed 50:b 9000:b');
  });

  test('cancels a flight only when everyone has left', () => {
    expect(subscribeAt('0:5 1:9 30:99', ['20:a 20:|', '20:b 20:|']).flights).toEqual(['0-10', '30-50']);
  });

  test('keeps undefined', async () => {
    let runs = 0;
    const cached = Single.fromAsync(async () => void runs++).pipe(cache());
    expect([await cached.value(), await cached.value(), runs]).toEqual([undefined, undefined, 1]);
  });
});

describe('recursion', () => {
  test('expand goes 100,000 deep', async () => {
    const counting = Observable.just(0).pipe(
      expand((n) => (n < 100_000 ? Observable.just(n + 1) : Observable.empty())),
    );
    expect(await counting.takeLast(1).asSingle().value()).toBe(100_000);
  });

  test('expand walks a synchronous tree level by level', () => {
    const children = (n) => (n < 4 ? Observable.empty().startWith(2 * n, 2 * n + 1) : Observable.empty());
    expect(trace(() => Observable.just(1).pipe(expand(children)).toArray())).toBe('0:[1,2,3,4,5,6,7] 0:|');
  });

  test('an endless expand or repeat stops when it is disposed', () => {
    expect(trace(() => Observable.just(1).pipe(expand(Observable.just)).take(2))).toBe('0:1 0:1 0:|');
    expect(trace(() => Observable.just(1).pipe(repeat()).skip(100_000).take(1))).toBe('0:1 0:|');
  });
});
