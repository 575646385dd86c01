import { trackResources } from 'elver/testing';
import { beforeEach, expect } from 'vitest';
import { collectReports, takeReported } from './reported.js';

// After every test: no subscription or timer is left open, and no error went unhandled unless the test took it.

beforeEach(({ onTestFinished }) => {
  collectReports();
  const tracker = trackResources();
  // Registered first, so it runs last: after `afterEach` and the test's own clean-up.
  onTestFinished(() => {
    tracker.dispose();
    expect(takeReported(), 'unhandled errors').toEqual([]);
    expect(tracker.leaks(), 'leaks').toEqual([]);
  });
});
