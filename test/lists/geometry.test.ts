import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GridGeometry } from '../../src/web/lists/geometry/grid.js';
import { MeasuredGeometry } from '../../src/web/lists/geometry/measured.js';

const ESTIMATE = 30;

/** Each band's lines, found by walking through them. */
function bandsOf(isHeader, columns) {
  const bands = [];
  isHeader.forEach((isAlone, line) => {
    if (line === 0 || isAlone || isHeader[line - 1] || bands.at(-1).length === columns) bands.push([]);
    bands.at(-1).push(line);
  });
  return bands;
}

test('a grid of measured bands agrees with adding them up', () => {
  const lines = fc.array(fc.constantFrom(false, false, false, true), { minLength: 1, maxLength: 60, size: 'max' });
  const measures = fc.array(fc.tuple(fc.nat(), fc.nat(90)));
  const property = fc.property(lines, fc.integer({ min: 1, max: 4 }), measures, (isHeader, columns, measured) => {
    const headerLines = [...isHeader.keys()].filter((line) => isHeader[line]);
    const grid = new GridGeometry(
      isHeader.length,
      headerLines,
      columns,
      (count) => new MeasuredGeometry(count, ESTIMATE),
    );
    const bands = bandsOf(isHeader, columns);
    const heights = bands.map(() => ESTIMATE);
    for (const [number, height] of measured) {
      heights[number % bands.length] = height;
      grid.measure(bands[number % bands.length].at(-1), height);
    }
    let top = 0;
    bands.forEach((band, index) => {
      const [first, last] = [band[0], band.at(-1)];
      expect([grid.topOf(last), grid.bandOf(last)]).toEqual([top, [first, last + 1]]);
      if (heights[index] > 0)
        expect([top, top + heights[index] - 0.5].map((y) => grid.lineAt(y))).toEqual([first, first]);
      top += heights[index];
    });
    expect([grid.topOf(isHeader.length), grid.lineAt(-9), grid.lineAt(top + 9)]).toEqual([top, 0, bands.at(-1)[0]]);
  });
  fc.assert(property, { seed: 20_250_314, numRuns: 100 });
});
