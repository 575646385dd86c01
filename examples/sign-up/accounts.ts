import { Single } from 'elver';
import { HttpError, http } from 'elver/web';
import { boolean, object } from 'valibot';
import type { Accounts } from './view-model.js';

const Availability = object({ free: boolean() });

export const accounts: Accounts = {
  isFree: (name) =>
    http
      .json(`/api/names/${encodeURIComponent(name)}`, { schema: Availability })
      .map(({ free }) => free),

  create: (name, password) =>
    http
      .json('/api/accounts', { method: 'POST', body: JSON.stringify({ name, password }) })
      .map(() => true)
      .catch((error) => (isConflict(error) ? Single.just(false) : Single.error(error))),
};

const isConflict = (error: unknown): boolean =>
  error instanceof HttpError && error.status === 409;
