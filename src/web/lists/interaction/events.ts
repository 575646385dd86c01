import { DisposeBag } from '../../../disposables/containers.js';
import type { Teardown } from '../../../kernel/disposable.js';
import type { Infallible } from '../../../traits/index.js';
import { controlEvent } from '../../control.js';
import { ControlEvent } from '../../control-event.js';
import { listen } from '../../dom/listen.js';
import type { ItemMovedEvent, WillDisplayCellEvent } from '../model/types.js';
import type { ListHost } from '../rendering/host.js';
import type { Row } from '../rendering/row.js';
import { watchDrags } from './drag.js';
import { navigation } from './navigation.js';
import { arrowStep, hasModifier, isForControl, partOfRow, rowForKey } from './targets.js';

/** A row as it was when the user acted on it. */
type Chosen = WillDisplayCellEvent;

/** Shared, so that every subscriber hears of the same row even if the first of them changes the list. */
function userEvent<T>(host: ListHost, start: (send: (element: T) => void) => Teardown[]): Infallible<T> {
  return controlEvent<T>((send) => new DisposeBag(host.part(navigation).retain(), ...start(send))).share();
}

function describe({ list }: ListHost, { cell, item, line }: Row): Chosen {
  return { cell, index: list?.listing.indexAt(line) ?? line, item };
}

export function selections(host: ListHost): Infallible<Chosen> {
  return userEvent(host, (send) => [
    listen(host.container, ['click'], (event) => {
      const row = host.itemRowAt(event.target);
      if (row && !isForControl(event, row)) send(describe(host, row));
    }),
    listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
      const row = event.key === 'Enter' || event.key === ' ' ? rowForKey(host, event) : undefined;
      // A row that is a button or a link turns the key into a click by itself.
      const clicks = event.key === 'Enter' ? 'button, input, summary, a[href]' : 'button, input, summary';
      if (!row || row.cell !== event.composedPath()[0] || hasModifier(event) || row.cell.matches(clicks)) return;
      event.preventDefault();
      send(describe(host, row));
    }),
  ]);
}

export function deletions(host: ListHost): Infallible<Chosen> {
  return userEvent(host, (send) => {
    const request = (event: Event, row: Row): void => {
      event.preventDefault();
      host.part(navigation).followDeletion(row);
      send(describe(host, row));
    };
    return [
      listen(host.container, ['click'], (event) => {
        const row = host.itemRowAt(event.target);
        if (row && partOfRow(event, row, '[data-delete]')) request(event, row);
      }),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
        const row = event.key === 'Delete' || event.key === 'Backspace' ? rowForKey(host, event) : undefined;
        // The focus passes on to the next row, so a key held down would empty the list.
        if (row && !hasModifier(event) && !event.repeat) request(event, row);
      }),
    ];
  });
}

export function moves(host: ListHost): Infallible<ItemMovedEvent> {
  return userEvent(host, (send) => {
    const request = (row: Row, line: number): void => {
      const listing = host.list?.listing;
      if (!listing || line < 0 || line >= listing.length) return;
      // Nothing can come before the first header.
      const destination = line === 0 && listing.kindAt(0).isHeader ? 1 : line;
      if (destination === row.line) return;
      host.part(navigation).followMove(row, destination);
      send(listing.move(row.line, destination));
    };
    return [
      watchDrags(host, (row, target) => request(row, target.line)),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
        const row = event.altKey && arrowStep(event) !== 0 ? rowForKey(host, event) : undefined;
        if (!row) return;
        event.preventDefault();
        request(row, row.line + arrowStep(event));
      }),
    ];
  });
}

export function displays(host: ListHost): ControlEvent<WillDisplayCellEvent> {
  return controlEvent((send) =>
    host.renders.subscribe((arrived) => {
      for (const row of arrived) if (!row.kind.isHeader) send(describe(host, row));
    }),
  );
}

export function indexesOf(events: Infallible<Chosen>): ControlEvent<number> {
  return new ControlEvent(events.map(({ index }) => index));
}

export function modelsOf<Model>(events: Infallible<Chosen>): ControlEvent<Model> {
  return new ControlEvent(events.map(({ item }) => item as Model));
}
