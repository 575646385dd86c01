import { Hooks } from 'elver';

const reported = [];

/** Sends unhandled errors to the list that `takeReported` reads. */
export function collectReports() {
  Hooks.onUnhandledError = (error) => reported.push(error);
}

/** The unhandled errors since the last call. A test fails if it leaves any untaken. */
export function takeReported() {
  return reported.splice(0);
}
