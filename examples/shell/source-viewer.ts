import { DisposeBag, type Driver } from 'elver';
import { http, rx } from 'elver/web';
import * as v from 'valibot';
import { within } from '../common/within.js';
import type { Example } from './catalog.js';

const Line = v.array(v.object({ text: v.string(), color: v.string() }));
const UNAVAILABLE = [[{ text: 'Could not load the source.', color: '' }]];

interface SourceFile {
  readonly path: string;
  /** The path without the example's own folder. */
  readonly name: string;
}

/** Shows the files of each `example`, and those that they import, one at a time. */
export function showSource(root: HTMLElement, example: Driver<Example>): DisposeBag {
  const $ = within(root);
  const tabs = rx($('div#files'));
  const files = example.flatMapLatest(filesOf);
  const shown = files.flatMapLatest((all) =>
    tabs.itemSelected.startWith(0).map((index) => all[index].path),
  );

  return new DisposeBag(
    files.drive(
      tabs.items<SourceFile>({
        template: () => document.createElement('button'),
        configure(tab, { path, name }, bag) {
          tab.textContent = name;
          shown
            .map((current) => current === path)
            .drive(rx(tab).attribute('aria-pressed'))
            .disposedBy(bag);
        },
      }),
    ),
    shown
      .flatMapLatest((path) =>
        http
          .json(`/api/source/${path}`, { schema: v.array(Line) })
          .asDriver({ onErrorJustReturn: UNAVAILABLE }),
      )
      .drive((lines) => {
        $('code').replaceChildren(...lines.map(toLine));
        $('pre').scrollTo(0, 0);
      }),
  );
}

function filesOf({ id, files }: Example): Driver<SourceFile[]> {
  const listed = files.map((file) => (file.includes('/') ? file : `${id}/${file}`));
  return http
    .json(`/api/imports?of=${listed}`, { schema: v.array(v.string()) })
    .asDriver({ onErrorJustReturn: listed })
    .map((paths) => paths.map((path) => ({ path, name: path.replace(`${id}/`, '') })));
}

/** A line knows its indent, so that it can wrap to the right of it. */
function toLine(runs: v.InferOutput<typeof Line>): HTMLElement {
  const line = document.createElement('span');
  for (const { text, color } of runs) {
    const run = line.appendChild(document.createElement('span'));
    run.textContent = text;
    run.style.color = color;
  }
  line.append('\n');
  line.style.setProperty('--indent', `${line.textContent.search(/[^ ]/)}ch`);
  return line;
}
