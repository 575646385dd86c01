import assert from 'node:assert/strict';

// Imports the entry that is named as the argument, and fails if that changes a global, its members or its prototype's.

function snapshot() {
  const found = new Map();
  const record = (path, object) => {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
      found.set(`${path}.${String(key)}`, [value, get, set]);
    }
  };
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    const global = globalThis[name];
    if (Object(global) === global && name !== 'process') record(name, global);
    if (global?.prototype) record(`${name}.prototype`, global.prototype);
  }
  found.set('process listeners', [process.eventNames().map(String).join()]);
  return found;
}

// A framework's own globals are not Elver's doing, and Node defines some of its own when they are first read.
const [specifier, ...peers] = process.argv.slice(2);
for (const peer of peers) await import(peer);
snapshot();

const before = snapshot();
assert.equal(typeof document, 'undefined');
await import(specifier);
const after = snapshot();
const isSame = (path) => before.get(path)?.every((part, index) => Object.is(part, after.get(path)?.[index]));
console.log(JSON.stringify([...new Set([...before.keys(), ...after.keys()])].filter((path) => !isSame(path))));
