import { type Disposable, Disposables } from 'elver';
import { useValue, useViewModel } from 'elver/react';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { todoViewModel } from '../todo/view-model.js';

function TodoList(): ReactNode {
  const { inputs, outputs } = useViewModel(() => todoViewModel());
  const todos = useValue(outputs.todos);
  const summary = useValue(outputs.summary);
  const canClear = useValue(outputs.canClear);

  return (
    <>
      <form className="inline" action={(form) => inputs.add(String(form.get('title')))}>
        <input
          name="title"
          placeholder="What needs doing?"
          aria-label="New to-do"
          autoComplete="off"
        />
        <button type="submit" className="primary">
          Add
        </button>
      </form>
      <ul className="rows todos" aria-label="To-dos" data-empty="Nothing to do">
        {todos.map((todo, index) => (
          <li key={todo.id}>
            <label className="inline grow">
              <input
                type="checkbox"
                checked={todo.isDone}
                onChange={() => inputs.toggle(todo)}
              />
              <span>{todo.title}</span>
            </label>
            {icon('↑', `Move ${todo.title} up`, () => inputs.move(index, index - 1))}
            {icon('↓', `Move ${todo.title} down`, () => inputs.move(index, index + 1))}
            {icon('✕', `Delete ${todo.title}`, () => inputs.remove(todo))}
          </li>
        ))}
      </ul>
      <div className="inline">
        <output className="grow">{summary}</output>
        <button
          type="button"
          className="quiet"
          disabled={!canClear}
          onClick={inputs.clearCompleted}
        >
          Clear completed
        </button>
      </div>
    </>
  );
}

const icon = (symbol: string, label: string, onClick: () => void): ReactNode => (
  <button type="button" className="quiet" aria-label={label} onClick={onClick}>
    {symbol}
  </button>
);

export function mount(element: HTMLElement): Disposable {
  const root = createRoot(element);
  root.render(
    <StrictMode>
      <TodoList />
    </StrictMode>,
  );
  return Disposables.create(() => root.unmount());
}
