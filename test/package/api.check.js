import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REPORT, reportApi } from '../../scripts/api-report.js';

test('the build has the public API that is checked in', () => {
  expect(reportApi(), 'if the change is meant, run `npm run api:update`').toBe(readFileSync(REPORT, 'utf8'));
});
