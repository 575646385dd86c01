import { trackResources } from 'elver/testing';
import { beforeEach, expect } from 'vitest';
import { monitors } from '../../src/kernel/monitors.js';
import { collectReports, takeReported } from './reported.js';

// After every test: no subscription or timer is left open, and no error went unhandled unless the test took it.

const TRACED_RESOURCES = 30;

beforeEach(({ onTestFinished }) => {
  collectReports();
  const tracker = trackResources();
  // The build keeps its monitors to itself.
  if (monitors.length > 0) limitStackTraces(monitors.at(-1));
  // Registered first, so it runs last: after `afterEach` and the test's own clean-up.
  onTestFinished(() => {
    tracker.dispose();
    expect(takeReported(), 'unhandled errors').toEqual([]);
    expect(tracker.leaks(), 'leaks').toEqual([]);
  });
});

/** Noting where each resource was opened would take most of the time of a test that opens thousands. */
function limitStackTraces(monitor) {
  const { opened } = monitor;
  let left = TRACED_RESOURCES;
  monitor.opened = (kind, resource) => {
    const { stackTraceLimit } = Error;
    if (left-- <= 0) Error.stackTraceLimit = undefined;
    try {
      opened(kind, resource);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };
}
