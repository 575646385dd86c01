import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';

// The built panel, in a page with a strict policy and styles that would wreck anything they could reach.

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const FILES = {
  '/': [
    'text/html',
    '<!doctype html><link rel="stylesheet" href="/page.css"><script type="module" src="/app.js"></script>',
  ],
  '/page.css': [
    'text/css',
    `* { color: red !important; font-size: 40px !important; letter-spacing: 9px !important }
     body { transform: scale(0.5); height: 3000px } body > *, aside, button { display: none !important }`,
  ],
  '/app.js': [
    'text/javascript',
    `import { PublishSubject } from '/dist/index.js';
     import { inspect } from '/dist/inspect/index.js';
     window.violations = [];
     addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
     window.inspector = inspect({ history: 50 });
     window.keys = new PublishSubject();
     window.clicks = new PublishSubject();
     window.typing = keys.debug('keys').subscribe();
     clicks.debug('clicks').subscribe();
     window.leak = () => keys.subscribe();
     for (const type of ['click', 'keydown', 'input']) addEventListener(type, (event) => clicks.onNext(event));`,
  ],
};

let server;
let browser;
let page;
let panel;
let errors;

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });
const stream = (label) => panel.locator('.stream', { has: page.locator('b', { hasText: label }) });
const marbles = (label) => stream(label).locator('.next text').allTextContents();
const press = (name) => panel.getByRole('button', { name }).click();

beforeAll(async () => {
  server = createServer(async ({ url }, response) => {
    const [type, body] = FILES[url] ?? ['text/javascript', url.startsWith('/dist/') ? await readFile(`.${url}`) : ''];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await chromium.launch(launchOptions());
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  panel = page.getByRole('complementary', { name: 'Elver inspector' });
  await stream('clicks').waitFor();
});

afterEach(async () => {
  expect([...errors, ...(await page.evaluate(() => violations))]).toEqual([]);
  await page.close();
});

test("keeps its own look and place, in light and dark and at a phone's width", async () => {
  const look = () =>
    panel.locator('.bar b').evaluate((title) => {
      const { color, fontSize, letterSpacing } = getComputedStyle(title);
      return { color, fontSize, letterSpacing };
    });
  expect(await look()).toEqual({ color: 'rgb(27, 31, 39)', fontSize: '13px', letterSpacing: 'normal' });
  expect(await panel.boundingBox()).toEqual({ x: 468, y: 188, width: 520, height: 600 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect((await look()).color).toBe('rgb(230, 233, 238)');
  await page.setViewportSize({ width: 320, height: 600 });
  await page.evaluate(() => keys.onNext('wide '.repeat(99)));
  await eventually(() => marbles('keys')).toHaveLength(1);
  expect(await panel.boundingBox()).toMatchObject({ x: 0, width: 320 });
  expect(await panel.locator('.body').evaluate((body) => body.scrollWidth)).toBeLessThanOrEqual(320);
});

test('shows elements as text, as they come', async () => {
  await page.evaluate(() => {
    keys.onNext('<img src=x>');
    keys.onNext(document.body);
  });
  await eventually(() => marbles('keys')).toEqual(['<img src=x>', '<body>']);
  await stream('keys').locator('summary').click();
  await eventually(() => stream('keys').locator('pre').textContent()).toMatch(/ms {2}<body>\n\d+ ms {2}<img src=x>$/);
  expect(await panel.locator('img').count()).toBe(0);
});

test('stays small under a flood, and shows the newest element', async () => {
  await page.evaluate(() => {
    console.log = () => {};
    for (let n = 0; n < 5000; n++) keys.onNext(n);
  });
  await eventually(() => stream('keys').locator('summary').textContent()).toBe('keys49995000 events, live');
  expect((await marbles('keys')).length).toBeLessThanOrEqual(50);
});

test('keeps marbles apart, and shows the whole value on hover and on focus', async () => {
  const note = `${'long '.repeat(80)}end`;
  const send = (from, to) =>
    page.evaluate(
      ([from, to, note]) => {
        for (let id = from; id < to; id++) keys.onNext({ id, a: { b: { c: { note } } } });
      },
      [from, to, note],
    );
  const whole = (id) => expect.stringContaining(`{id: ${id}, a: {b: {c: {note: '${note}'}}}}`);
  const nodes = stream('keys').locator('.next');
  const tooltips = () => panel.getByRole('tooltip').allTextContents();
  await send(0, 30);
  await nodes.first().waitFor();
  const boxes = await nodes.evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON()));
  expect(boxes.length).toBeGreaterThan(10);
  for (const [index, { left }] of boxes.slice(1).entries()) expect(left).toBeGreaterThan(boxes[index].right);
  expect(new Set(await marbles('keys'))).toEqual(new Set(['{…}']));
  expect(await stream('keys').locator('svg').textContent()).toContain(`+${30 - boxes.length}`);

  await nodes.last().hover();
  expect(await tooltips()).toEqual([whole(29)]);
  await page.mouse.move(0, 0);
  expect(await tooltips()).toEqual([]);

  await stream('keys').locator('summary').press('Tab');
  await page.keyboard.press('ArrowLeft');
  expect(await tooltips()).toEqual([whole(28)]);
  await send(30, 32);
  await eventually(() => nodes.last().getAttribute('aria-label')).toEqual(whole(31));
  await page.keyboard.press('ArrowLeft');
  expect(await tooltips()).toEqual([whole(27)]);
  await page.keyboard.press('Escape');
  expect(await tooltips()).toEqual([]);
});

test('lists live subscriptions and likely leaks by place', async () => {
  const places = () => panel.locator('summary b[title]').allTextContents();
  await eventually(places).toEqual([expect.stringMatching(/^app.js:8:/), expect.stringMatching(/^app.js:9:/)]);
  await page.evaluate(() => {
    typing.dispose();
    for (let count = 0; count < 12; count++) leak();
  });
  await eventually(places).toEqual([expect.stringMatching(/^app.js:9:/), expect.stringMatching(/^app.js:10:/)]);
  expect(await panel.locator('.leak').textContent()).toMatch(/^app.js:10:\d+12 subscriptions have piled up/);
});

test('filters, and pauses without losing events; the page hears none of it', async () => {
  await press('Pause');
  await page.evaluate(() => keys.onNext('meanwhile'));
  await panel.getByRole('searchbox', { name: 'Filter' }).pressSequentially('KEY');
  expect(await panel.locator('.stream b').allTextContents()).toEqual(['keys']);
  expect(await marbles('keys')).toEqual([]);
  await press('Resume');
  expect(await marbles('keys')).toEqual(['meanwhile']);
  expect(await page.evaluate(() => inspector.timelines()[1])).toMatchObject({ label: 'clicks', events: [] });
  expect(await page.evaluate(() => inspector.report())).toContain('2 live subscriptions');
});

test('folds away, survives a new body, and leaves when disposed', async () => {
  await press('Hide');
  expect((await panel.boundingBox()).height).toBeLessThan(60);
  await page.evaluate(() => document.body.replaceChildren());
  await press('Show');
  expect(await stream('keys').isVisible()).toBe(true);
  await page.evaluate(() => inspector.dispose());
  expect(await page.locator('elver-inspector').count()).toBe(0);
});
