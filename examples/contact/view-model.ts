import { Driver } from 'elver';
import { allValid, EMPTY, invalid, type Verdict, valid } from '../common/verdict.js';

export function contactViewModel(inputs: { email: Driver<string>; phone: Driver<string> }) {
  const email = inputs.email.map((text) => checkEmail(text.trim()));
  const phone = inputs.phone.map((text) => checkPhone(text.replace(/[\s().-]/g, '')));

  return {
    email: email.pipe(patiently),
    phone: phone.pipe(patiently),
    canSubmit: Driver.combineLatest([email, phone], allValid),
  };
}

/** An operator is just a function. This one praises at once, but complains only in a pause. */
function patiently(verdicts: Driver<Verdict>): Driver<Verdict> {
  return verdicts.flatMapLatest((verdict) =>
    verdict.state === 'invalid'
      ? Driver.just(verdict).delay(600).startWith(EMPTY)
      : Driver.just(verdict),
  );
}

function checkEmail(email: string): Verdict {
  if (email === '') return EMPTY;
  const isWellFormed = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(email);
  return isWellFormed ? valid('Looks right') : invalid('Write it like name@example.com');
}

function checkPhone(phone: string): Verdict {
  if (phone === '') return EMPTY;
  if (!/^\+?\d*$/.test(phone)) return invalid('Use only digits, after an optional +');
  return /^\+?\d{7,15}$/.test(phone)
    ? valid(`Dials ${phone}`)
    : invalid('Use 7 to 15 digits');
}
