/**
 * Resolves in a later task, by when every chain of promises that can settle has done so. It waits for a message, which
 * fake timers do not hold back; only jsdom, which has no channels, needs a timeout.
 */
export function letPromisesSettle(): Promise<void> {
  if (typeof MessageChannel === 'undefined') return new Promise((resolve) => setTimeout(resolve));
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
