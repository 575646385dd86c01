import { ForwardingJunction } from '../kernel/junction.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';

export function amb<T>(sources: readonly Producer<T>[]): Producer<T> {
  return trampolined((sink) => {
    const output = new ForwardingJunction(sink);
    // All enter the race before any starts, so an early winner rules out those that have not been subscribed yet.
    const field: Contender<T>[] = [];
    while (field.length < sources.length) field.push(output.own(new Contender(output, field)));
    const entrants = field.slice();
    for (let index = 0; index < entrants.length; index++) subscribe(sources[index], entrants[index]);
  });
}

class Contender<T> extends Sink<T> {
  constructor(
    private readonly output: Sink<T>,
    private readonly field: Contender<T>[],
  ) {
    super(output.depth);
  }

  next(element: T): void {
    if (this.wins()) this.output.next(element);
  }

  error(error: unknown): void {
    if (this.wins()) this.output.error(error);
  }

  complete(): void {
    if (this.wins()) this.output.complete();
  }

  private wins(): boolean {
    const { field } = this;
    if (field.length > 1) {
      for (const rival of field.splice(0, field.length, this)) if (rival !== this) rival.dispose();
    }
    return field[0] === this;
  }
}
