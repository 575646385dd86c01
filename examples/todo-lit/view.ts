import { type Disposable, Disposables } from 'elver';
import { latest } from 'elver/lit';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { type Todo, todoViewModel } from '../todo/view-model.js';

export function mount(root: HTMLElement): Disposable {
  const { inputs, outputs } = todoViewModel();

  const add = (event: SubmitEvent & { target: HTMLFormElement }): void => {
    event.preventDefault();
    inputs.add(String(new FormData(event.target).get('title')));
    event.target.reset();
  };
  const checkbox = (todo: Todo) =>
    html`<input type="checkbox" .checked=${todo.isDone}
      @change=${() => inputs.toggle(todo)}>`;
  const row = (todo: Todo) => html`
    <li>
      <label class="inline grow">${checkbox(todo)}<span>${todo.title}</span></label>
      <button type="button" class="quiet" aria-label="Delete ${todo.title}"
        @click=${() => inputs.remove(todo)}>✕</button>
    </li>`;
  const rows = outputs.todos.map((todos) => repeat(todos, (todo) => todo.id, row));
  const cannotClear = outputs.canClear.map((canClear) => !canClear);

  // One render is enough: each `latest` keeps its own part up to date.
  const page = html`
    <form class="inline" @submit=${add}>
      <input name="title" placeholder="What needs doing?" aria-label="New to-do"
        autocomplete="off">
      <button type="submit" class="primary">Add</button>
    </form>
    <ul class="rows todos" aria-label="To-dos" data-empty="Nothing to do">${latest(rows)}</ul>
    <div class="inline">
      <output class="grow">${latest(outputs.summary)}</output>
      <button type="button" class="quiet" ?disabled=${latest(cannotClear)}
        @click=${inputs.clearCompleted}>Clear completed</button>
    </div>`;
  const part = render(page, root);
  return Disposables.create(() => part.setConnected(false));
}
