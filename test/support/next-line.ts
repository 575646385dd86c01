/** `file:line:` for the line after the call, to compare with a place that Elver reports. */
export function nextLine() {
  const [, file, line] = new Error().stack.split('\n')[2].match(/([\w.-]+):(\d+):\d+\)?$/);
  return `${file}:${Number(line) + 1}:`;
}
