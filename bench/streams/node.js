import { inNewProcess } from '../processes.js';
import { compare } from './compare.js';

const child = new URL('child.js', import.meta.url);

await compare({ libraries: 'elver,rxjs,most,loop', processes: '5', rounds: '5' }, (library, rounds) =>
  inNewProcess(child, library, rounds),
);
