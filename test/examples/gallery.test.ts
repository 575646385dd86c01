import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { EXAMPLES } from '../../examples/shell/catalog.js';
import { eventually, setUpGallery } from './gallery.js';

const gallery = setUpGallery();
const { open, hold, text, texts } = gallery;

/** Types each of `entries`, with Tab between them. */
async function typeInFields(page, ...entries) {
  for (const [index, entry] of entries.entries()) {
    if (index > 0) await page.keyboard.press('Tab');
    await page.keyboard.type(entry);
  }
}

describe('the shell', () => {
  test('opens on the sign-up form', async () => {
    await text('h1').toBe('Sign-up');
    expect(await gallery.page.getByLabel('User name').isVisible()).toBe(true);
  });

  test('is served under a policy that refuses eval', async () => {
    const { headers } = await fetch(gallery.url);
    expect(headers.get('content-security-policy')).not.toContain('unsafe');
    await gallery.page.evaluate(() => setTimeout('window.hasEvaluated = true'));
    await eventually(() => gallery.problems.splice(0)).toEqual(['blocked eval']);
    expect(await gallery.page.evaluate(() => window.hasEvaluated)).toBeUndefined();
  });

  test.each(EXAMPLES)('shows the source of $id beside it, and fits a phone', async ({ id, files }) => {
    const page = await open(id);
    const pathOf = (file) => `examples/${file.includes('/') ? file : `${id}/${file}`}`;
    const tabs = page.locator('#files button');
    await text('#source code').toBe(readFileSync(pathOf(files[0]), 'utf8'));
    const paths = (await tabs.allTextContents()).map(pathOf);
    expect(paths.slice(0, files.length)).toEqual(files.map(pathOf));
    for (const [index, path] of paths.entries()) {
      const code = readFileSync(path, 'utf8');
      await tabs.nth(index).dispatchEvent('click');
      await text('#source code').toBe(code);
      for (const [, name] of code.matchAll(/ from '(\.[^']+)\.js'/g))
        expect(paths).toContain(posix.join(path, '..', `${name}.ts`));
    }
    const [stage, source] = await Promise.all(['#stage', '#source'].map((part) => page.locator(part).boundingBox()));
    expect(source.x).toBeGreaterThan(stage.x + stage.width);

    await page.setViewportSize({ width: 320, height: 640 });
    onTestFinished(() => page.setViewportSize({ width: 1440, height: 900 }));
    const overflows = await page.$$eval('html, #stage, #source pre', (all) =>
      all.map((e) => e.scrollWidth - e.clientWidth),
    );
    expect(overflows).toEqual([0, 0, 0]);
  });

  test('leaves no subscription or timer of an example behind', async () => {
    const page = await open('contact');
    const tracker = await page.evaluateHandle(
      `import('/@fs${pathToFileURL('src/testing/index.ts').pathname}').then((kit) => kit.trackResources())`,
    );
    const liveAfter = async (examples) => {
      for (const { id } of examples) await open(id);
      await open('numbers');
      await text('#source code').toBe(readFileSync('examples/numbers/view.ts', 'utf8'));
      return tracker.evaluate(({ total }) => total);
    };
    const before = await liveAfter([]);
    expect(before).toBeGreaterThan(0);
    expect(await liveAfter(EXAMPLES)).toBe(before);
    await tracker.evaluate((resources) => resources.dispose());
  });

  test('works from the keyboard, and with the back button', async () => {
    const page = await open('sign-up');
    await page.focus('#skip');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForSelector('#stage > .numbers');
    for (const key of ['Tab', '9']) await page.keyboard.press(key);
    await text('#stage output').toBe('14');
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await text('#files [aria-pressed=true]').toBe('view.html');
    await page.goBack();
    await text('[aria-current=true]').toBe('Sign-up');
  });

  test("has a switch for the inspector, which shows the example's streams", async () => {
    const page = await open('sign-up');
    const panel = page.getByRole('complementary', { name: 'Elver inspector' });
    await page.getByLabel('Inspector', { exact: true }).check();
    await eventually(() => panel.textContent()).toContain('name check');
    await page.getByLabel('Inspector', { exact: true }).uncheck();
    await panel.waitFor({ state: 'detached' });
  });
});

