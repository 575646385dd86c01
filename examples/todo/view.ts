import { DisposeBag } from 'elver';
import { rx } from 'elver/web';
import { within } from '../common/within.js';
import { type Todo, todoViewModel } from './view-model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const { inputs, outputs } = todoViewModel();

  const titles = rx($('form')).submit.map(() => $('input#title').value);
  const list = rx($('ul'));
  const rows = list.items<Todo>({
    key: (todo) => todo.id,
    template: $('template'),
    // The row's bag is emptied before each run, so handlers never stack up.
    configure(cell, todo, bag) {
      const $ = within(cell);
      $('label span').textContent = todo.title;
      $('button').ariaLabel = `Delete ${todo.title}`;
      $('input').checked = todo.isDone;
      bag.insert(rx($('input')).isOn.changed.bindTo(() => inputs.toggle(todo)));
    },
  });

  return new DisposeBag(
    outputs.todos.bindTo(rows),
    outputs.summary.debug('summary').bindTo(rx($('output')).text),
    outputs.canClear.debug('can clear').bindTo(rx($('button#clear')).isEnabled),

    titles.debug('add').bindTo(inputs.add, () => $('form').reset()),
    rows.modelDeleted.bindTo(inputs.remove),
    list.itemMoved.bindTo((move) => inputs.move(move.sourceIndex, move.destinationIndex)),
    rx($('#clear')).tap.bindTo(inputs.clearCompleted),
  );
}
