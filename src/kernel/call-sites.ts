const FRAMES = 50;

/** The frames that led to this call, one a line. */
export function captureCallSite(): string {
  // The engine keeps ten frames by default, and most of those would be Elver's own.
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  const isLow = typeof limit === 'number' && limit < FRAMES;
  if (isLow) Reflect.set(Error, 'stackTraceLimit', FRAMES);
  const { stack = '' } = new Error();
  if (isLow) Reflect.set(Error, 'stackTraceLimit', limit);
  return stack.replace(/^Error\n/, '');
}

/** Adds `callSites` to the stack of `error`. What has no stack to write to is wrapped in an error that has. */
export function withCallSites(error: unknown, callSites: string | undefined): unknown {
  if (callSites === undefined) return error;
  // One error may be reported for several subscriptions, and each report names its own.
  if (error instanceof Error && Reflect.set(error, 'stack', `${error.stack?.split('\nBuilt at:')[0]}\n${callSites}`)) {
    return error;
  }
  return withCallSites(new Error('Unhandled error: see its cause', { cause: error }), callSites);
}

/** What `withCallSites` adds, or nothing if neither site was recorded. */
export function describeCallSites(builtAt: string | undefined, subscribedAt: string | undefined): string | undefined {
  const unknown = '    (not recorded)';
  return (builtAt ?? subscribedAt) && `Built at:\n${builtAt ?? unknown}\nSubscribed at:\n${subscribedAt ?? unknown}`;
}
