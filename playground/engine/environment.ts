import type { Disposable, Scheduler } from 'elver';
import * as core from 'elver';
import * as extras from 'elver/extras';
import * as testing from 'elver/testing';

const MODULES: Record<string, object> = { elver: core, 'elver/extras': extras, 'elver/testing': testing };

/** The names that a program can use without importing them. The platform's timers are made virtual too. */
export function environment(scheduler: Scheduler): object {
  const cancel = (timer?: Disposable): void => timer?.dispose();
  return {
    ...core,
    ...extras,
    require: load,
    exports: {},
    setTimeout: (action: () => void, ms = 0) => scheduler.scheduleRelative(ms, action),
    setInterval: (action: () => void, ms = 0) => scheduler.schedulePeriodic(ms, ms, action),
    clearTimeout: cancel,
    clearInterval: cancel,
  };
}

function load(name: string): object {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  throw new Error(`The playground cannot import '${name}'. It has ${Object.keys(MODULES).join(', ')}`);
}
