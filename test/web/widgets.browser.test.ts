import { BehaviorRelay } from 'elver';
import { rx } from 'elver/web';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { takeReported } from '../support/reported.js';
import { bag, eventually, mount, mountFrame, record, settle, testWithCdp } from './support.js';

function bound(property, value) {
  const relay = new BehaviorRelay(value);
  property.bindTwoWay(relay).disposedBy(bag);
  return [relay, record(relay)];
}

test('submit fires for a valid form, which stays on the page', async () => {
  const form = mount('<form><input required name=method><button name=submit>Send</button></form>');
  const events = record(rx(form).submit);
  await userEvent.click(form[1]);
  await userEvent.type(form[0], 'a{Enter}');
  expect(events.map((event) => [event.defaultPrevented, event.submitter])).toEqual([[true, form[1]]]);
});

test('isOpen shows a dialog as a modal, and hears Escape and its form', async () => {
  const dialog = mount('<dialog><form method=dialog><button>Done</button></form></dialog>');
  const submissions = record(rx(dialog.firstChild).submit);
  const [relay, states] = bound(rx(dialog).isOpen, true);
  expect(dialog.matches(':modal')).toBe(true);
  await userEvent.keyboard('{Escape}');
  await eventually(() => relay.value).toBe(false);
  relay.accept(true);
  await userEvent.click(dialog.querySelector('button'));
  await eventually(() => states).toEqual([true, false, true, false]);
  expect(submissions).toHaveLength(1);
});

test('isOpen binds details without an echo, and hears a write that is undone at once', async () => {
  const details = mount('<details><summary>More</summary></details>');
  const [relay, states] = bound(rx(details).isOpen, false);
  await userEvent.click(details.firstChild);
  relay.accept(false);
  await settle();
  relay.accept(true);
  details.open = false;
  await eventually(() => states).toEqual([false, true, false, true, false]);
});

describe('media', () => {
  /** A minute of silence, as an 8 kHz WAV file. */
  function silence() {
    const length = 60 * 8000;
    const numbers = (...values) => Uint32Array.from(values);
    const format = numbers(16, 0x10001, 8000, 8000, 0x80001);
    const samples = new Uint8Array(length).fill(128);
    const parts = ['RIFF', numbers(36 + length), 'WAVEfmt ', format, 'data', numbers(length), samples];
    return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
  }

  test('isPlaying and currentTime bind both ways', async () => {
    const player = mount(`<video muted src="${silence()}"></video>`);
    await userEvent.click(player);
    await eventually(() => player.readyState).toBeGreaterThan(1);
    const [isPlaying, states] = bound(rx(player).isPlaying, false);
    const [time] = bound(rx(player).currentTime, 30);
    expect(player.currentTime).toBe(30);
    isPlaying.accept(true);
    await eventually(() => time.value).toBeGreaterThan(30);
    time.accept(59.9);
    await eventually(() => states).toEqual([false, true, false]);
  });

  test('a refusal to play is reported and reaches the model; a quick pause is neither', async () => {
    const player = mount(`<video muted src="${silence()}"></video>`);
    const [relay, states] = bound(rx(player).isPlaying, true);
    relay.accept(false);
    await settle();
    vi.spyOn(player, 'play').mockRejectedValue(new DOMException('No gesture yet', 'NotAllowedError'));
    relay.accept(true);
    await eventually(() => states).toEqual([true, false, true, false]);
    expect(takeReported()).toMatchObject([{ name: 'NotAllowedError' }]);
  });
});

describe('the page', () => {
  test('matchMedia follows the size of a window', async () => {
    const frame = await mountFrame('<p></p>');
    const states = record(rx(frame.contentWindow).matchMedia('(width < 200px)'));
    await settle();
    frame.width = 100;
    await eventually(() => states).toEqual([false, true]);
    bag.clear();
  });

  test('location follows writes, links and going back', async () => {
    const { href } = location;
    onTestFinished(() => history.replaceState(null, '', href));
    const hashes = record(rx(document).location.map(({ hash }) => hash));
    rx(window).location.onNext(new URL('#one', href));
    rx(window).location.onNext(new URL('#one', href));
    await userEvent.click(mount('<a href="#two">Two</a>'));
    await eventually(() => hashes).toEqual(['', '#one', '#two']);
    history.back();
    await eventually(() => hashes).toEqual(['', '#one', '#two', '#one']);
  });

  test.each([
    ['isVisible', document, 'visibilityState', 'hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
    ['isOnline', navigator, 'onLine', false, () => window.dispatchEvent(new Event('offline'))],
  ])('%s reads the page afresh at each event', (member, owner, key, value, announce) => {
    const states = [record(rx(window)[member]), record(rx(document)[member])];
    vi.spyOn(owner, key, 'get').mockReturnValue(value);
    announce();
    announce();
    for (const each of states) expect(each).toEqual([true, false]);
  });

  testWithCdp('geolocation follows the device, and fails when it is refused', async () => {
    const { browserContextId } = (await cdp().send('Target.getTargetInfo')).targetInfo;
    const permit = (setting) =>
      cdp().send('Browser.setPermission', { permission: { name: 'geolocation' }, setting, browserContextId });
    const moveTo = (latitude) =>
      cdp().send('Emulation.setGeolocationOverride', { latitude, longitude: 0, accuracy: 1 });
    const clearWatch = vi.spyOn(navigator.geolocation, 'clearWatch');
    await permit('granted');
    await moveTo(10);
    const latitudes = record(rx(window).geolocation.map(({ coords }) => coords.latitude));
    await eventually(() => latitudes).toEqual([10]);
    await moveTo(20);
    await eventually(() => latitudes).toEqual([10, 20]);
    bag.clear();
    expect(clearWatch).toHaveBeenCalledOnce();
    await permit('denied');
    await expect(rx(window).geolocation.first().value()).rejects.toMatchObject({ code: 1 });
  });
});
