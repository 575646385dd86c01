import { BehaviorRelay, Observable, PublishSubject } from 'elver';
import { batchBy, groupByUntil, pausable, pausableBuffered, rateLimit, shareWithGrace, timestamp } from 'elver/extras';
import { describe, expect, test } from 'vitest';
import { boom, spans, trace } from './support.js';

describe('rateLimit', () => {
  const limited = (script) => trace((cold) => cold(script).pipe(rateLimit({ count: 2, per: 100 })));

  test('lets count through in any window, and the completion waits', () => {
    expect(limited('0:a 0:b 0:c 0:d 0:e 1:|')).toBe('0:a 0:b 100:c 100:d 200:e 200:|');
    expect(limited('0:a 90:b 110:c 120:d 130:|')).toBe('0:a 90:b 110:c 190:d 190:|');
  });

  test('delays nothing that is within the limit, and saves up no credit', () => {
    expect(limited('0:a 50:b 100:c 101:|')).toBe('0:a 50:b 100:c 101:|');
    expect(limited('900:a 900:b 900:c')).toBe('900:a 900:b 1000:c');
  });

  test('an error waits behind the elements', () => {
    expect(limited('0:a 0:b 0:c 5:#lost')).toBe('0:a 0:b 100:c 100:#lost');
  });
});

describe('batchBy', () => {
  const batched = (script) => trace((cold) => cold(script).pipe(batchBy({ maxWait: 50, maxCount: 3 })));

  test('starts the clock at the first element, and emits no empty batch', () => {
    expect(batched('100:1 120:2 400:3 900:|')).toBe('150:[1,2] 450:[3] 900:|');
  });

  test('a full batch goes at once, and takes its timer with it', () => {
    expect(batched('0:1 1:2 2:3 40:4')).toBe('2:[1,2,3] 90:[4]');
  });

  test('completion sends what is left, and an error drops it', () => {
    expect(batched('0:1 5:|')).toBe('5:[1] 5:|');
    expect(batched('0:1 5:#lost')).toBe('5:#lost');
  });
});

describe('pausing', () => {
  const script = '5:a 15:b 25:c 26:d 35:e 45:f 46:g';
  const paused = (operator, ending) =>
    trace((cold) => cold(`${script} ${ending}`).pipe(operator(cold('10:true 20:false 30:true 40:false 41:|'))));

  test('pausable starts paused, and drops what comes in a pause', () => {
    expect(paused(pausable, '50:|')).toBe('15:b 35:e 50:|');
  });

  test.each([
    [undefined, '50:|', '10:a 15:b 30:d 35:e 50:g 50:|'],
    [{ limit: Infinity }, '50:#lost', '10:a 15:b 30:c 30:d 35:e 50:f 50:g 50:#lost'],
    [{ flushOnCompleted: false }, '50:|', '10:a 15:b 30:d 35:e 50:|'],
    [{ flushOnError: false }, '50:#lost', '10:a 15:b 30:d 35:e 50:#lost'],
  ])('pausableBuffered with %j until %s', (options, ending, expected) => {
    expect(paused((isRunning) => pausableBuffered(isRunning, options), ending)).toBe(expected);
  });

  test('an error of the switch flushes too', () => {
    expect(trace((cold) => cold('10:a').pipe(pausableBuffered(cold('20:#broken'))))).toBe('20:a 20:#broken');
  });

  test('an element sent during a flush waits its turn', () => {
    const source = new PublishSubject();
    const isRunning = new BehaviorRelay(false);
    const seen = [];
    source.pipe(pausableBuffered(isRunning, { limit: 5 })).subscribe((n) => {
      if (n === 1) source.onNext(3);
      seen.push(n);
    });
    source.onNext(1);
    source.onNext(2);
    isRunning.accept(true);
    source.onCompleted();
    expect(seen).toEqual([1, 2, 3]);
  });
});

describe('shareWithGrace', () => {
  const visits = (times, script, prepare = (source) => source, options = {}) => {
    let source;
    const events = trace((cold) => {
      source = cold(script);
      const shared = prepare(source).pipe(shareWithGrace(50, options));
      return cold(times).flatMap((stay) => shared.takeFor(stay));
    });
    return [events, spans(source)];
  };

  test('a subscriber that returns in time finds the same run', () => {
    expect(visits('0:20 60:20', '10:a 30:b 70:c')).toEqual(['10:a 70:c', '0-130']);
  });

  test('one that comes later starts a new run, with nothing replayed', () => {
    expect(visits('0:20 80:20', '10:a', undefined, { replay: 1 })).toEqual(['10:a 90:a', '0-70 80-150']);
  });

  test('a source that ends in the grace period takes the timer with it', () => {
    expect(visits('0:20 40:20', '10:a 30:|')).toEqual(['10:a 50:a', '0-30 40-70']);
  });

  test('a Driver still replays', () => {
    const asDriver = (source) => source.asDriver({ onErrorJustReturn: '' });
    expect(visits('0:20 60:5', '10:a 30:b', asDriver)).toEqual(['10:a 60:b', '0-115']);
  });
});

describe('groupByUntil', () => {
  const initial = (word) => word[0];
  const collected = (groups) => groups.flatMap((group) => group.reduce(group.key, (all, word) => all + word[1]));

  test('an idle group completes, and its key opens a new one', () => {
    const events = trace((cold) => cold('0:a1 10:b1 20:a2 60:a3 70:|').pipe(groupByUntil(initial, 30), collected));
    expect(events).toBe('40:b1 50:a12 70:a3 70:|');
  });

  test('the element that ends a group still belongs to it', () => {
    const inPairs = groupByUntil(initial, (group) => group.skip(1));
    expect(trace((cold) => cold('0:a1 1:a2 2:a3 3:|').pipe(inPairs, collected))).toBe('1:a12 3:a3 3:|');
  });

  test('a duration that completes ends its group, and one that fails ends everything', () => {
    const until = (duration) =>
      trace((cold) =>
        cold('0:a1').pipe(
          groupByUntil(initial, () => duration(cold)),
          collected,
        ),
      );
    expect(until((cold) => cold('5:|'))).toBe('5:a1');
    expect(until((cold) => cold('5:#lost'))).toBe('5:#lost');
    expect(until(boom)).toBe('0:#boom');
  });

  test('disposal releases the source and the timers', () => {
    let source;
    trace((cold) => {
      source = cold('0:a1');
      return source.pipe(groupByUntil(initial, 500), collected);
    }, 20);
    expect(spans(source)).toBe('0-20');
  });
});

test('timestamp reads the wall clock unless time is virtual', async () => {
  const before = Date.now();
  const stamped = await Observable.just('a').pipe(timestamp()).asSingle().value();
  expect(stamped.timestamp).toBeGreaterThanOrEqual(before);
  expect(stamped.timestamp).toBeLessThanOrEqual(Date.now());
});
