import { Broadcast } from '../kernel/broadcast.js';
import type { Ending } from '../kernel/events.js';
import type { Producer } from '../kernel/sink.js';

let abandoned: FinalizationRegistry<Recording<unknown>> | undefined;

/** A broadcast that replays every element, for as long as anybody is able to ask for that. */
export class Recording<T> extends Broadcast<T> {
  private elements: T[] | undefined = [];

  /** The one way to subscribe. Once nothing refers to it, the elements are dropped, so an endless run does not grow. */
  playback(): Producer<T> {
    const playback: Producer<T> = (sink) => this.feed(sink);
    if (!this.ending && typeof FinalizationRegistry === 'function') {
      abandoned ??= new FinalizationRegistry(Recording.erase);
      abandoned.register(playback, this as Recording<unknown>, this);
    }
    return playback;
  }

  override next(element: T): void {
    this.elements?.push(element);
    super.next(element);
  }

  override end(ending: Ending): void {
    abandoned?.unregister(this);
    super.end(ending);
  }

  protected override backlog(): readonly T[] | undefined {
    return this.elements?.slice();
  }

  private static erase(recording: Recording<unknown>): void {
    recording.elements = undefined;
  }
}
