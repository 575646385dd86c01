import { ForwardingJunction } from '../kernel/junction.js';
import { type Producer, Sink } from '../kernel/sink.js';
import { subscribe, trampolined } from '../kernel/subscribe.js';

export function amb<T>(sources: readonly Producer<T>[]): Producer<T> {
  return trampolined((sink) => {
    const output = new ForwardingJunction(sink);
    // All enter the race before any starts, so an early winner rules out those that have not been subscribed yet.
    const field: Contender<T>[] = [];
    for (const _ of sources) field.push(output.own(new Contender(output, field)));
    for (const [index, contender] of [...field].entries()) subscribe(sources[index], contender);
  });
}

class Contender<T> extends Sink<T> {
  constructor(
    private readonly output: Sink<T>,
    private readonly field: Contender<T>[],
  ) {
    super(output.depth + 1);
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
