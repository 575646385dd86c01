import { type Disposable, Signal, type Single } from 'elver';
import { http, rx } from 'elver/web';
import * as v from 'valibot';
import { hint } from '../common/hint.js';
import { within } from '../common/within.js';
import { primeViewModel, type Row } from './view-model.js';

const SAMPLES = [2_147_483_647, 7, 4_294_967_297, 91, 65_537];
const Answer = v.object({ smallestFactor: v.number() });

function smallestFactor(number: number): Single<number> {
  return http
    .json(`/api/primes/${number}`, { schema: Answer })
    .map((answer) => answer.smallestFactor)
    .debug('request');
}

export function mount(root: HTMLElement): Disposable {
  const $ = within(root);
  const asked = Signal.merge(
    rx($('form')).submit.map(() => $('input').valueAsNumber),
    rx($('#samples')).tap.flatMap(() => Signal.from(SAMPLES)),
  );

  return primeViewModel(asked.debug('asked'), smallestFactor).drive(
    rx($('ol')).items<Row>({
      template: $('template'),
      configure(cell, { number, verdict }) {
        within(cell)('b').textContent = number.toLocaleString('en');
        hint(within(cell)('.hint')).onNext(verdict);
      },
    }),
  );
}
