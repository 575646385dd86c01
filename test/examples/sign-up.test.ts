import { DisposeBag } from 'elver';
import { completed, error, next, TestScheduler } from 'elver/testing';
import { expect, test } from 'vitest';
import { signUpViewModel } from '../../examples/sign-up/view-model.js';

const VALID = { name: [next(10, 'eel')], password: [next(20, 'upstream')], repeated: [next(30, 'upstream')] };

/** Plays the user's `actions` in virtual time. The server gives its `replies` in turn, each after 100 ms. */
function play(actions, replies) {
  const scheduler = new TestScheduler();
  const requests = [];
  const ask = (...args) => {
    const reply = replies[requests.length];
    const source = scheduler.createColdObservable(
      reply instanceof Error ? [error(100, reply)] : [next(100, reply), completed(100)],
    );
    requests.push({ args, spans: () => source.subscriptions });
    return source.asSingle();
  };
  const input = (key) => scheduler.createHotObservable(actions[key] ?? []).asDriver({ onErrorJustReturn: '' });
  const field = (key) => input(key).startWith('');

  const outputs = {};
  scheduler.run(() => {
    const model = signUpViewModel(
      { name: field('name'), password: field('password'), repeated: field('repeated'), submit: input('submit') },
      { isFree: ask, create: ask },
    );
    const bag = new DisposeBag();
    for (const [key, output] of Object.entries(model)) {
      outputs[key] = [];
      output
        .map((value) => value.message ?? value)
        .distinctUntilChanged()
        .drive((value) => outputs[key].push([scheduler.clock, value]))
        .disposedBy(bag);
    }
    scheduler.start();
    bag.dispose();
  });
  return { ...outputs, requests: requests.map(({ args, spans }) => [...args, ...spans()]) };
}

test('a name is checked by the rules first, and then by the server', () => {
  const { name, requests } = play({ name: [next(10, 'an eel'), next(20, 'admin'), next(500, 'eel'), next(1000, '')] }, [
    false,
    true,
  ]);
  expect(name).toEqual([
    [0, ''],
    [10, 'Use only a–z and digits'],
    [20, 'Checking…'],
    [420, 'Already taken'],
    [500, 'Checking…'],
    [900, 'Available'],
    [1000, ''],
  ]);
  expect(requests.map(([text]) => text)).toEqual(['admin', 'eel']);
});

test('quick typing sends nothing, and a stale request is disposed at the next key', () => {
  const { name, requests } = play({ name: [next(10, 'e'), next(100, 'ee'), next(450, 'eel')] }, [true, true, false]);
  expect(requests).toEqual([
    ['e'],
    ['ee', { subscribe: 400, unsubscribe: 450 }],
    ['eel', { subscribe: 750, unsubscribe: 850 }],
  ]);
  expect(name).toEqual([
    [0, ''],
    [10, 'Checking…'],
    [850, 'Already taken'],
  ]);
});

test('the repeat follows both passwords', () => {
  const { password, repeated } = play(
    { password: [next(10, 'up'), next(30, 'upstream')], repeated: [next(20, 'upstream')] },
    [],
  );
  expect(password).toEqual([
    [0, ''],
    [10, 'Use at least 8 characters'],
    [30, 'Long enough'],
  ]);
  expect(repeated).toEqual([
    [0, ''],
    [20, 'Passwords differ'],
    [30, 'Passwords match'],
  ]);
});

test('it submits only when all is valid and nothing is in flight', () => {
  const submit = [next(50), next(500), next(550)];
  const { canSubmit, isBusy, result, requests } = play({ ...VALID, submit }, [true, true]);
  expect(canSubmit).toEqual([
    [0, false],
    [410, true],
    [500, false],
    [600, true],
  ]);
  expect(isBusy).toEqual([
    [0, false],
    [500, true],
    [600, false],
  ]);
  expect(result).toEqual([
    [500, 'Signing up…'],
    [600, 'Welcome, eel!'],
  ]);
  expect(requests.slice(1)).toEqual([['eel', 'upstream', { subscribe: 500, unsubscribe: 600 }]]);
});

test('editing an available name disables the button at once', () => {
  const { canSubmit } = play({ ...VALID, name: [next(10, 'eel'), next(500, 'admin')] }, [true, false]);
  expect(canSubmit).toEqual([
    [0, false],
    [410, true],
    [500, false],
  ]);
});

test('the form outlives a failed check, a failed sign-up and a refusal', () => {
  const actions = { ...VALID, name: [next(10, 'ee'), next(500, 'eel')], submit: [next(1000), next(1200), next(1400)] };
  const { name, result } = play(actions, [new Error('down'), true, new Error('down'), false, true]);
  expect(name).toContainEqual([410, 'Could not reach the server']);
  expect(result.filter(([, message]) => message !== 'Signing up…')).toEqual([
    [1100, 'Could not reach the server'],
    [1300, 'eel is taken'],
    [1500, 'Welcome, eel!'],
  ]);
});
