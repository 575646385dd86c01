/** What a form has to say about a value. */
export interface Verdict {
  readonly state: 'neutral' | 'pending' | 'invalid' | 'valid';
  readonly message: string;
}

export const neutral = (message: string): Verdict => ({ state: 'neutral', message });
export const pending = (message: string): Verdict => ({ state: 'pending', message });
export const invalid = (message: string): Verdict => ({ state: 'invalid', message });
export const valid = (message: string): Verdict => ({ state: 'valid', message });

export const EMPTY = neutral('');

export const allValid = (...verdicts: Verdict[]): boolean =>
  verdicts.every(({ state }) => state === 'valid');
