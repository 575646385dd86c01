/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

export const all = (source) => source.toArray().value();

export async function collect(iterable, into = []) {
  for await (const item of iterable) into.push(item);
  return into;
}

export function deferred() {
  const controls = {};
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return controls;
}
