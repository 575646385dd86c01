import { Observable, Single } from 'elver';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, END, failed, listen, manual, throwing } from './support.js';

const { just, never } = Observable;

describe('do', () => {
  const TAPS = [
    ...['onSubscribe', 'onSubscribed', 'onDispose'],
    ...['Next', 'Error', 'Completed'].flatMap((event) => [`on${event}`, `after${event}`]),
  ];

  /** Subscribes with every tap, and logs them between what the subscriber hears. */
  function logTaps(source, log = []) {
    const note =
      (name) =>
      (...args) =>
        log.push([name, ...args].join(' '));
    const subscription = source
      .do(Object.fromEntries(TAPS.map((name) => [name, note(name)])))
      .subscribe({ onNext: note('heard'), onError: note('heard'), onCompleted: note('heard the end') });
    return { log, subscription };
  }

  test('surrounds each event, and runs onDispose last', () => {
    const source = manual();
    const { log } = logTaps(source);
    source.send(1);
    source.end();
    expect(log).toEqual([
      ...['onSubscribe', 'onSubscribed'],
      ...['onNext 1', 'heard 1', 'afterNext 1'],
      ...['onCompleted', 'heard the end', 'afterCompleted', 'onDispose'],
    ]);
  });

  test('runs onSubscribed after the events of the subscribe call, and before onDispose', () => {
    const { log } = logTaps(Observable.error('x'));
    expect(log).toEqual(['onSubscribe', 'onError x', 'heard x', 'afterError x', 'onSubscribed', 'onDispose']);
  });

  test('runs onDispose once, after the source is released', () => {
    const log = [];
    const { subscription } = logTaps(manual('source', log), log);
    subscription.dispose();
    subscription.dispose();
    expect(log).toEqual(['onSubscribe', 'source subscribed', 'onSubscribed', 'source released', 'onDispose']);
  });

  test('needs no tap, calls each as a method, and ignores other properties', () => {
    const taps = {
      total: 0,
      seasonTicket: 'not a tap',
      once: true,
      onNext(n) {
        this.total += n;
      },
    };
    expect(listen(Observable.of(1, 2).do({}).do(taps))).toEqual([1, 2, END]);
    expect(listen(Observable.error(boom).do({}))).toEqual([failed(boom)]);
    expect(taps.total).toBe(3);
  });

  test('runs nothing more for an event whose first tap throws', () => {
    const [source, afterCompleted] = [manual(), vi.fn()];
    listen(source.do({ onCompleted: throwing(boom), afterCompleted }));
    source.end();
    expect(afterCompleted).not.toHaveBeenCalled();
  });

  test('has onSuccess and afterSuccess on a Single', () => {
    const log = [];
    Single.just(1)
      .do({ onSuccess: (n) => log.push(`on ${n}`), afterSuccess: (n) => log.push(`after ${n}`) })
      .subscribe((n) => log.push(n));
    expect(log).toEqual(['on 1', 1, 'after 1']);
  });

  test.each([
    ['onSubscribe', just(1), []],
    ['onSubscribed', never(), []],
    ['onNext', just(1), []],
    ['afterNext', just(1), [1]],
    ['onCompleted', just(1), [1]],
    ['onError', Observable.error(bang), []],
  ])('fails with a throw from %s', (tap, source, before) => {
    expect(listen(source.do({ [tap]: throwing(boom) }))).toEqual([...before, failed(boom)]);
  });

  test.each([
    ['afterCompleted', Observable.empty(), END],
    ['afterError', Observable.error(bang), failed(bang)],
    ['onDispose', Observable.empty(), END],
  ])('reports a throw from %s, which comes after the end', (tap, source, ending) => {
    expect(listen(source.do({ [tap]: throwing(boom) }))).toEqual([ending]);
    expect(takeReported()).toEqual([boom]);
  });

  test.each([
    ['afterNext', (source) => source.send(2)],
    ['onCompleted', (source) => source.end()],
    ['onError', (source) => source.fail(bang)],
  ])('does not run %s for an event that follows its own failure', (tap, end) => {
    const [source, late] = [manual(), vi.fn()];
    source.do({ onNext: throwing(boom), [tap]: late }).subscribe({ onError: () => end(source) });
    source.send(1);
    expect(late).not.toHaveBeenCalled();
  });
});

describe('debug', () => {
  /** The lines that subscribing to `source` logs, without their timestamps. */
  function linesOf(source) {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    listen(source).dispose();
    return log.mock.calls.map(([line]) => /^\d{4}-[\d-]+T[\d:.]+Z: (.*)$/.exec(line)[1]);
  }

  test('logs the life of a subscription under its label', () => {
    expect(linesOf(just(1).debug('numbers'))).toEqual([
      'numbers -> subscribed',
      'numbers -> Event next(1)',
      'numbers -> Event completed',
      'numbers -> isDisposed',
    ]);
  });

  test('logs an error, under a default label', () => {
    expect(linesOf(Observable.error(boom).debug())[1]).toBe('debug -> Event error(Error: boom)');
  });

  const cyclic = {};
  cyclic.self = cyclic;
  const [head, tail] = ['a'.repeat(20), 'z'.repeat(20)];

  test.each([
    ['text as it is', 'text', false, 'text'],
    ['undefined', undefined, false, 'undefined'],
    ['an object as JSON', { a: [1] }, false, '{"a":[1]}'],
    ['what JSON cannot show', cyclic, false, '[object Object]'],
    ['a long element in full', `${head}-${tail}`, false, `${head}-${tail}`],
    ['both ends of a long element when trimming', `${head}-${tail}`, true, `${head}...${tail}`],
    ['40 characters in full when trimming', head + tail, true, head + tail],
  ])('shows %s', (_, element, trimOutput, text) => {
    expect(linesOf(just(element).debug('x', { trimOutput }))[1]).toBe(`x -> Event next(${text})`);
  });
});
