import { BehaviorRelay } from 'elver';

export const RIVERS = ['Danube', 'Loire', 'Rhine', 'Severn', 'Tagus'];

export type Model = ReturnType<typeof createModel>;

export function createModel() {
  return {
    text: new BehaviorRelay('ELVER'),
    isFocused: new BehaviorRelay(false),
    notes: new BehaviorRelay(''),
    number: new BehaviorRelay<number | null>(30),
    isOn: new BehaviorRelay(true),
    date: new BehaviorRelay<Date | null>(null),
    color: new BehaviorRelay('#0b7a75'),
    stage: new BehaviorRelay('elver'),
    riverIndex: new BehaviorRelay(0),
    rivers: new BehaviorRelay(['Loire']),
    files: new BehaviorRelay<File[]>([]),
    isExpanded: new BehaviorRelay(false),
    isAsking: new BehaviorRelay(false),
    isPlaying: new BehaviorRelay(false),
    seconds: new BehaviorRelay(0),
    offset: new BehaviorRelay({ x: 0, y: 0 }),
  };
}

/** Changes the relays, and knows nothing of the controls that follow them. */
export function rewrite(model: Model): void {
  model.text.update((text) => [...text].reverse().join(''));
  model.notes.update((notes) => `${notes}Written by code. `);
  model.number.update((number) => ((number ?? 0) + 25) % 100);
  model.isOn.update((isOn) => !isOn);
  model.date.update(
    (date) => new Date((date?.getTime() ?? Date.UTC(2029, 11, 31)) + 86_400_000),
  );
  model.color.update((color) => `#${color.slice(3)}${color.slice(1, 3)}`);
  model.stage.update((stage) => (stage === 'eel' ? 'larva' : 'eel'));
  model.riverIndex.update((index) => (index + 1) % RIVERS.length);
  model.rivers.update((chosen) => RIVERS.filter((river) => !chosen.includes(river)));
  model.files.accept([]);
  model.isExpanded.update((isExpanded) => !isExpanded);
  model.seconds.update((seconds) => (seconds + 1) % 4);
  model.offset.update(({ x }) => ({ x: x > 0 ? 0 : 120, y: 0 }));
}
