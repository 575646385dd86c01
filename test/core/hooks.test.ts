import { Disposables, Hooks, Infallible, Observable, RxError } from 'elver';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { takeReported } from '../support/reported.js';
import { bang, boom, listen, throwing } from './support.js';

afterEach(() => {
  Hooks.recordCallSites = false;
  vi.unstubAllGlobals();
});

/** Runs `action`, and gives the one microtask that it queued instead of letting that run. */
function microtaskOf(action) {
  const queued = [];
  vi.stubGlobal('queueMicrotask', (task) => queued.push(task));
  action();
  vi.unstubAllGlobals();
  expect(queued).toHaveLength(1);
  return queued[0];
}

describe('onUnhandledError', () => {
  test('by default raises the error as an uncaught one, and call sites are off', async () => {
    // The test set-up has replaced the hook, so the defaults need a fresh copy of the module.
    const fresh = await import('../../src/kernel/hooks.ts?fresh');
    expect(microtaskOf(() => fresh.Hooks.onUnhandledError(boom))).toThrow(boom);
    expect(fresh.Hooks.recordCallSites).toBe(false);
  });

  test('may throw without breaking the caller', () => {
    Hooks.onUnhandledError = throwing(bang);
    expect(microtaskOf(() => Observable.error(boom).subscribe())).toThrow(bang);
  });
});

describe('recordCallSites', () => {
  const buildTheChain = (error) => Observable.error(error);
  const subscribeToTheChain = (source) => source.subscribe();

  test('leaves errors alone while it is off', () => {
    const error = new Error('plain');
    const { stack } = error;
    subscribeToTheChain(buildTheChain(error));
    expect(takeReported()[0].stack).toBe(stack);
  });

  test('adds to the stack where the chain was built and subscribed', () => {
    Hooks.recordCallSites = true;
    const error = new Error('traced');
    subscribeToTheChain(buildTheChain(error));
    expect(takeReported()[0]).toBe(error);
    expect(error.stack).toMatch(
      /^Error: traced\n.*\nBuilt at:\n.*buildTheChain.*\nSubscribed at:\n.*subscribeToTheChain/s,
    );
  });

  test.each([
    ['a string', 'text'],
    ['a plain object', {}],
    ['a frozen error', Object.freeze(new Error('frozen'))],
  ])('wraps %s, which has no stack to add to', (_, thrown) => {
    Hooks.recordCallSites = true;
    subscribeToTheChain(buildTheChain(thrown));
    const [{ message, cause, stack }] = takeReported();
    expect(cause).toBe(thrown);
    expect(message).toBe('Unhandled error: see its cause');
    expect(stack).toContain('buildTheChain');
  });

  test("names only the latest subscription's sites in an error that is reported twice", () => {
    Hooks.recordCallSites = true;
    const source = buildTheChain(new Error('twice'));
    subscribeToTheChain(source);
    source.subscribe();
    const [, { stack }] = takeReported();
    expect(stack.match(/Built at:/g)).toHaveLength(1);
    expect(stack).not.toContain('subscribeToTheChain');
  });

  test('says so if the chain was built while it was off', () => {
    const source = buildTheChain(new Error('early'));
    Hooks.recordCallSites = true;
    subscribeToTheChain(source);
    expect(takeReported()[0].stack).toMatch(/Built at:\n +\(not recorded\)\nSubscribed at:.*subscribeToTheChain/s);
  });

  test.each([3, 80])('reaches the caller under a stackTraceLimit of %i, and leaves that as it was', (limit) => {
    const { stackTraceLimit } = Error;
    const nested = (depth) => (depth > 0 ? nested(depth - 1) : Observable.error(new Error('deep')));
    const outermostCaller = () => nested(Math.max(limit - 20, 20));
    Hooks.recordCallSites = true;
    Error.stackTraceLimit = limit;
    outermostCaller().subscribe();
    const limitAfter = Error.stackTraceLimit;
    Error.stackTraceLimit = stackTraceLimit;
    expect(limitAfter).toBe(limit);
    expect(takeReported()[0].stack).toMatch(/Built at:.*outermostCaller/s);
  });

  test("does not add one subscription's sites to a later report", () => {
    Hooks.recordCallSites = true;
    subscribeToTheChain(buildTheChain(new Error('first')));
    Disposables.create(throwing(new Error('second'))).dispose();
    expect(takeReported()[1].stack).not.toContain('Built at:');
  });

  test('copes with an engine that gives no stacks', () => {
    const { stackTraceLimit } = Error;
    Hooks.recordCallSites = true;
    Error.stackTraceLimit = undefined;
    const error = new Error('bare');
    subscribeToTheChain(buildTheChain(error));
    const limitAfter = Error.stackTraceLimit;
    Error.stackTraceLimit = stackTraceLimit;
    expect([takeReported(), limitAfter]).toEqual([[error], undefined]);
  });

  test('covers a throw inside a trait that cannot fail', () => {
    Hooks.recordCallSites = true;
    listen(Infallible.just(1).map(throwing(new Error('contained'))));
    expect(takeReported()[0].stack).toContain('Built at:');
  });
});

test('RxError is an Error with a code, which is its default message', () => {
  expect(new RxError('timeout')).toBeInstanceOf(Error);
  expect(String(new RxError('timeout'))).toBe('RxError: timeout');
  expect(new RxError('decoding', 'bad', { cause: boom })).toMatchObject({
    code: 'decoding',
    message: 'bad',
    cause: boom,
  });
});
