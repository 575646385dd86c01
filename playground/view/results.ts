import { MAX_EVENTS, type Outcome, plainRows, type Shown } from '../engine/scenario.js';
import { h } from './dom.js';
import { arrange, fixedRow, ruler } from './track.js';

/** The output marbles, what was printed, and what went wrong. */
export class Results {
  private readonly problems = h('div', { class: 'problems', role: 'alert' });
  private readonly rows = h('div');
  private readonly status = h('p', { class: 'status', role: 'status' });
  private readonly log = h('pre', { class: 'log', role: 'group', 'aria-label': 'Console', tabindex: '0', hidden: '' });
  readonly element = h('section', { 'aria-label': 'Output' }, this.problems, this.rows, this.status, this.log);

  show(outcome: Outcome<Shown>, duration: number): void {
    const { outputs, printed, problems, trait = '' } = outcome;
    if (problems.length > 0 && outputs.length + printed.length === 0) {
      this.fail(problems);
      return;
    }
    this.complain(problems);
    this.rows.classList.remove('stale');
    this.rows.replaceChildren(
      ...plainRows(outcome).map(({ label, events }, index) =>
        fixedRow(label, index === 0 ? trait : '', events, duration),
      ),
      ruler(duration),
    );
    for (const track of this.rows.querySelectorAll<HTMLElement>('.track')) arrange(track);
    this.status.textContent = summarize(outcome, duration);
    this.status.classList.toggle('failed', outcome.failures.length > 0);
    this.log.hidden = printed.length === 0;
    this.log.textContent = printed.map(({ time, text }) => `${String(time).padStart(5)} ms  ${text}`).join('\n');
  }

  /** Leaves the last output in place, faded, so that the page does not jump at each half-typed word. */
  fail(problems: readonly string[]): void {
    this.complain(problems);
    this.rows.classList.add('stale');
    this.status.textContent = '';
    this.log.hidden = true;
  }

  private complain(problems: readonly string[]): void {
    const text = problems.join('\n');
    if (this.problems.textContent !== text) this.problems.textContent = text;
  }
}

function summarize({ outputs: [output], printed, failures, isCut }: Outcome<Shown>, duration: number): string {
  if (isCut) return `Stopped after ${MAX_EVENTS} events.`;
  if (!output) return printed.length > 0 ? '' : 'End the code with a sequence to see its marbles.';
  const last = output.events.at(-1);
  if (last?.event.kind === 'error') return `Failed at ${last.time} ms. ${failures.at(-1)}`;
  return last?.event.kind === 'completed' ? `Completed at ${last.time} ms.` : `Still open at ${duration} ms.`;
}
