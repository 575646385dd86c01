import { areSame } from '../are-same.js';
import type { Control } from '../control.js';
import { editable, writeQuietly } from './edits.js';
import { isRadio } from './radios.js';
import { radiosDidChange } from './surroundings.js';

export const isOn: Control<HTMLInputElement, boolean> = /* @__PURE__ */ editable<HTMLInputElement, boolean>({
  read: (input) => input.checked,
  write(input, value) {
    const { checked } = input;
    writeQuietly(input, () => {
      input.checked = value;
    });
    if (isRadio(input) && input.checked !== checked) radiosDidChange(input);
  },
  followsRadios: isRadio,
});

export const files: Control<HTMLInputElement, File[]> = /* @__PURE__ */ editable({
  read: (input) => [...(input.files ?? [])],
  write: (input, value) => writeQuietly(input, () => setFiles(input, value)),
  equals: areSame,
});

function setFiles(input: HTMLInputElement, chosen: readonly File[]): void {
  if (areSame([...(input.files ?? [])], chosen)) return;
  const Transfer = globalThis.DataTransfer ?? input.ownerDocument.defaultView?.DataTransfer;
  // jsdom cannot make a list of files, but it can clear one.
  if (!Transfer && chosen.length === 0) input.value = '';
  else {
    const transfer = new Transfer();
    for (const file of chosen) transfer.items.add(file);
    input.files = transfer.files;
  }
}
