import { Single } from 'elver';
import type { Outcome, Scenario, Shown } from './engine/scenario.js';

const TIME_LIMIT = 2000;
const HUNG = `The code was stopped after ${TIME_LIMIT / 1000} seconds. Is there an endless loop?`;
const NOT_LOADED = 'The worker that runs the code could not be loaded.';

/** Runs users' code in a worker, one scenario at a time, and replaces the worker if it stops answering. */
export class Sandbox {
  private worker: Worker | undefined;

  run(scenario: Scenario): Single<Outcome<Shown>> {
    // Loading is not timed: a slow network is no endless loop.
    return Single.deferred(() => (this.worker ? Single.just(this.worker) : this.start()))
      .flatMap((worker) => ask(worker, scenario).timeout(TIME_LIMIT, { other: Single.error(new Error(HUNG)) }))
      .do({ onError: () => this.dispose() });
  }

  dispose(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Single<Worker> {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.worker = worker;
    return Single.create((observer) => {
      const options = { signal: observer.signal };
      worker.addEventListener('message', () => observer.onSuccess(worker), options);
      worker.addEventListener('error', () => observer.onFailure(new Error(NOT_LOADED)), options);
    });
  }
}

/** The answer has a channel of its own, so that nothing the code posts can be taken for it. */
function ask(worker: Worker, scenario: Scenario): Single<Outcome<Shown>> {
  return Single.create((observer) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => observer.onSuccess(data);
    worker.postMessage(scenario, [port2]);
    return () => port1.close();
  });
}