describe('sign-up', () => {
  async function fillIn(page, name) {
    await page.click('#name');
    await typeInFields(page, name, 'upstream', 'upstream');
    await page.waitForSelector('#stage button:enabled');
  }

  test('checks each field as you type, and signs up', async () => {
    const page = await open('sign-up');
    expect(await page.isEnabled('#stage button')).toBe(false);
    await page.locator('#name').pressSequentially('admin!');
    await text('#name-hint').toBe('Use only a–z and digits');
    expect(await page.getAttribute('#name', 'aria-invalid')).toBe('true');
    await page.keyboard.press('Backspace');
    await text('#name-hint').toBe('Already taken');
    await page.fill('#name', '');
    await text('#name-hint').toBe('');
    await fillIn(page, 'eel');
    await texts('.field .hint').toEqual(['Available', 'Long enough', 'Passwords match']);

    const held = hold('/api/accounts');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#stage button.busy:disabled');
    (await held).release();
    await text('#result').toBe('Welcome, eel!');
    await page.click('#stage button:not(.busy)');
    await text('#result').toBe('eel is taken');
  });

  test('hangs up on a stale request', async () => {
    const page = await open('sign-up');
    const held = hold('/api/names/stale');
    await page.fill('#name', 'stale');
    const hungUp = once((await held).response, 'close');
    await text('#name-hint').toBe('Checking…');
    await page.keyboard.type('r');
    await hungUp;
    await text('#name-hint').toBe('Available');
  });

  test('outlives failed requests', async () => {
    const page = await open('sign-up');
    await page.fill('#name', 'crash');
    await text('#name-hint').toBe('Could not reach the server');
    await fillIn(page, '2');
    await page.route('**/api/accounts', (route) => route.abort(), { times: 1 });
    await page.keyboard.press('Enter');
    await text('#result').toBe('Could not reach the server');
    await page.keyboard.press('Enter');
    await text('#result').toBe('Welcome, crash2!');
  });
});

test('numbers are added, and an empty field counts as none', async () => {
  const page = await open('numbers');
  await text('#stage output').toBe('6');
  await page.getByLabel('First number').fill('0.1');
  await page.getByLabel('Second number').fill('0.2');
  await page.getByLabel('Third number').fill('');
  await text('#stage output').toBe('0.3');
});

test('primes are asked one at a time, in order', async () => {
  const page = await open('prime');
  const held = hold('/api/primes/2147483647');
  await page.click('#samples');
  await page.press('#stage input', 'Enter');
  await texts('ol .hint').toEqual(['Asking…', ...Array(5).fill('Queued')]);
  (await held).release();
  await texts('ol .hint').toEqual(['Prime', 'Prime', 'Divisible by 641', 'Divisible by 7', 'Prime', 'Prime']);
});

test('email and phone are validated', async () => {
  const page = await open('contact');
  await page.click('#email');
  await typeInFields(page, 'name@example', '555');
  await texts('.field .hint').toEqual(['Write it like name@example.com', 'Use 7 to 15 digits']);
  expect(await page.isEnabled('#stage button')).toBe(false);
  await page.keyboard.type('-0100');
  await page.fill('#email', 'name@example.com');
  await page.keyboard.press('Enter');
  await texts('#stage .hint').toEqual(['Looks right', 'Dials 5550100', 'Both are valid']);
});

describe('to-do list', () => {
  const [HATCH, CROSS, SWIM] = ['Hatch in the Sargasso Sea', 'Cross the Atlantic', 'Swim upriver'];
  const titles = () => texts('.todos label');

  test.each(['todo', 'todo-react', 'todo-lit'])('%s adds, toggles, clears and deletes', async (id) => {
    const page = await open(id);
    await page.getByLabel('New to-do').click();
    await page.keyboard.type('<b>Grow</b>\n');
    await titles().toEqual([HATCH, CROSS, SWIM, '<b>Grow</b>']);
    await eventually(() => page.getByLabel('New to-do').inputValue()).toBe('');
    for (const title of [HATCH, SWIM, SWIM]) await page.getByLabel(title, { exact: true }).click();
    await text('#stage output').toBe('3 left');
    await page.getByRole('button', { name: 'Clear completed' }).click();
    await page.getByLabel(`Delete ${SWIM}`).click();
    await titles().toEqual([CROSS, '<b>Grow</b>']);
    expect(await page.getByRole('button', { name: 'Clear completed' }).isEnabled()).toBe(false);
  });

  test('reorders by dragging and from the keyboard', async () => {
    const page = await open('todo');
    await page.dragAndDrop('.todos li:first-child .grip', '.todos li:last-child .grip');
    await titles().toEqual([CROSS, SWIM, HATCH]);
    await page.getByLabel(HATCH, { exact: true }).press('Alt+ArrowUp');
    await titles().toEqual([CROSS, HATCH, SWIM]);
    await page.keyboard.press('Delete');
    await titles().toEqual([CROSS, SWIM]);
  });

  test('reorders under React', async () => {
    const page = await open('todo-react');
    await page.getByLabel(`Move ${HATCH} down`).press('Enter');
    await page.keyboard.press('Enter');
    await titles().toEqual([CROSS, SWIM, HATCH]);
  });
});

