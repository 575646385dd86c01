import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';

// Each view takes a scroller and the first items, and returns how to show others, scroll to one, and stop.

const ESTIMATE = 50;

function fill(row, { id }) {
  row.textContent = `Message ${id}`;
  row.dataset.id = id;
  row.style.height = `${24 + (Math.abs(id * 37) % 61)}px`;
}

function elver(scroller, items) {
  const model = new BehaviorRelay(items);
  const rows = rx(scroller).items({
    virtual: { estimatedRowHeight: ESTIMATE },
    key: (item) => item.id,
    template: () => document.createElement('div'),
    configure: fill,
  });
  const binding = model.bindTo(rows);
  return {
    show: (next) => model.accept(next),
    scrollTo: (index) => rows.scrollTo({ index }),
    stop: () => binding.dispose(),
  };
}

/** The library renders nothing itself. This is the least that does: keyed rows in one block, which is translated. */
function tanstack(scroller, first) {
  const whole = scroller.appendChild(document.createElement('div'));
  const block = whole.appendChild(document.createElement('div'));
  let rows = new Map();
  let items = first;
  let [isRendering, isStale] = [false, false];

  function renderOnce() {
    const inView = virtualizer.getVirtualItems();
    const before = rows;
    rows = new Map(inView.map(({ key }) => [key, before.get(key) ?? document.createElement('div')]));
    const departed = [...before].filter(([key]) => !rows.has(key));
    for (const [, row] of departed) row.remove();
    let next = block.firstChild;
    for (const { key, index } of inView) {
      const row = rows.get(key);
      if (row.dataset.index !== `${index}`) row.dataset.index = index;
      if (!before.has(key)) fill(row, items[index]);
      if (row === next) next = row.nextSibling;
      else block.insertBefore(row, next);
    }
    whole.style.height = `${virtualizer.getTotalSize()}px`;
    block.style.transform = `translateY(${inView[0]?.start ?? 0}px)`;
    for (const [key, row] of rows) if (!before.has(key)) virtualizer.measureElement(row);
    if (departed.length > 0) virtualizer.measureElement(null);
    virtualizer._willUpdate();
  }

  function render() {
    isStale = true;
    if (isRendering) return;
    for (isRendering = true; isStale; renderOnce()) isStale = false;
    isRendering = false;
  }

  const optionsFor = (all) => ({
    count: all.length,
    getItemKey: (index) => all[index].id,
    estimateSize: () => ESTIMATE,
    // As many as Elver renders beyond each edge, and the setting that keeps the reader's place through a prepend.
    overscan: 3,
    anchorTo: 'end',
    getScrollElement: () => scroller,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: render,
  });
  scroller.style.overflowAnchor = 'none';
  const virtualizer = new Virtualizer(optionsFor(items));
  const stop = virtualizer._didMount();
  render();
  return {
    show(next) {
      items = next;
      virtualizer.setOptions(optionsFor(items));
      render();
    },
    scrollTo: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
    stop,
  };
}

export const VIRTUAL_VIEWS = { elver, tanstack };
