import { afterAll, beforeAll } from 'vitest';

/** For a file that subscribes so often that the leak check's stack traces would take most of its time. */
export function withoutStackTraces() {
  const { stackTraceLimit } = Error;
  beforeAll(() => {
    Error.stackTraceLimit = undefined;
  });
  afterAll(() => {
    Error.stackTraceLimit = stackTraceLimit;
  });
}
