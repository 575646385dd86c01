import { type Driver, type Infallible, Observable } from 'elver';
import { retryWithBackoff } from 'elver/extras';
import type { Message, Room } from './room.js';

const PATIENTLY = { maxAttempts: Infinity, delay: 500, maxDelay: 5000, resetOnSuccess: true };

/** The conversation so far. `shown` is each message that comes near the view. */
export function conversation(
  room: Room,
  shown: Infallible<Message>,
): Driver<readonly Message[]> {
  return Observable.deferred(() => {
    let messages: readonly Message[] = [];
    const older = shown
      .filter(({ id }) => id > 0 && id === messages[0].id)
      .asObservable()
      .flatMapLatest(({ id }) =>
        room.before(id).asObservable().pipe(retryWithBackoff(PATIENTLY)),
      );
    return Observable.merge(room.news.pipe(retryWithBackoff(PATIENTLY)), older).map(
      (batch) => {
        messages = joined(messages, batch);
        return messages;
      },
    );
  }).asDriver({ onErrorJustReturn: [] });
}

/** Puts `batch` at the end where it belongs. After a long time offline there is a gap, and the newer side is kept. */
function joined(known: readonly Message[], batch: readonly Message[]): readonly Message[] {
  if (known.length === 0 || batch.length === 0) return [...known, ...batch];
  const [early, late] = batch[0].id < known[0].id ? [batch, known] : [known, batch];
  const next = early[0].id + early.length;
  return late[0].id > next ? late : [...early, ...late.filter(({ id }) => id >= next)];
}
