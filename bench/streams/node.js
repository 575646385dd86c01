import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compare } from './compare.js';

const child = fileURLToPath(new URL('child.js', import.meta.url));

await compare({ libraries: 'elver,rxjs,most,loop', processes: '9', rounds: '7' }, (library, rounds) =>
  JSON.parse(execFileSync(process.execPath, [child, library, rounds])),
);
