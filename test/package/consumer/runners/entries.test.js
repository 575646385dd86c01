const { exports: subpaths } = require('elver/package.json');

// Lit is published only as ES modules, so Jest needs a transform for it, with or without Elver.
const entries = Object.keys(subpaths).filter((subpath) => !['./package.json', './lit'].includes(subpath));

test.each(entries)('%s loads', (subpath) => {
  expect(Object.keys(require(`elver${subpath.slice(1)}`))).not.toEqual([]);
});

test('the entries share one kernel, and leaks are traced to the test', () => {
  const { Observable } = require('elver');
  const { pairwise } = require('elver/extras');
  const tracker = require('elver/testing').trackResources();
  Observable.never().pipe(pairwise()).subscribe();
  expect(tracker.leaks()).toMatchObject([{ place: expect.stringContaining('entries.test.js') }]);
});
