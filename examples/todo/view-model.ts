import { BehaviorRelay } from 'elver';
import { derived } from 'elver/extras';

export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly isDone: boolean;
}

const SAMPLES = ['Hatch in the Sargasso Sea', 'Cross the Atlantic', 'Swim upriver'];

/** Inputs are functions, so streams can be bound to them. Outputs are read-only state. */
export function todoViewModel(titles = SAMPLES) {
  let lastId = 0;
  const create = (title: string): Todo => ({ id: ++lastId, title, isDone: false });
  const todos = new BehaviorRelay(titles.map(create));
  const left = derived([todos], (all) => all.filter((todo) => !todo.isDone).length);

  return {
    inputs: {
      add(title: string): void {
        if (title.trim()) todos.update((all) => [...all, create(title.trim())]);
      },
      toggle(todo: Todo): void {
        const toggled = { ...todo, isDone: !todo.isDone };
        todos.update((all) => all.map((each) => (each.id === todo.id ? toggled : each)));
      },
      remove(todo: Todo): void {
        todos.update((all) => all.filter((each) => each.id !== todo.id));
      },
      move(from: number, to: number): void {
        todos.update((all) =>
          all.toSpliced(from, 1).toSpliced(Math.max(0, to), 0, all[from]),
        );
      },
      clearCompleted(): void {
        todos.update((all) => all.filter((todo) => !todo.isDone));
      },
    },
    outputs: {
      todos: derived([todos], (all): readonly Todo[] => all),
      summary: derived([left], (count) => (count === 0 ? 'All done' : `${count} left`)),
      canClear: derived([todos, left], (all, count) => count < all.length),
    },
  };
}
