/** An example lives in the folder `id`, as `view.html` and a view that exports `mount`. */
export interface Example {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The parts of Elver that it shows off. */
  readonly uses: readonly string[];
  /** Its source, the most telling first; what these import is shown too. A bare name is in its own folder. */
  readonly files: readonly string[];
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'sign-up',
    title: 'Sign-up',
    summary:
      'The name is checked as you type, a stale request is aborted, and no failure can end the form.',
    uses: ['Driver', 'flatMapLatest', 'ActivityIndicator'],
    files: ['view-model.ts', 'view.ts', 'accounts.ts', 'view.html'],
  },
  {
    id: 'numbers',
    title: 'Adding numbers',
    summary: 'A calculated value: say once what the sum is, and it stays true.',
    uses: ['combineLatest', 'bindTo'],
    files: ['view.ts', 'view.html'],
  },
  {
    id: 'prime',
    title: 'Is it prime?',
    summary:
      'Calls to the server wait in a queue, so a quick answer never overtakes a slow one.',
    uses: ['Signal', 'concatMap', 'http.json'],
    files: ['view-model.ts', 'view.ts', 'view.html'],
  },
  {
    id: 'contact',
    title: 'Email and phone',
    summary:
      'Validation with manners: it praises at once, and complains only when you pause.',
    uses: ['pipe', 'delay', 'combineLatest'],
    files: ['view-model.ts', 'view.ts', 'view.html'],
  },
  {
    id: 'todo',
    title: 'To-do list',
    summary: 'A view model with inputs and outputs, bound to a keyed list.',
    uses: ['BehaviorRelay', 'derived', 'items'],
    files: ['view-model.ts', 'view.ts', 'view.html'],
  },
  {
    id: 'todo-react',
    title: 'To-do list in React',
    summary: 'The same view model, unchanged, under React.',
    uses: ['useViewModel', 'useValue'],
    files: ['view.tsx', 'todo/view-model.ts'],
  },
  {
    id: 'todo-lit',
    title: 'To-do list in Lit',
    summary: 'The same view model again, in a Lit template that renders once.',
    uses: ['latest', 'derived'],
    files: ['view.ts', 'todo/view-model.ts'],
  },
  {
    id: 'search',
    title: 'Search',
    summary:
      'It completes words, loads more as you scroll, and tries again when the network returns.',
    uses: ['system', 'react', 'debounce', 'reachedBottom', 'isOnline'],
    files: ['view-model.ts', 'view.ts', 'atlas.ts', 'view.html'],
  },
  {
    id: 'table',
    title: 'A million rows',
    summary:
      'A million simulated gauges, all of them live. Only the rows in view are in the page.',
    uses: ['virtual', 'interval', 'distinctUntilChanged'],
    files: ['view.ts', 'gauges.ts', 'view.html'],
  },
  {
    id: 'chat',
    title: 'Chat',
    summary:
      'Messages of any height. New ones come over a WebSocket, older ones load at the top, and you keep your place.',
    uses: ['virtual', 'webSocket', 'retryWithBackoff'],
    files: ['view.ts', 'view-model.ts', 'room.ts', 'view.html'],
  },
  {
    id: 'controls',
    title: 'Every control',
    summary:
      'Each control is bound both ways to a relay. Edit the control, or let the code write the relay.',
    uses: ['ControlProperty', 'bindTwoWay', 'ControlEvent'],
    files: ['view.ts', 'model.ts', 'chime.ts', 'view.html'],
  },
  {
    id: 'worker',
    title: 'Work in a worker',
    summary:
      'The same function draws this fractal in a worker or in the page. Watch the dial while it does.',
    uses: ['expose', 'connect', 'Action'],
    files: ['view.ts', 'worker.ts', 'mandelbrot.ts', 'view.html'],
  },
];
