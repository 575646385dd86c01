import { parse, View } from 'vega';
import { compile } from 'vega-lite';

const NAMES = { elver: 'Elver', most: '@most/core', platform: 'Platform Observable' };

/** An SVG bar chart of each library's speed as a multiple of RxJS's. */
export function toChart({ rxjs, loop: _, ...others }) {
  const values = Object.entries(others).flatMap(([library, times]) =>
    Object.entries(times).map(([workload, ms]) => ({ library: NAMES[library], workload, speed: rxjs[workload] / ms })),
  );
  const { spec } = compile({
    background: 'white',
    padding: 16,
    width: 480,
    height: { step: 12 },
    config: { font: 'system-ui, sans-serif', view: { stroke: null }, axis: { labelFontSize: 12 } },
    data: { values },
    encoding: {
      x: { field: 'speed', type: 'quantitative', title: 'Speed, as a multiple of RxJS 7.8.2 (longer is better)' },
      y: { field: 'workload', sort: null, title: null, axis: { ticks: false, labelPadding: 8 } },
      yOffset: { field: 'library', sort: null },
    },
    layer: [
      {
        mark: 'bar',
        encoding: {
          color: {
            field: 'library',
            sort: null,
            scale: { range: ['#0f766e', '#a8b3bd', '#d9a441'] },
            legend: { orient: 'top', title: null, labelFontSize: 12 },
          },
        },
      },
      {
        mark: { type: 'text', align: 'left', dx: 4, fontSize: 10 },
        encoding: { text: { field: 'speed', format: '.1f' } },
      },
    ],
  });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