describe('search', () => {
  test('completes a word, and loads more on scrolling', async () => {
    const page = await open('search');
    await text('#status').toMatch(/^20 of \d{3}$/);
    await page.locator('.search ul').press('End');
    await text('#status').toMatch(/^40 of/);
    expect(new Set(await page.locator('.search li').allTextContents()).size).toBe(40);
    await page.locator('#query').pressSequentially('icel');
    await page.getByRole('button', { name: 'Icelandic' }).click();
    expect(await page.inputValue('#query')).toBe('Icelandic');
    await eventually(async () => [...new Set(await page.locator('.search li span').allTextContents())]).toEqual([
      'language',
      'currency',
    ]);
    await page.fill('#query', 'no such thing');
    await text('#status').toBe('No matches');
  });

  test.each([
    ["the browser's network", (page, isOn) => page.context().setOffline(!isOn)],
    ["the example's switch", (page, isOn) => page.setChecked('#network', isOn)],
  ])('tries again when %s returns', async (_, connect) => {
    const page = await open('search');
    await text('#status').toMatch(/^20 of/);
    await connect(page, false);
    await page.fill('#query', 'welsh');
    await text('#status').toMatch(/^No connection/);
    await connect(page, true);
    await texts('.search li b').toEqual(['Welsh']);
  });
});

test('the table scrolls a million live rows with few in the page', async () => {
  const page = await open('table');
  await page.locator('.scroller').press('End');
  await eventually(() => page.locator('tbody th').last().textContent()).toBe('1,000,000');
  const count = Number(await page.textContent('#count'));
  expect(count).toBeGreaterThan(5);
  expect(await page.locator('tbody tr').count()).toBeLessThan(50);
  const levels = await page.locator('.level').allTextContents();
  await texts('.level').not.toEqual(levels);
  await page.getByLabel('Last first').check();
  await eventually(() => page.locator('tbody th').last().textContent()).toBe('1');
});

describe('the chat', () => {
  const lastText = () => eventually(() => gallery.page.locator('.messages p').allTextContents());
  const distanceToEnd = () =>
    gallery.page.$eval('.messages', (list) => list.scrollHeight - list.clientHeight - list.scrollTop);

  test('keeps your place as older messages load and new ones come, and goes to what you say', async () => {
    const page = await open('chat');
    await text('#stage output').toMatch(/^3\d messages/);
    expect(await distanceToEnd()).toBeLessThanOrEqual(1);

    const oldest = await page.evaluateHandle(async () => {
      const list = document.querySelector('.messages');
      list.scrollTop = 0;
      await new Promise(requestAnimationFrame);
      const [row] = list.children;
      return { row, top: row.getBoundingClientRect().top };
    });
    await text('#stage output').toMatch(/^6\d messages/);
    const other = new WebSocket(`${gallery.url.replace('http', 'ws')}api/chat`);
    await once(other, 'message');
    other.send('<b>From elsewhere</b>');
    await once(other, 'message');
    other.close();
    await text('#stage output').not.toBe('60 messages loaded');
    const drift = await oldest.evaluate(({ row, top }) => row.getBoundingClientRect().top - top);
    expect(Math.abs(drift)).toBeLessThan(1);

    await page.fill('#message', 'Hello');
    await page.keyboard.press('Enter');
    await lastText().toEqual(expect.arrayContaining(['<b>From elsewhere</b>', 'Hello']));
    expect(await distanceToEnd()).toBeLessThanOrEqual(1);
  });

  test('has a server that refuses bad requests and other origins', async () => {
    expect((await fetch(`${gallery.url}api/messages?before=soon`)).status).toBe(400);
    const stranger = new WebSocket(`${gallery.url.replace('http', 'ws')}api/chat`, { origin: 'null' });
    expect((await once(stranger, 'error'))[0].message).toContain('403');
  });
});

