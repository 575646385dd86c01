import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';

// Each view takes a <tbody>, and returns the function that shows `items` after the edit `name`.

const template = Object.assign(document.createElement('template'), {
  innerHTML: '<tr><td></td><td><a></a></td><td><button>×</button></td></tr>',
});
const labelOf = (row) => row.firstChild.nextSibling.firstChild;

function fill(row, { id, label }) {
  row.firstChild.textContent = id;
  labelOf(row).textContent = label;
}

function elver(body) {
  const model = new BehaviorRelay([]);
  model.bindTo(rx(body).items({ key: (item) => item.id, template, configure: fill }));
  return (items) => model.accept(items);
}

function lit(body) {
  const key = (item) => item.id;
  const row = ({ id, label }) => html`<tr><td>${id}</td><td><a>${label}</a></td><td><button>×</button></td></tr>`;
  return (items) => render(repeat(items, key, row), body);
}

/** Is told what the edit was, so it compares nothing and touches only what it must. */
function handWritten(body) {
  const original = document.importNode(template.content.firstChild, true);
  let rows = [];
  const edits = {
    create(items) {
      rows = items.map((item) => {
        const row = original.cloneNode(true);
        fill(row, item);
        return body.appendChild(row);
      });
    },
    update(items) {
      for (let index = 0; index < items.length; index += 10) labelOf(rows[index]).firstChild.data = items[index].label;
    },
    swap() {
      const [first, second] = [rows[1], rows.at(-2)];
      body.insertBefore(second, first);
      body.insertBefore(first, rows.at(-1));
      [rows[1], rows[rows.length - 2]] = [second, first];
    },
    remove: () => rows.splice(rows.length / 2, 1)[0].remove(),
    reverse() {
      for (const row of rows.reverse().slice(1)) body.appendChild(row);
    },
    clear() {
      body.textContent = '';
      rows = [];
    },
  };
  return (items, name) => edits[name](items);
}

export const VIEWS = { elver, 'lit-html': lit, 'hand-written': handWritten };
