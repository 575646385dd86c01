import { BehaviorRelay, DisposeBag, Driver, PublishRelay } from 'elver';
import { availability, canSubmit, credentials, isLongEnough, isSame, messageFor, trim } from './rules.js';

/** Builds the sign-up screen, and binds its five outputs to `show`. */
export function open(show) {
  const name = new BehaviorRelay('');
  const password = new BehaviorRelay('');
  const repeated = new BehaviorRelay('');
  const taps = new PublishRelay();

  const names = name.asDriver().map(trim).distinctUntilChanged();
  const passwords = password.asDriver();
  const nameCheck = names.flatMapLatest((text) => Driver.just(availability(text)));
  const isStrong = passwords.map(isLongEnough);
  const isRepeated = Driver.combineLatest([passwords, repeated.asDriver()], isSame);
  const isEnabled = Driver.combineLatest([nameCheck, isStrong, isRepeated], canSubmit).distinctUntilChanged();
  const submissions = taps.asSignal().withLatestFrom(Driver.combineLatest([names, passwords], credentials));

  const bag = new DisposeBag();
  nameCheck.map(messageFor).drive(show.hint).disposedBy(bag);
  isStrong.drive(show.isStrong).disposedBy(bag);
  isRepeated.drive(show.isRepeated).disposedBy(bag);
  isEnabled.drive(show.isEnabled).disposedBy(bag);
  submissions.emit(show.submission).disposedBy(bag);

  return {
    name: (text) => name.accept(text),
    password: (text) => password.accept(text),
    repeated: (text) => repeated.accept(text),
    tap: () => taps.accept(),
    close: () => bag.dispose(),
  };
}
