import { noDroppedSequence } from './rules/no-dropped-sequence.js';
import { noDroppedSubscription } from './rules/no-dropped-subscription.js';
import { noIdentityDistinct } from './rules/no-identity-distinct.js';
import { noInlineSequence } from './rules/no-inline-sequence.js';
import { noSchedulerInOf } from './rules/no-scheduler-in-of.js';
import { noSeconds } from './rules/no-seconds.js';

// These types say no more than ESLint needs, so that they hold without its own being installed.

/** An ESLint plugin. */
export interface LintPlugin {
  /** What ESLint calls the plugin. */
  readonly meta: { readonly name: string };
  /** The rules by name. A configuration puts `elver/` before each. */
  readonly rules: Record<string, { create(context: unknown): Record<string, undefined> }>;
}

/** One entry of a flat configuration. */
export interface LintConfig {
  /** What ESLint's messages call it. */
  readonly name: string;
  /** The plugin, as `elver`. */
  readonly plugins: { readonly elver: LintPlugin };
  /** The rules that it turns on. */
  readonly rules: Record<string, 'error'>;
}

/**
 * Lint rules for the mistakes that Swift's compiler catches and TypeScript's does not. They read typescript-eslint's
 * type information, and look only at Elver's types.
 */
export const plugin: LintPlugin & {
  readonly configs: {
    /** Finds dropped subscriptions, dropped sequences, and sequences that React's `useValue` gets anew each time. */
    readonly recommended: LintConfig;
    /** The recommended rules, and those for habits from Swift that compile and mean something else. */
    readonly fromSwift: LintConfig;
  };
} = /* @__PURE__ */ assemble();

function assemble(): typeof plugin {
  const recommended = {
    'no-dropped-subscription': noDroppedSubscription,
    'no-dropped-sequence': noDroppedSequence,
    'no-inline-sequence': noInlineSequence,
  };
  const fromSwift = {
    ...recommended,
    'no-seconds': noSeconds,
    'no-identity-distinct': noIdentityDistinct,
    'no-scheduler-in-of': noSchedulerInOf,
  };
  const elver = { meta: { name: 'elver' }, rules: fromSwift as unknown as LintPlugin['rules'] };
  const config = (name: string, rules: object): LintConfig => ({
    name: `elver/${name}`,
    plugins: { elver },
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`elver/${rule}`, 'error'])),
  });
  // ESLint refuses two objects under one plugin name, so the configurations hold the very object that is exported.
  return Object.assign(elver, {
    configs: { recommended: config('recommended', recommended), fromSwift: config('fromSwift', fromSwift) },
  });
}
