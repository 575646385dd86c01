/** A Markdown table whose first row is the heading. Every column but the first is aligned to the right. */
export function toMarkdown([heading, ...body]) {
  const rows = [heading, heading.map((_, column) => (column === 0 ? '---' : '--:')), ...body];
  const widths = heading.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (text, column) => (column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column]));
  return rows.map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
