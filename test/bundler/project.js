import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

export const START = "import { Observable } from 'elver';\nconst numbers = Observable.of(1, 2, 3);\n";
export const show = (sequence) => `${sequence}.subscribe((element) => console.log(element));`;

/** A user's project outside the checkout, with the built package installed. Its bundle goes to out/main.js. */
export class Project {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'elver-bundler-')));

  constructor(files) {
    onTestFinished(() => rmSync(this.root, { recursive: true }));
    this.write({ 'package.json': '{ "private": true }', ...files });
    this.install('node_modules/elver');
  }

  path(file) {
    return join(this.root, file);
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), text);
    }
  }

  install(folder) {
    const isCode = (path) => !/\.d\.c?ts$/.test(path);
    for (const part of ['dist', 'package.json'])
      cpSync(part, this.path(`${folder}/${part}`), { recursive: true, filter: isCode });
  }

  /** Links the package `name` to a folder of the project, or else to the checkout's copy. */
  link(name, folder = resolve('node_modules', name)) {
    rmSync(this.path(`node_modules/${name}`), { recursive: true, force: true });
    symlinkSync(resolve(this.root, folder), this.path(`node_modules/${name}`), 'junction');
  }

  /** All the scripts that were built. */
  get output() {
    const scripts = readdirSync(this.path('out'), { recursive: true }).filter((file) => file.endsWith('.js'));
    return scripts.map((file) => readFileSync(this.path(`out/${file}`), 'utf8')).join('\n');
  }

  hasMethod(name) {
    return new RegExp(`(?<![\\w.]|function )${name}\\([^()]*\\) ?\\{`).test(this.output);
  }

  /** No fixture names this operator, so it is in a bundle only if Elver is there whole. */
  get isWhole() {
    return this.hasMethod('withUnretained');
  }

  /** Runs the bundle and then `after`, which has its exports as `bundle`, and gives what they print. */
  async run(after = '') {
    this.write({ 'out/package.json': '{ "type": "module" }' });
    const script = `const bundle = await import('./out/main.js');\n${after}`;
    const options = { cwd: this.root, env: { ...process.env, FORCE_COLOR: '0' } };
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options);
    return stdout.trim();
  }
}
