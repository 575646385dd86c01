import cases from './cases.json';
import { replay } from './replay.js';

for (const line of cases) print(JSON.stringify(replay(JSON.parse(line))));
