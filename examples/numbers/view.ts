import { type Disposable, Infallible } from 'elver';
import { rx } from 'elver/web';
import { within } from '../common/within.js';

export function mount(root: HTMLElement): Disposable {
  // An empty or invalid field gives `null`.
  const terms = Array.from(root.querySelectorAll('input'), (field) =>
    rx(field).number.map((number) => number ?? 0),
  );

  return Infallible.combineLatest(terms)
    .debug('terms')
    .map((numbers) => numbers.reduce((sum, number) => sum + number))
    .map((sum) => sum.toLocaleString('en', { maximumSignificantDigits: 15 }))
    .debug('sum')
    .bindTo(rx(within(root)('output')).text);
}
