import { Driver, type Infallible, type Single } from 'elver';
import { ActivityIndicator, trackActivity } from 'elver/extras';
import { allValid, EMPTY, invalid, pending, type Verdict, valid } from '../common/verdict.js';

export interface Inputs {
  name: Driver<string>;
  password: Driver<string>;
  repeated: Driver<string>;
  submit: Infallible<unknown>;
}

export interface Accounts {
  isFree(name: string): Single<boolean>;
  /** Gives `false` if the name has been taken in the meantime. */
  create(name: string, password: string): Single<boolean>;
}

const UNREACHABLE = invalid('Could not reach the server');

export function signUpViewModel(inputs: Inputs, accounts: Accounts) {
  // A new name disposes the check of the one before, which aborts its request.
  const name = inputs.name
    .distinctUntilChanged()
    .flatMapLatest((text) => checkName(text, accounts));
  const password = inputs.password.map(checkPassword);
  const repeated = Driver.combineLatest([inputs.password, inputs.repeated], checkRepeat);

  const isBusy = new ActivityIndicator();
  const isValid = Driver.combineLatest([name, password, repeated], allValid);
  const canSubmit = Driver.combineLatest([isValid, isBusy], (ok, busy) => ok && !busy);

  const result = inputs.submit
    .withLatestFrom(Driver.combineLatest([canSubmit, inputs.name, inputs.password]))
    .filter(([isAllowed]) => isAllowed)
    .flatMapFirst(([, name, password]) =>
      accounts
        .create(name, password)
        .pipe(trackActivity(isBusy))
        .map((isNew) => (isNew ? valid(`Welcome, ${name}!`) : invalid(`${name} is taken`)))
        // Caught here, a failure ends this one request and not the form.
        .asDriver({ onErrorJustReturn: UNREACHABLE })
        .startWith(pending('Signing up…')),
    )
    .asDriver();

  return { name, password, repeated, canSubmit, isBusy, result };
}

function checkName(name: string, accounts: Accounts): Driver<Verdict> {
  if (name === '') return Driver.just(EMPTY);
  if (/[^a-z\d]/i.test(name)) return Driver.just(invalid('Use only a–z and digits'));
  return accounts
    .isFree(name)
    .delaySubscription(300)
    .map((isFree) => (isFree ? valid('Available') : invalid('Already taken')))
    .asDriver({ onErrorJustReturn: UNREACHABLE })
    .startWith(pending('Checking…'));
}

function checkPassword(password: string): Verdict {
  if (password === '') return EMPTY;
  return password.length < 8 ? invalid('Use at least 8 characters') : valid('Long enough');
}

function checkRepeat(password: string, repeated: string): Verdict {
  if (repeated === '') return EMPTY;
  return repeated === password ? valid('Passwords match') : invalid('Passwords differ');
}
