import type { Cell, Edge } from './cell.js';

/** Gives `cell` its watcher, and links it to whatever it depends on, so that marks reach it once it is refreshed. */
export function watch(cell: Cell, watcher: Cell['watcher']): void {
  const unlinked = cell.isWatched ? [] : [cell];
  cell.watcher = watcher;
  for (const each of unlinked) {
    each.root?.follow();
    each.checkedAt = -1;
    for (let edge = each.firstInput; edge !== undefined; edge = edge.nextInput) {
      if (!edge.source.isWatched) unlinked.push(edge.source);
      link(edge);
    }
  }
}

/** Undoes `watch`, for every cell that nothing else is watching. */
export function unwatch(cell: Cell): void {
  cell.watcher = undefined;
  const abandoned = cell.isWatched ? [] : [cell];
  for (const each of abandoned) {
    if (each.root) each.root.leave();
    else each.isFresh = false;
    for (let edge = each.firstInput; edge !== undefined; edge = edge.nextInput) {
      unlink(edge);
      if (!edge.source.isWatched) abandoned.push(edge.source);
    }
  }
}

function link(edge: Edge): void {
  const { source } = edge;
  edge.previousReader = source.lastReader;
  if (source.lastReader === undefined) source.firstReader = edge;
  else source.lastReader.nextReader = edge;
  source.lastReader = edge;
}

function unlink(edge: Edge): void {
  const { source, previousReader, nextReader } = edge;
  if (previousReader === undefined) source.firstReader = nextReader;
  else previousReader.nextReader = nextReader;
  if (nextReader === undefined) source.lastReader = previousReader;
  else nextReader.previousReader = previousReader;
  edge.previousReader = edge.nextReader = undefined;
}
