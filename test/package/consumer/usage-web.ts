import type { Infallible } from 'elver';
import { rx } from 'elver/web';

export function bind(field: HTMLInputElement, button: HTMLButtonElement): Infallible<string> {
  rx(field).text.bindTo(rx(button).title);
  // @ts-expect-error a flag takes no text
  rx(field).text.bindTo(rx(button).isEnabled);
  return rx(field)
    .on('keydown')
    .map((event) => event.key);
}
