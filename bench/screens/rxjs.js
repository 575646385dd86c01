import {
  BehaviorSubject,
  combineLatest,
  distinctUntilChanged,
  map,
  of,
  Subject,
  Subscription,
  shareReplay,
  switchMap,
  withLatestFrom,
} from 'rxjs';
import { availability, canSubmit, credentials, isLongEnough, isSame, messageFor, trim } from './rules.js';

const shared = () => shareReplay({ bufferSize: 1, refCount: true });

/** The same screen. It shares only the four streams that have two subscribers. */
export function open(show) {
  const name = new BehaviorSubject('');
  const password = new BehaviorSubject('');
  const repeated = new BehaviorSubject('');
  const taps = new Subject();

  const names = name.pipe(map(trim), distinctUntilChanged(), shared());
  const nameCheck = names.pipe(
    switchMap((text) => of(availability(text))),
    shared(),
  );
  const isStrong = password.pipe(map(isLongEnough), shared());
  const isRepeated = combineLatest([password, repeated], isSame).pipe(shared());
  const isEnabled = combineLatest([nameCheck, isStrong, isRepeated], canSubmit).pipe(distinctUntilChanged());
  const submissions = taps.pipe(withLatestFrom(combineLatest([names, password], credentials), (_, latest) => latest));

  const bag = new Subscription();
  bag.add(nameCheck.pipe(map(messageFor)).subscribe(show.hint));
  bag.add(isStrong.subscribe(show.isStrong));
  bag.add(isRepeated.subscribe(show.isRepeated));
  bag.add(isEnabled.subscribe(show.isEnabled));
  bag.add(submissions.subscribe(show.submission));

  return {
    name: (text) => name.next(text),
    password: (text) => password.next(text),
    repeated: (text) => repeated.next(text),
    tap: () => taps.next(),
    close: () => bag.unsubscribe(),
  };
}
