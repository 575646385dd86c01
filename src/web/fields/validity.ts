import { Disposables } from '../../disposables/containers.js';
import { Subscriber } from '../../kernel/subscriber.js';
import { noop } from '../../kernel/values.js';
import { listen, observeMutations } from '../dom/listen.js';
import type { State } from '../feeds.js';
import type { Validity } from '../members/field-types.js';
import { calls } from '../objects/interception.js';
import { type FieldValue, Reader } from './edits.js';
import { isRadio } from './radios.js';

type Validated = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const FLAGS = [
  'valid',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

const reading: FieldValue<Validated, Validity> = {
  read: readValidity,
  equals: isSameValidity,
  hearsWrites: true,
  followsRadios: isRadio,
};

export const validity: State<Validated, Validity> = {
  read: readValidity,
  equals: isSameValidity,
  watch(field, changed) {
    const reader = new Reader(field, reading, changed);
    const recheck = (): void => {
      reader.look();
      changed();
    };
    const constraints = { attributes: true, childList: true, subtree: true };
    return Disposables.create(
      reader,
      // Half a date is no value, so typing it sends no `input`.
      listen(field, ['keyup', 'blur', 'invalid'], recheck),
      observeMutations(field, constraints, recheck),
      new Subscriber(recheck, { onError: noop }).start(calls('methodInvoked', field, 'setCustomValidity')),
    );
  },
};

/** The platform's object is live, so an element that was kept would change. */
function readValidity({ validity: live, validationMessage: message }: Validated): Validity {
  return { ...Object.fromEntries(FLAGS.map((flag) => [flag, Boolean(live[flag])])), message } as Validity;
}

function isSameValidity(first: Validity, second: Validity): boolean {
  return first.message === second.message && FLAGS.every((flag) => first[flag] === second[flag]);
}
