import { misuse } from '../../kernel/arguments.js';
import { noop } from '../../kernel/values.js';
import { areSame } from '../are-same.js';
import { isElement, isTag } from '../dom/kinds.js';
import { listen, observeMutations } from '../dom/listen.js';
import { type PatientControl, StandingWrite } from '../standing-write.js';
import { type FieldValue, publishChanges, Reader, writeQuietly } from './edits.js';
import { type RadioGroup, radiosOf, tieToRadios } from './radios.js';
import { radiosDidChange } from './surroundings.js';
import { watchOn } from './watch.js';

/** What offers choices. */
export type Chooser = HTMLSelectElement | RadioGroup;

type Choice = HTMLOptionElement | HTMLInputElement;

/** The choices that a value stands for, with `undefined` for each that is not there. */
type Picked = readonly (Choice | undefined)[];

export const value: PatientControl<Chooser, string> = /* @__PURE__ */ choosing({
  read: (chooser) => choicesOf(chooser).find(isChosen)?.value ?? '',
  pick: (choices, wanted) => [choices.find((choice) => choice.value === String(wanted ?? ''))],
});

export const selectedIndex: PatientControl<Chooser, number> = /* @__PURE__ */ choosing({
  read: (chooser) => choicesOf(chooser).findIndex(isChosen),
  pick: (choices, index) => [choices[index]],
});

export const selectedValues: PatientControl<Chooser, string[]> = /* @__PURE__ */ choosing({
  read: (chooser) =>
    choicesOf(chooser)
      .filter(isChosen)
      .map((choice) => choice.value),
  pick(choices, values) {
    if (!Array.isArray(values)) throw misuse('selectedValues', 'the value', 'an array', values);
    const byValue = new Map(choices.map((choice) => [choice.value, choice]));
    return values.map((each) => byValue.get(each));
  },
  equals: areSame,
});

/** The object under which the bindings of `base` meet. */
export function chooserOf(base: Chooser): Chooser {
  return 'nodeType' in base ? base : tieToRadios(base);
}

/** Applies a write that was waiting for its choice, and publishes what the new choices have made of the value. */
export function choicesDidChange(chooser: Chooser): void {
  wishes.get(chooser)?.review();
  publishChanges(chooser);
}

/** Calls `choicesDidChange` as choices come and go. Returns the function that stops that. */
function watchChoices(chooser: Chooser): () => void {
  // A `RadioNodeList` is live, and grows with its form.
  const holder = isElement(chooser) ? chooser : !Array.isArray(chooser) && radiosOf(chooser)[0]?.form;
  const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ['value', 'name', 'type'] };
  return holder ? observeMutations(holder, { ...changes, attributes: true }, () => choicesDidChange(chooser)) : noop;
}

interface Choosing<T> extends Pick<FieldValue<Chooser, T>, 'read' | 'equals'> {
  pick(choices: readonly Choice[], value: T): Picked;
}

function choosing<T>({ pick, ...reading }: Choosing<T>): PatientControl<Chooser, T> {
  const field: FieldValue<Chooser, T> = {
    ...reading,
    parts: (chooser) => (isTag(chooser, 'select') ? [chooser] : radiosOf(chooser)),
    followsRadios: (chooser) => !isTag(chooser, 'select'),
  };
  return {
    ...reading,
    mayRepeat: true,
    watch(chooser, publish) {
      const reader = new Reader(chooser, field, publish);
      const stop = watchChoices(chooser);
      return () => {
        reader.dispose();
        stop();
      };
    },
    write: (chooser, wanted) => new Wish(chooser, () => pick(choicesOf(chooser), wanted), isBlank(wanted)),
  };
}

/** The latest write to each chooser. */
const wishes = /* @__PURE__ */ new WeakMap<Chooser, Wish>();

/** A write that is made again as choices come and go, since they are often loaded later. The user's choice ends it. */
class Wish extends StandingWrite {
  private picked: Picked;

  constructor(
    private readonly chooser: Chooser,
    private readonly pick: () => Picked,
    private readonly isBlank: boolean,
  ) {
    super();
    this.picked = pick();
    wishes.get(chooser)?.dispose();
    wishes.set(chooser, this);
    const forget = ({ target }: Event): void => {
      if (target === chooser || choicesOf(chooser).includes(target as Choice)) this.dispose();
    };
    const elements = isElement(chooser) ? [chooser] : radiosOf(chooser);
    const stops = [watchChoices(chooser), ...elements.map((each) => listen(each, ['input', 'change'], forget, true))];
    this.stop = () => {
      wishes.delete(chooser);
      for (const stop of stops) stop();
    };
    this.apply();
  }

  review(): void {
    const before = this.picked;
    this.picked = this.pick();
    const isMissing = (picked: Picked): boolean => picked.includes(undefined);
    // The choice that was shown is gone. Whoever reads the value is about to hear of the one that took its place.
    if (isMissing(this.picked) && !isMissing(before) && this.isRead) this.dispose();
    // Otherwise the choice is left alone, since a script or a reset may have changed it.
    else if (isMissing(this.picked) || !areSame(this.picked, before)) this.apply();
  }

  private get isRead(): boolean {
    return Boolean(watchOn(this.chooser)?.readers.some((reader) => !reader.field.hearsWrites));
  }

  private apply(): void {
    choose(this.chooser, new Set(this.picked));
    this.isMet = false;
    // A drop-down chooses the first of its options by itself, so even a blank has to wait for them.
    const isShown = this.isBlank ? choicesOf(this.chooser).length > 0 : !this.picked.includes(undefined);
    if (isShown) this.meet();
  }
}

/** Whether `value` stands for no choice. */
function isBlank(value: unknown): boolean {
  return value === -1 || String(value ?? '') === '';
}

function choicesOf(chooser: Chooser): Choice[] {
  return isTag(chooser, 'select') ? Array.from(chooser.options) : radiosOf(chooser);
}

function isChosen(choice: Choice): boolean {
  return 'selected' in choice ? choice.selected : choice.checked;
}

function choose(chooser: Chooser, picked: ReadonlySet<Choice | undefined>): void {
  const choices = choicesOf(chooser);
  if (choices.every((choice) => isChosen(choice) === picked.has(choice))) return;
  writeQuietly(chooser, () => {
    if (!isTag(chooser, 'select')) for (const radio of radiosOf(chooser)) radio.checked = picked.has(radio);
    else {
      // Unselecting the options one by one would make a drop-down fall back on its first.
      chooser.selectedIndex = -1;
      for (const option of choices) if (picked.has(option)) (option as HTMLOptionElement).selected = true;
    }
  });
  if (!isTag(chooser, 'select')) radiosDidChange(choices[0]);
}