describe('the tour of controls', () => {
  const readings = () =>
    eventually(() =>
      gallery.page.$$eval('.control output', (all) =>
        Object.fromEntries(all.map(({ name, value }) => [name, JSON.parse(value || 'null')])),
      ),
    );

  test('edits reach the relays', async () => {
    const page = await open('controls');
    await page.focus('#text');
    for (const key of ['End', 'ArrowLeft', 'a', 'b', 'Enter']) await page.keyboard.press(key);
    await readings().toMatchObject({ text: 'ELVEABR', returns: 1, isFocused: true });
    await page.fill('#notes', 'note');
    await page.press('#range', 'ArrowRight');
    await page.uncheck('#checkbox');
    await page.getByLabel('Larva').check();
    await page.fill('#date', '2024-02-29');
    await page.fill('#color', '#112233');
    await page.selectOption('#river', 'Rhine');
    await page.selectOption('#rivers', ['Danube', 'Tagus']);
    await page.setInputFiles('#chosen', 'LICENSE');
    await page.click('summary');
    await page.press('#strip', 'ArrowRight');
    await page.dragAndDrop('#pad', '#pad', { sourcePosition: { x: 20, y: 20 }, targetPosition: { x: 70, y: 40 } });
    await readings().toMatchObject({
      isFocused: false,
      notes: 'note',
      number: 31,
      isOn: false,
      stage: 'larva',
      date: '2024-02-29T00:00:00.000Z',
      color: '#112233',
      riverIndex: 2,
      rivers: ['Danube', 'Tagus'],
      files: ['LICENSE'],
      isExpanded: true,
      offset: { x: 40, y: 0 },
      gesture: { x: 50, y: 20 },
      isOnline: true,
      isDark: false,
    });
    expect(await page.inputValue('#number')).toBe('31');
  });

  test('the relays reach the controls', async () => {
    const page = await open('controls');
    await page.waitForFunction(() => document.querySelector('audio').duration === 4);
    await page.click('#rewrite');
    const fields = ['#text', '#notes', '#number', '#range', '#date', '#color', '#river', '[name=life]:checked'];
    expect(await Promise.all(fields.map((field) => page.inputValue(field)))).toEqual([
      'REVLE',
      'Written by code. ',
      '55',
      '55',
      '2030-01-01',
      '#7a750b',
      'Loire',
      'eel',
    ]);
    await texts('#rivers :checked').toEqual(['Danube', 'Rhine', 'Severn', 'Tagus']);
    expect(await page.isChecked('#checkbox')).toBe(false);
    expect(await page.$eval('details', (details) => details.open)).toBe(true);
    expect(await page.$eval('#strip', (strip) => strip.scrollLeft)).toBe(120);
    expect(await page.$eval('audio', (audio) => audio.currentTime)).toBe(1);

    await page.click('#focus');
    await page.waitForSelector('#text:focus');
    await page.click('#ask');
    await page.waitForSelector('dialog:modal');
    await page.keyboard.press('Escape');
    await page.click('#play');
    await readings().toMatchObject({ isAsking: false, isPlaying: false, seconds: 4 });
  });
});

test('the page keeps drawing frames only while the work is in a worker', async () => {
  const page = await open('worker');
  await page.waitForSelector('#in-page:enabled');
  // Clicks, and gives the number of frames until the drawing is done, and whether it has reached the last pixel.
  const draw = (button) =>
    page.$eval(button, async (element) => {
      const canvas = document.querySelector('canvas').getContext('2d');
      canvas.reset();
      element.click();
      let frames = 0;
      for (; element.matches(':disabled'); frames++) await new Promise(requestAnimationFrame);
      return { frames, isComplete: canvas.getImageData(719, 539, 1, 1).data[3] === 255 };
    });
  expect(await draw('#in-page')).toEqual({ frames: 0, isComplete: true });
  const inWorker = await draw('#in-worker');
  expect(inWorker.isComplete).toBe(true);
  expect(inWorker.frames).toBeGreaterThan(1);

  await open('numbers');
  await eventually(() => page.workers().length).toBe(0);
});

describe('the server', () => {
  function start(PORT) {
    const child = spawn(process.execPath, ['examples/server/start.js'], { env: { ...process.env, PORT } });
    onTestFinished(() => child.kill());
    return child;
  }

  test('prints its address on loopback', async () => {
    const [line] = await once(start('0').stdout, 'data');
    const [url] = String(line).match(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(await (await fetch(url)).text()).toContain('Elver gallery');
  });

  test('says why it cannot use PORT', async () => {
    const { port } = new URL(gallery.url);
    expect(await readAll(start(port).stderr)).toContain(`address already in use 127.0.0.1:${port}`);
    expect(await readAll(start('web').stderr)).toContain("PORT must be a number from 0 to 65535, but is 'web'");
  });

  test.each([
    ['primes/1.5', 400],
    ['names/%', 400],
    ['accounts', 400, { method: 'POST', body: '{' }],
    ['source/todo/missing.ts', 404],
    ['source/..%2Fpackage.json', 404],
    ['nothing', 404],
  ])('refuses /api/%s with %i', async (path, status, init = {}) => {
    expect((await fetch(`${gallery.url}api/${path}`, init)).status).toBe(status);
  });
});
