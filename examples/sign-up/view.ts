import { DisposeBag } from 'elver';
import { rx } from 'elver/web';
import { hint } from '../common/hint.js';
import { within } from '../common/within.js';
import { accounts } from './accounts.js';
import { signUpViewModel } from './view-model.js';

export function mount(root: HTMLElement): DisposeBag {
  const $ = within(root);
  const button = rx($('button'));
  const model = signUpViewModel(
    {
      name: rx($('input#name')).text.debug('name').asDriver(),
      password: rx($('input#password')).text.asDriver(),
      repeated: rx($('input#repeated')).text.asDriver(),
      submit: rx($('form')).submit,
    },
    accounts,
  );

  return new DisposeBag(
    model.name.debug('name check').drive(hint($('#name-hint'))),
    model.password.drive(hint($('#password-hint'))),
    model.repeated.drive(hint($('#repeated-hint'))),
    model.canSubmit.distinctUntilChanged().debug('can submit').drive(button.isEnabled),
    model.isBusy.debug('busy').drive(button.class('busy')),
    model.result.drive(hint($('#result'))),
  );
}
