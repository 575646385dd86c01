import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { renderSVG } from 'elver/inspect';
import { runExample, toScenario } from '../../playground/engine/example.js';
import { plainRows } from '../../playground/engine/scenario.js';
import { lastTime, type Timeline } from '../../playground/engine/timeline.js';
import type { Example } from '../../playground/playground.js';
import { Api, type Item } from './api.js';
import { readEntries } from './entries.js';
import { readFamilies } from './operators.js';

/** A generated page. */
export interface Page {
  readonly title: string;
  readonly file: string;
  readonly section: 'Operators' | 'Entries';
  readonly summary: string;
  readonly items: Item[];
  readonly supporting: Item[];
}

/** The entries whose examples need no DOM and no framework, and so can be drawn and played with. */
const PLAYABLE = ['elver', 'elver/extras'];
const WIDTHS = { wide: 660, narrow: 320 };

/** Writes the reference and the playground's examples into `folder`, from the built package's doc comments. */
export async function writeReference(folder: string): Promise<Page[]> {
  const pages = readPages();
  const examples: Example[] = [];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of pages) writeFileSync(`${folder}/${page.file}.md`, await new Writer(page, pages, examples).write());
  writeFileSync(`${folder}/examples.json`, JSON.stringify(examples));
  writeFileSync(`${folder}/contents.txt`, contents(pages));
  return pages;
}

function readPages(): Page[] {
  const { entries, checker } = readEntries();
  const api = new Api(checker);
  for (const { exports } of entries) api.place(exports.values());
  const operators = readFamilies(api, entries[0]).map(({ name, summary, operators: items }): Page => {
    return { title: name, file: name.toLowerCase(), section: 'Operators', summary, items, supporting: [] };
  });
  const others = entries.map((entry): Page => {
    const [title, items] = [entry.name, api.exportsOf(entry)];
    const summary = `What \`${title}\` exports.`;
    return {
      title,
      file: title.replace('/', '-'),
      section: 'Entries',
      summary,
      items,
      supporting: api.supportingTypes(),
    };
  });
  return [...operators, ...others];
}

function contents(pages: readonly Page[]): string {
  const lines = pages.map(({ title, file, items }) => {
    const links = items.map(({ name }) => `[\`${name}\`](reference/${file}.md#${anchor(name)})`);
    return `## [${title}](reference/${file}.md)\n\n${links.join(' ')}\n`;
  });
  return lines.join('\n');
}

/** Keeps case, since `Action` and `action` are different things. */
function anchor(name: string): string {
  return name.replace(/\W+/g, '-').replace(/^-|-$/g, '');
}

/** Writes one page as Markdown, and adds what can be played with to `examples`. */
class Writer {
  private readonly blocks: string[] = [];
  private readonly anchors = new Set<string>();

  constructor(
    private readonly page: Page,
    private readonly pages: readonly Page[],
    private readonly examples: Example[],
  ) {}

  async write(): Promise<string> {
    const { title, summary, items, supporting } = this.page;
    this.blocks.push('---\npageClass: reference\n---', `# ${title}`, summary);
    for (const item of items) await this.item(item, 2);
    if (supporting.length > 0)
      this.blocks.push(
        '## Supporting types',
        'The signatures mention these, but the entry does not export their names.',
      );
    for (const item of supporting) await this.item(item, 3);
    return `${this.blocks.filter(Boolean).join('\n\n')}\n`;
  }

  private async item(item: Item, level: number, owner?: string): Promise<void> {
    const name = owner && !item.name.startsWith('new ') ? `${owner}.${item.name}` : item.name;
    // Overloads may repeat a field.
    if (this.anchors.has(anchor(name))) return;
    this.anchors.add(anchor(name));
    this.blocks.push(
      `${'#'.repeat(level)} ${owner && level > 3 ? `\`${item.name}\`` : name} {#${anchor(name)}}`,
      item.summary,
      item.note ? `<p class="note">${item.note}</p>` : '',
    );
    for (const example of item.examples) this.blocks.push(example, await this.illustrate(example, name, item));
    const code = `\`\`\`ts\n${item.signatures.join('\n')}\n\`\`\``;
    this.blocks.push(item.examples.length > 0 ? `::: details Signature\n${code}\n:::` : code);
    this.blocks.push(this.inheritance(item));
    for (const member of item.members) await this.item(member, level + 1, name);
  }

  private inheritance({ inherited = new Map<string, string[]>() }: Item): string {
    const lines = [...inherited].flatMap(([parent, names]) => {
      const home = [this.page, ...this.pages].find((page) =>
        [...page.items, ...page.supporting].some(({ name }) => name === parent),
      );
      if (!home || parent === 'Source') return [];
      return `From [${parent}](${home.file}.md#${anchor(parent)}): ${names.map((name) => `\`${name}\``).join(', ')}.`;
    });
    return [...lines, inherited.has('Source') ? 'It has the [operators](../reference.md).' : ''].join(' ');
  }

  /** Runs an example that states its result, and draws what it did. */
  private async illustrate(example: string, name: string, { summary }: Item): Promise<string> {
    const { title: group, section } = this.page;
    const code = example.match(/^```ts\n([\s\S]*?)\n```/m)?.[1];
    if (!code?.includes('// →') || (section === 'Entries' && !PLAYABLE.includes(group))) return '';
    const outcome = await runExample(code);
    if (outcome.problems.length > 0) throw new Error(`The example of ${name} fails: ${outcome.problems.join('; ')}`);
    const scenario = await toScenario(code);
    const namesakes = this.examples.filter((other) => other.name.split('-')[0] === name).length;
    const id = namesakes > 0 ? `${name}-${namesakes + 1}` : name;
    this.examples.push({ name: id, group, summary: summary.split('\n\n')[0].replaceAll('\n', ' '), ...scenario });
    return `${diagram([...scenario.inputs, ...plainRows(outcome)])}\n\n[Open in the playground](../playground.md#${id}){.play}`;
  }
}

/** Drawn at two widths, of which the style sheet shows one: text in a scaled-down drawing would be too small. */
function diagram(rows: readonly Timeline[]): string {
  const to = Math.max(lastTime(rows), 100);
  const drawings = Object.entries(WIDTHS).map(
    ([name, width]) => `<div class="${name}">${renderSVG(rows, { width, from: 0, to })}</div>`,
  );
  return `<figure class="marbles" v-pre>${drawings.join('')}</figure>`;
}
