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
import { onRowEvent } from './pointer.js';
import {
  allows,
  hasModifier,
  isDisabled,
  isForControl,
  ownParts,
  rowForKey,
  sidewaysStep,
  verticalStep,
} from './targets.js';

const DELETE = '[data-delete]';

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
    onRowEvent(
      host,
      'click',
      'canSelect',
      (hit) => !isForControl(hit),
      (row) => send(describe(host, row)),
    ),
    listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
      const row = event.key === 'Enter' || event.key === ' ' ? rowForKey(host, event) : undefined;
      // A row that is a button or a link turns the key into a click by itself.
      const clicks = event.key === 'Enter' ? 'button, input, summary, a[href]' : 'button, input, summary';
      if (!row || row.cell !== event.composedPath()[0] || hasModifier(event) || row.cell.matches(clicks)) return;
      event.preventDefault();
      if (allows(row, 'canSelect')) send(describe(host, row));
    }),
  ]);
}

export function deletions(host: ListHost): Infallible<Chosen> {
  return userEvent(host, (send) => {
    const request = (row: Row, event: Event): void => {
      event.preventDefault();
      host.part(navigation).followDeletion(row);
      send(describe(host, row));
    };
    return [
      onRowEvent(
        host,
        'click',
        'canDelete',
        ({ own }) => own.some((part) => part.matches(DELETE)) && !own.some(isDisabled),
        request,
      ),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
        const row = event.key === 'Delete' || event.key === 'Backspace' ? rowForKey(host, event) : undefined;
        // The focus passes on to the next row, so a key held down would empty the list.
        if (!row || hasModifier(event) || event.repeat) return;
        const buttons = ownParts(row.cell, DELETE);
        if (!(buttons.length > 0 && buttons.every(isDisabled)) && allows(row, 'canDelete')) request(row, event);
      }),
    ];
  });
}

export function moves(host: ListHost): Infallible<ItemMovedEvent> {
  return userEvent(host, (send) => {
    const request = (row: Row, line: number): void => {
      const listing = host.list?.listing;
      if (!listing || line < 0 || line >= listing.length || !allows(row, 'canMove')) return;
      // Nothing can come before the first header.
      const destination = line === 0 && listing.kindAt(0).isHeader ? 1 : line;
      if (destination === row.line) return;
      host.part(navigation).followMove(row, destination);
      send(listing.move(row.line, destination));
    };
    return [
      watchDrags(host, (row, target) => request(row, target.line)),
      listen<KeyboardEvent>(host.container, ['keydown'], (event) => {
        const [down, along] = event.altKey ? [verticalStep(event), sidewaysStep(host, event)] : [];
        const row = down || along ? rowForKey(host, event) : undefined;
        const presenter = host.list?.presenter;
        if (!row || !presenter) return;
        event.preventDefault();
        // A step onto a header is a move into that section, which may be empty.
        const isToBand = down && presenter.columns > 1;
        request(row, isToBand ? presenter.lineFrom(row.line, down) : row.line + ((down || along) as number));
      }),
    ];
  });
}

export function displays(host: ListHost): ControlEvent<WillDisplayCellEvent> {
  return controlEvent((send) =>
    host.renders.subscribe((arrived) => {
      for (const row of arrived) if (!row.kind.isHeader && row.position >= 0) send(describe(host, row));
    }),
  );
}

export function indexesOf(events: Infallible<Chosen>): ControlEvent<number> {
  return new ControlEvent(events.map(({ index }) => index));
}

export function modelsOf<Model>(events: Infallible<Chosen>): ControlEvent<Model> {
  return new ControlEvent(events.map(({ item }) => item as Model));
}
