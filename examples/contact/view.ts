import { DisposeBag, Driver } from 'elver';
import { rx } from 'elver/web';
import { hint } from '../common/hint.js';
import { EMPTY, valid } from '../common/verdict.js';
import { within } from '../common/within.js';
import { contactViewModel } from './view-model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const form = rx($('form'));
  const model = contactViewModel({
    email: rx($('input#email')).text.debug('email').asDriver(),
    phone: rx($('input#phone')).text.asDriver(),
  });
  const result = Driver.merge(
    form.submit.map(() => valid('Both are valid')),
    form.on('input').map(() => EMPTY),
  );

  return new DisposeBag(
    model.email.debug('email check').drive(hint($('#email-hint'))),
    model.phone.drive(hint($('#phone-hint'))),
    model.canSubmit.drive(rx($('button')).isEnabled),
    result.drive(hint($('#result'))),
  );
}
