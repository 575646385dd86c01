import { type Disposable, DisposeBag, PublishRelay } from 'elver';
import { concatMapLatest } from 'elver/extras';
import { rx } from 'elver/web';
import type { Scenario } from './engine/scenario.js';
import { lastTime } from './engine/timeline.js';
import { Sandbox } from './sandbox.js';
import { button, h } from './view/dom.js';
import { Editor } from './view/editor.js';
import { Inputs } from './view/inputs.js';
import { Results } from './view/results.js';
import { arrange } from './view/track.js';
import './style.css';

/** A starting point: the example of one operator. */
export interface Example extends Scenario {
  /** Its name in the menu, and after the `#` of the page's address. */
  readonly name: string;
  readonly group: string;
  readonly summary: string;
}

const DEFAULT_EXAMPLE = 'flatMapLatest';
const MIN_DURATION = 100;
const MAX_DURATION = 600_000;

/** Opens the playground in `root`, on the example that the page's address names. */
export function mountPlayground(root: HTMLElement, examples: readonly Example[]): Disposable {
  const edits = new PublishRelay<void>();
  const sandbox = new Sandbox();
  const inputs = new Inputs(() => edits.accept());
  const editor = new Editor(() => edits.accept());
  const results = new Results();
  const menu = makeMenu(examples);
  const summary = h('p', { class: 'summary' });
  const duration = h('input', { type: 'number', step: '100', min: `${MIN_DURATION}`, max: `${MAX_DURATION}` });
  const bar = h(
    'div',
    { class: 'bar' },
    h('label', { class: 'menu' }, 'Example', menu),
    h('label', {}, 'Duration (ms)', duration),
    button('Reset', () => load(menu.value)),
  );
  const page = h('div', { class: 'playground' }, bar, summary, inputs.element, editor.element, results.element);
  root.append(page);

  function load(name: string): void {
    const named = (wanted: string): Example | undefined => examples.find((example) => example.name === wanted);
    const example = named(name) ?? named(DEFAULT_EXAMPLE) ?? examples[0];
    menu.value = example.name;
    summary.replaceChildren(
      ...example.summary.split('`').map((part, index) => (index % 2 ? h('code', {}, part) : part)),
    );
    duration.value = String(example.duration);
    inputs.load(example.inputs, example.duration);
    editor.code = example.code;
  }

  /** The time axis never ends before an input marble. */
  function resize(): void {
    const wanted = Math.min(Math.round(duration.valueAsNumber) || inputs.duration, MAX_DURATION);
    inputs.duration = Math.max(wanted, MIN_DURATION, lastTime(inputs.inputs));
    duration.value = String(inputs.duration);
    inputs.changed();
  }

  const runs = edits
    .debounce(0)
    .map((): Scenario => ({ code: editor.code, inputs: inputs.inputs, duration: inputs.duration }))
    .pipe(
      concatMapLatest((scenario) =>
        sandbox
          .run(scenario)
          .asResult()
          .map((result) => ({ scenario, result })),
      ),
    );

  return new DisposeBag(
    runs.subscribe(({ scenario, result }) => {
      if (result.kind === 'success') results.show(result.value, scenario.duration);
      else results.fail([(result.error as Error).message]);
    }),
    rx(window)
      .on('hashchange')
      .map(() => location.hash)
      .startWith(location.hash)
      .subscribe((hash) => load(hash.slice(1))),
    rx(menu)
      .on('change')
      .subscribe(() => {
        history.replaceState(history.state, '', `#${menu.value}`);
        load(menu.value);
      }),
    rx(duration).on('change').subscribe(resize),
    rx(window)
      .on('resize')
      .subscribe(() => page.querySelectorAll<HTMLElement>('.track').forEach(arrange)),
    sandbox,
    editor,
    () => page.remove(),
  );
}

function makeMenu(examples: readonly Example[]): HTMLSelectElement {
  const groups = [...new Set(examples.map(({ group }) => group))].map((label) =>
    h('optgroup', { label }, ...examples.filter(({ group }) => group === label).map(({ name }) => new Option(name))),
  );
  return h('select', {}, ...groups);
}
