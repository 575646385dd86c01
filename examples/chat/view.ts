import { DisposeBag } from 'elver';
import { rx } from 'elver/web';
import { within } from '../common/within.js';
import { joinRoom, type Message } from './room.js';
import { conversation } from './view-model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const list = rx($('ol'));
  const room = joinRoom();

  // Rows of any height. The list stays at its end, unless you have scrolled away.
  const rows = list.items<Message>({
    virtual: { estimatedRowHeight: 80, anchor: 'end' },
    key: (message) => message.id,
    template: $('template'),
    configure(cell, { author, text }) {
      cell.classList.toggle('mine', author === 'You');
      within(cell)('b').textContent = author;
      within(cell)('p').textContent = text;
    },
  });

  const shown = list.willDisplayCell.map(({ item }) => item as Message);
  const messages = conversation(room, shown);
  const said = rx($('form'))
    .submit.map(() => $('input#message').value.trim())
    .filter(Boolean)
    .share();

  return new DisposeBag(
    messages.drive(rows),
    messages
      .map(({ length }) => `${length} messages loaded`)
      .debug('loaded')
      .drive(rx($('output')).text),
    room.isOpen.debug('connected').drive(rx($('#offline')).isHidden),
    said.debug('said').bindTo(room.say, () => $('form').reset()),
    // Whoever speaks wants to see it.
    said
      .withLatestFrom(messages)
      .compactMap((all) => all.at(-1))
      .bindTo(({ id }) => rows.scrollTo({ key: id, align: 'start' })),
  );
}
