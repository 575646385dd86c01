import testTimers from './timers-suite.js';

vi.useFakeTimers();
testTimers(vi, await import('elver'), await import('elver/testing'));
