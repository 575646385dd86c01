import { DisposeBag, Driver, type Source } from 'elver';
import { rx } from 'elver/web';
import { within } from '../common/within.js';
import { chime } from './chime.js';
import { createModel, RIVERS, rewrite } from './model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const model = createModel();
  const field = rx($('input#text'));
  const pad = rx($('#pad'));
  const audio = $('audio');
  audio.src = URL.createObjectURL(chime());

  const bag = new DisposeBag(
    () => URL.revokeObjectURL(audio.src),
    Driver.just(RIVERS).drive(
      rx($('select#river')).options(),
      rx($('select#rivers')).options(),
    ),

    // Writing a field back as you type keeps the caret where it was.
    model.text.debug('text').bindTo(field.text),
    field.text.changed.bindTo((typed) => model.text.accept(typed.toUpperCase())),

    field.isFocused.bindTwoWay(model.isFocused),
    rx($('textarea')).text.bindTwoWay(model.notes),
    rx($('input#number')).number.bindTwoWay(model.number),
    rx($('input#range')).number.bindTwoWay(model.number),
    rx($('input#checkbox')).isOn.bindTwoWay(model.isOn),
    rx($('input#date')).date.bindTwoWay(model.date),
    rx($('input#color')).value.bindTwoWay(model.color),
    rx($('fieldset')).value.bindTwoWay(model.stage),
    rx($('select#river')).selectedIndex.bindTwoWay(model.riverIndex),
    rx($('select#rivers')).selectedValues.bindTwoWay(model.rivers),
    rx($('input#chosen')).files.bindTwoWay(model.files),
    rx($('details')).isOpen.bindTwoWay(model.isExpanded),
    rx($('dialog')).isOpen.bindTwoWay(model.isAsking),
    rx(audio).isPlaying.bindTwoWay(model.isPlaying),
    rx(audio).currentTime.bindTwoWay(model.seconds),
    rx($('#strip')).contentOffset.bindTwoWay(model.offset),

    rx($('#rewrite')).tap.bindTo(() => rewrite(model)),
    rx($('#focus')).tap.bindTo(() => model.isFocused.accept(true)),
    rx($('#ask')).tap.bindTo(() => model.isAsking.accept(true)),
    rx($('#play')).tap.bindTo(() => model.isPlaying.update((isPlaying) => !isPlaying)),
  );

  const readings: Record<string, Source<unknown>> = {
    ...model,
    gesture: Driver.merge(
      pad.pan.map(({ translation }) => translation),
      pad.longPress.map(() => 'long press'),
      pad.on('keydown').map(({ key }) => key),
    ).debug('gesture'),
    returns: field.returnKey.scan(0, (count) => count + 1).startWith(0),
    size: pad.size,
    isOnline: rx(window).isOnline,
    isDark: rx(window).matchMedia('(prefers-color-scheme: dark)'),
  };
  for (const [name, reading] of Object.entries(readings)) {
    const output = $(`output[name=${name}]`);
    reading.asObservable().map(show).bindTo(rx(output).text).disposedBy(bag);
  }
  return bag;
}

const show = (value: unknown): string =>
  JSON.stringify(value, (_, part) => {
    if (part instanceof File) return part.name;
    return typeof part === 'number' ? Number(part.toFixed(1)) : part;
  });
