import { measure } from './measure.js';

// Measures one library in a process of its own, and prints the figures as JSON.

const [library, rounds] = process.argv.slice(2);
console.log(JSON.stringify(measure(await import(`./libraries/${library}.js`), Number(rounds))));
