import type { Input } from '../engine/scenario.js';
import { button, h } from './dom.js';
import { type Host, InputRow } from './input-row.js';
import type { Marble } from './marbles.js';

/** The rows of input marbles, and the fields that edit the selected marble. */
export class Inputs implements Host {
  duration = 0;
  private rows: InputRow[] = [];
  private selection: { row: InputRow; marble: Marble } | undefined;
  private readonly list = h('div');
  private readonly value = h('input', { type: 'text', autocapitalize: 'off', spellcheck: 'false' });
  private readonly time = h('input', { type: 'number', min: '0' });
  private readonly fields = h(
    'fieldset',
    { class: 'bar', 'aria-label': 'Selected marble' },
    h('label', {}, 'Value', this.value),
    h('label', {}, 'Time', this.time),
    button('Remove', () => this.selection?.row.remove(this.selection.marble)),
  );
  readonly element = h('section', { 'aria-label': 'Inputs' }, this.list, this.fields);

  constructor(private readonly onChange: () => void) {
    this.value.addEventListener('input', () => this.setValue(this.value.value));
    this.time.addEventListener('change', () => {
      const time = Math.round(this.time.valueAsNumber);
      if (Number.isFinite(time)) this.selection?.row.move(this.selection.marble, time);
      this.time.value = String(this.selection?.marble.time);
    });
  }

  get inputs(): Input[] {
    return this.rows.map(({ marbles }) => marbles.input);
  }

  load(inputs: readonly Input[], duration: number): void {
    this.duration = duration;
    this.rows = inputs.map((input) => new InputRow(input, this));
    this.list.replaceChildren(...this.rows.map(({ element }) => element));
    this.element.hidden = inputs.length === 0;
    this.selection = undefined;
    this.changed();
  }

  select(row: InputRow, marble: Marble): void {
    this.selection = { row, marble };
    this.render();
  }

  changed(): void {
    if (!this.selection?.row.marbles.all.includes(this.selection.marble)) {
      this.selection = this.rows.flatMap((row) => row.marbles.all.map((marble) => ({ row, marble })))[0];
    }
    this.render();
    this.onChange();
  }

  private render(): void {
    const marble = this.selection?.marble;
    for (const row of this.rows) row.render(marble);
    this.fields.disabled = !marble;
    this.value.disabled = marble?.event.kind === 'completed';
    this.time.value = String(marble?.time ?? '');
    if (document.activeElement !== this.value) this.value.value = marble ? toField(marble) : '';
  }

  private setValue(text: string): void {
    const marble = this.selection?.marble;
    if (!marble) return;
    marble.event =
      marble.event.kind === 'next' ? { kind: 'next', element: fromField(text) } : { kind: 'error', error: text };
    this.changed();
  }
}

/** What is typed is JSON if it can be, and text if not. */
function fromField(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function toField({ event }: Marble): string {
  if (event.kind !== 'next') return event.kind === 'error' ? String(event.error) : '';
  const { element } = event;
  return typeof element === 'string' && fromField(element) === element ? element : JSON.stringify(element);
}
