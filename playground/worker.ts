import { explain } from './engine/program.js';
import { run } from './engine/run.js';
import { type Scenario, show } from './engine/scenario.js';

// Runs each scenario that it is sent, and answers on the port that comes with it.

const strays: string[] = [];

addEventListener('unhandledrejection', (event) => keepStray(event, event.reason));
addEventListener('error', (event) => keepStray(event, event.error));

addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Scenario>) => {
  const outcome = await run(data, show);
  // A rejection that nothing handles is announced in a later task.
  await new Promise((resolve) => setTimeout(resolve));
  port.postMessage({ ...outcome, problems: [...outcome.problems, ...new Set(strays.splice(0))] });
});

postMessage('ready');

function keepStray(event: Event, error: unknown): void {
  event.preventDefault();
  strays.push(`Uncaught ${explain(error)}`);
}
