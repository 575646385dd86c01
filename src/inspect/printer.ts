const PRINT_PERIOD = 2000;

/** As much of Node's `process` as is needed here. */
interface Process {
  on?(event: 'exit', listener: () => void): unknown;
  off?(event: 'exit', listener: () => void): unknown;
}

/**
 * Prints `report` whenever it has changed: every two seconds, when the process exits, and when the result is called,
 * which also stops it. It does not keep a process running.
 */
export function startPrinting(report: () => string, print: (text: string) => void): () => void {
  const { process } = globalThis as { process?: Process };
  let printed = report();
  const printNews = (): void => {
    const text = report();
    if (text === printed) return;
    printed = text;
    print(text);
  };
  const timer = setInterval(printNews, PRINT_PERIOD);
  (timer as { unref?(): void }).unref?.();
  process?.on?.('exit', printNews);
  return () => {
    clearInterval(timer);
    process?.off?.('exit', printNews);
    printNews();
  };
}
