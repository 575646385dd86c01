import { measure } from './measure.js';

// Measures one library in a process of its own, and prints the figures as JSON.

const [library, rounds] = process.argv.slice(2);
const { workloads } = await import(`./libraries/${library}.js`);
console.log(JSON.stringify(measure(workloads, Number(rounds))));
