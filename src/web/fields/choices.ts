import { Disposables } from '../../disposables/containers.js';
import { misuse } from '../../kernel/arguments.js';
import type { Resource } from '../../kernel/sink.js';
import { areSame } from '../are-same.js';
import type { Control } from '../control.js';
import { isElement, isTag } from '../dom/kinds.js';
import { listen, observeMutations } from '../dom/listen.js';
import { Leases } from '../leases.js';
import { editable, type FieldValue, publishChanges, writeQuietly } from './edits.js';
import { type RadioGroup, radiosOf } from './radios.js';

/** What offers choices. */
export type Chooser = HTMLSelectElement | RadioGroup;

type Choice = HTMLOptionElement | HTMLInputElement;

export const value: Control<Chooser, string> = /* @__PURE__ */ choosing({
  read: (chooser) => choicesOf(chooser).find(isChosen)?.value ?? '',
  pick: (choices, wanted) => [choices.find((choice) => choice.value === String(wanted ?? ''))],
});

export const selectedIndex: Control<Chooser, number> = /* @__PURE__ */ choosing({
  read: (chooser) => choicesOf(chooser).findIndex(isChosen),
  pick: (choices, index) => [choices[index]],
});

export const selectedValues: Control<Chooser, string[]> = /* @__PURE__ */ choosing({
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

/** Applies a write that was waiting for its choice, and publishes what the new choices have made of the value. */
export function choicesDidChange(chooser: Chooser): void {
  const unmet = vigils.peek(chooser)?.unmet;
  if (unmet) writeQuietly(chooser, unmet);
  publishChanges(chooser);
}

interface Choosing<T> extends Pick<FieldValue<Chooser, T>, 'read' | 'equals'> {
  /** The choices that `value` stands for, with `undefined` for each that is not there. */
  pick(choices: readonly Choice[], value: T): (Choice | undefined)[];
}

function choosing<T>({ pick, ...reading }: Choosing<T>): Control<Chooser, T> {
  const write = (chooser: Chooser, wanted: T): void => {
    const picked = new Set(pick(choicesOf(chooser), wanted));
    const vigil = vigils.peek(chooser);
    if (vigil) vigil.unmet = picked.has(undefined) ? () => write(chooser, wanted) : undefined;
    choose(chooser, picked);
  };
  return editable({
    ...reading,
    write,
    parts: (chooser) => (isTag(chooser, 'select') ? [chooser] : radiosOf(chooser)),
    prepare: (chooser) => vigils.acquire(chooser),
  });
}

function choicesOf(chooser: Chooser): Choice[] {
  return isTag(chooser, 'select') ? [...chooser.options] : radiosOf(chooser);
}

function isChosen(choice: Choice): boolean {
  return 'selected' in choice ? choice.selected : choice.checked;
}

function choose(chooser: Chooser, picked: ReadonlySet<Choice | undefined>): void {
  const choices = choicesOf(chooser);
  if (choices.every((choice) => isChosen(choice) === picked.has(choice))) return;
  if (!isTag(chooser, 'select')) for (const radio of radiosOf(chooser)) radio.checked = picked.has(radio);
  else {
    // Unselecting the options one by one would make a drop-down fall back on its first.
    chooser.selectedIndex = -1;
    for (const option of chooser.options) if (picked.has(option)) option.selected = true;
  }
}

const vigils = /* @__PURE__ */ new Leases((chooser: Chooser) => new Vigil(chooser));

/** Watches choices come and go, since they are often loaded after the value is bound. */
class Vigil implements Resource {
  /** Repeats the latest write, if it named a choice that was not there and the user has not chosen since. */
  unmet: (() => void) | undefined = undefined;
  private readonly watching: Resource | undefined;

  constructor(chooser: Chooser) {
    if (!isElement(chooser)) return;
    const forget = ({ target }: Event): void => {
      if (target === chooser || choicesOf(chooser).includes(target as Choice)) this.unmet = undefined;
    };
    this.watching = Disposables.create(
      listen(chooser, ['input', 'change'], forget, true),
      observeMutations(chooser, { childList: true, subtree: true, attributeFilter: ['value'] }, () =>
        choicesDidChange(chooser),
      ),
    );
  }

  dispose(): void {
    this.watching?.dispose();
  }
}
