import { Driver, PublishRelay, Single } from 'elver';
import { TestScheduler } from 'elver/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contactViewModel } from '../../examples/contact/view-model.js';
import { primeViewModel } from '../../examples/prime/view-model.js';
import { searchViewModel } from '../../examples/search/view-model.js';
import { todoViewModel } from '../../examples/todo/view-model.js';

/** Runs `body` in virtual time, with the function that lets time pass. */
const virtually = (body) => () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => body((ms) => scheduler.advanceTo(scheduler.clock + ms)));
};

/** The function that gives the latest element of `source`. */
function latest(source) {
  let value: unknown;
  const subscription = source.subscribe((element) => {
    value = element;
  });
  onTestFinished(() => subscription.dispose());
  return () => value;
}

test(
  'a quick prime waits for a slow one, and a failure does not stop the queue',
  virtually((wait) => {
    const asked = new PublishRelay();
    const ask = (n) => (n === 13 ? Single.error('down') : Single.timer(n).map(() => (n === 91 ? 7 : n)));
    const rows = latest(primeViewModel(asked.asSignal(), ask).map((all) => all.map((row) => row.verdict.message)));
    for (const number of [91, 13, 2]) asked.accept(number);
    wait(90);
    expect(rows()).toEqual(['Asking…', 'Queued', 'Queued']);
    wait(1);
    expect(rows()).toEqual(['Divisible by 7', 'No answer', 'Asking…']);
    wait(2);
    expect(rows()[2]).toBe('Prime');
  }),
);

test.each([
  [' name@example.com ', '+1 (202) 555-0100', true],
  ['name@example', '2025550100', false],
  ['two words@example.com', '2025550100', false],
  ['name@example.com', '555', false],
  ['name@example.com', '202 555 01OO', false],
  ['', '', false],
])('%j and %j can be submitted: %s', (email, phone, expected) => {
  const { canSubmit } = contactViewModel({ email: Driver.just(email), phone: Driver.just(phone) });
  expect(latest(canSubmit)()).toBe(expected);
});

test(
  'a complaint waits for a pause, and praise does not',
  virtually((wait) => {
    const email = new PublishRelay();
    const verdict = latest(contactViewModel({ email: email.asDriver(), phone: Driver.never() }).email);
    email.accept('name@');
    wait(599);
    expect(verdict().state).toBe('neutral');
    wait(1);
    expect(verdict().state).toBe('invalid');
    email.accept('name@example.com');
    expect(verdict().state).toBe('valid');
  }),
);

test('to-dos are added, moved, toggled, cleared and removed', () => {
  const { inputs, outputs } = todoViewModel([]);
  const shown = () => [
    outputs.todos.value.map((todo) => todo.title).join(''),
    outputs.summary.value,
    outputs.canClear.value,
  ];
  for (const title of ['a', ' ', ' b ', 'c']) inputs.add(title);
  inputs.move(0, -1);
  inputs.move(2, 3);
  expect(shown()).toEqual(['abc', '3 left', false]);
  inputs.move(0, 2);
  inputs.toggle(outputs.todos.value[0]);
  expect(shown()).toEqual(['bca', '2 left', true]);
  inputs.clearCompleted();
  inputs.remove(outputs.todos.value[1]);
  expect(shown()).toEqual(['c', '1 left', false]);
});

describe('search', () => {
  /** Every query has three entries, on pages of two that take 100 ms. */
  function start(wait) {
    const inputs = { query: new PublishRelay(), reachedEnd: new PublishRelay(), retry: new PublishRelay() };
    const server = { isUp: true, answered: [] };
    const search = (query, offset) =>
      Single.timer(100).map(() => {
        if (!server.isUp) throw new Error('offline');
        server.answered.push(`${query}@${offset}`);
        return { total: 3, completions: [], entries: [0, 1, 2].slice(offset, offset + 2).map((n) => query + n) };
      });
    const state = latest(searchViewModel(inputs, search));
    wait(100);
    return { ...inputs, server, state };
  }

  test(
    'loads each page once, and stops at the last',
    virtually((wait) => {
      const { reachedEnd, server, state } = start(wait);
      for (let step = 0; step < 6; step++) {
        reachedEnd.accept();
        wait(60);
      }
      expect(server.answered).toEqual(['@0', '@2']);
      expect(state()).toMatchObject({ status: 'ready', entries: ['0', '1', '2'] });
    }),
  );

  test(
    'a new query drops the page that is on its way',
    virtually((wait) => {
      const { query, reachedEnd, server, state } = start(wait);
      query.accept(' a ');
      wait(150);
      reachedEnd.accept();
      wait(150);
      expect(server.answered).toEqual(['@0', 'a@0']);
      expect(state().entries).toEqual(['a0', 'a1']);
    }),
  );

  test(
    'a retry asks for the page that failed, and otherwise for nothing',
    virtually((wait) => {
      const { reachedEnd, retry, server, state } = start(wait);
      server.isUp = false;
      reachedEnd.accept();
      wait(100);
      expect(state()).toMatchObject({ status: 'failed', entries: ['0', '1'] });
      server.isUp = true;
      for (const _ of [1, 2]) {
        retry.accept();
        wait(100);
      }
      expect(server.answered).toEqual(['@0', '@2']);
      expect(state()).toMatchObject({ status: 'ready', entries: ['0', '1', '2'] });
    }),
  );
});
