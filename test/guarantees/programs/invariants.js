import { traitOf } from '../support/traits.js';

/** Operators that may rightly take an error for their own: by handling it, or by having it wait behind other events. */
const TAKES_ERRORS =
  /catch|retry|materialize|elements|errors|as(Infallible|Driver|Signal|Result)|system|observeOn|subscribeOn|rateLimit|pausableBuffered|shareWithGrace/;
/** Operators at which an error waits for other events or for teardowns. */
const HOLDS_ERRORS = /share|publish|replay|cache|multicast|window|groupBy/;
/** Operators that may pass one error to several subscribers. */
const SHARES = /share|publish|replay|cache/;

/** What `run` did wrong: nothing, if Elver keeps its guarantees. */
export function violations(run) {
  const found = [];
  const insist = (holds, guarantee) => holds || found.push(guarantee);
  const trait = traitOf(run.sequence);

  for (const { events, wasReentered } of run.subscribers) {
    const story = events.join(' ');
    insist(!/(error|completed|dispose|disposed) (\w+ )*(next|error|completed)/.test(story), 'nothing follows the end');
    insist(events.filter((event) => event === 'disposed').length === 1, 'onDisposed runs once');
    const elements = events.filter((event) => event === 'next').length;
    insist(elements <= trait.most, `a ${trait.name} has at most ${trait.most} elements`);
    insist(trait.mayFail || !events.includes('error'), `a ${trait.name} never fails`);
    insist(trait.most !== 1 || elements === 0 || !events.includes('error'), `a ${trait.name} has one outcome`);
    insist(trait.name !== 'Single' || elements === 1 || !events.includes('completed'), 'a Single is never empty');
    insist(!(trait.isShared && wasReentered), `a ${trait.name} is never re-entrant`);
  }

  insist(
    run.teardowns.every(({ runs }) => runs === 1),
    'every teardown runs once',
  );
  insist(run.leaks === 0, 'no subscription or timer is left');
  insist(
    run.hot.every(({ inlet }) => !inlet.hasObservers && !inlet.emitters?.size),
    'no hot source has observers left',
  );
  insist(run.interleaving.join() === '1,3,2,4', 'the trampoline works afterwards');
  insist(
    run.strangeReports.every((error) => error === 'failure' || error?.name === 'RxError'),
    'Elver itself throws nothing',
  );

  const { chains, faults } = run.program;
  const operators = chains.flatMap(({ steps }) => steps.map(({ operator }) => operator)).join();
  const hasFallback = chains.some(({ trait }) => /Infallible|Driver|Signal/.test(trait));
  const mayBeTaken = hasFallback || TAKES_ERRORS.test(operators);
  const mayBeShared = SHARES.test(operators);
  const isDisturbed = faults.some(({ action }) => action !== 'throw');
  for (const { origin, deliveries, reports } of run.errors) {
    if (origin === 'handler')
      insist(reports === 1 && deliveries === 0, "a handler's or teardown's throw is reported once");
    else {
      insist(deliveries + reports <= 1 || mayBeShared, 'no error comes out twice');
      // A source's error is no news to a chain that a fault has ended meanwhile. A throw is, unless it was waiting
      // in a subject or a queue when that happened.
      const isCancelled = isDisturbed && (origin === 'source' || HOLDS_ERRORS.test(operators));
      insist(deliveries + reports >= 1 || mayBeTaken || isCancelled, 'no error is lost');
    }
  }
  return found;
}
