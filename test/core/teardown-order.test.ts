import { Observable } from 'elver';
import { beforeEach, describe, expect, test } from 'vitest';
import { boom, listen, manual } from './support.js';

let log;
let a;
let b;

beforeEach(() => {
  log = [];
  [a, b] = [manual('a', log), manual('b', log)];
});

/** What is logged while `action` runs. */
function during(action) {
  log.length = 0;
  action();
  return [...log];
}

const logging = (...names) => Object.fromEntries(names.map((name) => [name, () => log.push(name)]));

describe('a subscriber', () => {
  test('hears the ending, then onDisposed, and only then is the source released', () => {
    a.map(String).subscribe(logging('onCompleted', 'onDisposed'));
    expect(during(a.end)).toEqual(['onCompleted', 'onDisposed', 'a released']);
  });

  test('hears onDisposed after the source is released, if it disposes', () => {
    const subscription = a.map(String).subscribe(logging('onCompleted', 'onDisposed'));
    expect(during(() => subscription.dispose())).toEqual(['a released', 'onDisposed']);
  });

  test('does not hear what a teardown sends', () => {
    const heard = listen(Observable.merge(a, b));
    a.onRelease = () => b.send('late');
    heard.dispose();
    expect(heard).toEqual([]);
  });
});

describe('disposal', () => {
  test('releases a chain from its source down', () => {
    const stage = (name) => ({ onDispose: () => log.push(name) });
    const heard = listen(a.do(stage('first')).do(stage('second')));
    expect(during(heard.dispose)).toEqual(['a released', 'first', 'second']);
  });

  test('releases a source before the resource that it uses', () => {
    const heard = listen(
      Observable.using(
        () => () => log.push('resource'),
        () => a,
      ),
    );
    expect(during(heard.dispose)).toEqual(['a released', 'resource']);
  });

  test.each(['merge', 'amb', 'combineLatest', 'zip'])('releases the sources of %s left to right', (name) => {
    const heard = listen(Observable[name]([a, b]));
    expect(log).toEqual(['a subscribed', 'b subscribed']);
    expect(during(heard.dispose)).toEqual(['a released', 'b released']);
  });

  test.each([
    ['takeUntil', 'b'],
    ['withLatestFrom', 'b'],
    ['skipUntil', 'a'],
    ['sample', 'a'],
  ])('releases the main source of %s first, which subscribes to %s first', (name, first) => {
    const heard = listen(a[name](b));
    expect(log[0]).toBe(`${first} subscribed`);
    expect(during(heard.dispose)).toEqual(['a released', 'b released']);
  });

  test.each(['flatMap', 'flatMapLatest'])('releases the outer source of %s before the inner', (name) => {
    const heard = listen(a[name](() => b));
    a.send(1);
    expect(during(heard.dispose)).toEqual(['a released', 'b released']);
  });
});

describe('moving on', () => {
  const fail = () => a.fail(boom);
  const end = () => a.end();

  test.each([
    ['concat', () => a.concat(b), end],
    ['concatAll', () => Observable.of(a, b).concatAll(), end],
    ['catch([...])', () => Observable.catch([a, b]), fail],
  ])('%s releases a source before it subscribes to the next', (_, make, finish) => {
    listen(make());
    expect(during(finish)).toEqual(['a released', 'b subscribed']);
  });

  test.each([
    ['catch', () => a.catch(() => b), fail],
    ['andThen', () => a.asCompletable().andThen(b), end],
    ['ifEmptySwitchTo', () => a.ifEmptySwitchTo(b), end],
  ])('%s subscribes to the next source first, so a share between them stays connected', (_, make, finish) => {
    listen(make());
    expect(during(finish)).toEqual(['b subscribed', 'a released']);
  });

  test('flatMapLatest selects, releases the old inner, and then subscribes to the new', () => {
    const outer = manual();
    listen(outer.flatMapLatest((inner) => log.push('selected') && inner));
    outer.send(a);
    expect(during(() => outer.send(b))).toEqual(['selected', 'a released', 'b subscribed']);
  });

  test('retry tears down an attempt that fails inside its subscribe call before it makes the next', () => {
    const failing = Observable.create((observer) => {
      log.push('attempt');
      observer.onError(boom);
      return () => log.push('teardown');
    });
    listen(failing.retry(2));
    expect(log).toEqual(['attempt', 'teardown', 'attempt', 'teardown']);
  });

  test('so does concat, after a source that completed later', () => {
    const instant = (name) =>
      Observable.create((observer) => {
        log.push(name);
        observer.onCompleted();
        return () => log.push(`${name} released`);
      });
    listen(Observable.concat(a, instant('x'), instant('y').startWith(), b));
    expect(during(end)).toEqual(['a released', 'x', 'x released', 'y', 'y released', 'b subscribed']);
  });
});

test('share releases its source before it passes on the ending', () => {
  a.share().subscribe(logging('onCompleted'));
  expect(during(a.end)).toEqual(['a released', 'onCompleted']);
});

test('groupBy ends its groups, oldest first, before the outer sequence', () => {
  a.groupBy((key) => key).subscribe({
    onNext: (group) => group.subscribe({ onCompleted: () => log.push(group.key) }),
    onCompleted: () => log.push('outer'),
  });
  a.send('x', 'y');
  expect(during(a.end)).toEqual(['x', 'y', 'outer', 'a released']);
});
