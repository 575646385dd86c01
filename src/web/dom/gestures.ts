import { Disposables } from '../../disposables/containers.js';
import type { Resource } from '../../kernel/sink.js';
import { noop } from '../../kernel/values.js';
import { Alarm } from '../../schedulers/alarm.js';
import type { Scheduler } from '../../schedulers/scheduler.js';
import type { Stop } from '../feeds.js';
import { Leases } from '../leases.js';
import type { Pan, Point } from './geometry.js';
import { bare } from './kinds.js';
import { listen } from './listen.js';
import { lendStyle } from './styles.js';

/** How far a pointer may stray, in pixels, and still be at rest. */
const SLOP = 8;
const LONG_PRESS_MS = 500;
/** A pan's velocity is its average over this long. */
const VELOCITY_WINDOW_MS = 100;

/** Hears the rest of one press: each `pointermove`, and then `pointerup` or `pointercancel`. */
type PressListener = (event: PointerEvent) => void;

export function onPan(element: Element, send: (pan: Pan) => void): Stop {
  const stop = onPress(element, (down) => {
    let recent = [down];
    let latest = down;
    let hasBegun = false;
    const step = (state: Pan['state']): void => {
      const seconds = (latest.timeStamp - recent[0].timeStamp) / 1000;
      const { x, y } = displacement(recent[0], latest);
      const velocity = seconds > 0 ? { x: x / seconds, y: y / seconds } : { x: 0, y: 0 };
      send({ state, location: locationOf(latest), translation: displacement(down, latest), velocity });
    };
    return (event) => {
      // A cancellation has no position of its own.
      if (event.type !== 'pointercancel') latest = event;
      recent = [...recent.filter(({ timeStamp }) => latest.timeStamp - timeStamp <= VELOCITY_WINDOW_MS), latest];
      if (hasBegun) step(event.type === 'pointermove' ? 'changed' : event.type === 'pointerup' ? 'ended' : 'cancelled');
      else if (event.type === 'pointermove' && hasStrayed(down, event)) {
        hasBegun = true;
        // Only now, so that a mere tap still reaches the child under it. A scripted pointer cannot be captured.
        if (event.isTrusted && bare(element).isConnected) bare(element).setPointerCapture(event.pointerId);
        step('began');
      }
    };
  });
  return Disposables.create(stop, claimedDrags.acquire(element));
}

export function onLongPress(element: Element, scheduler: Scheduler, send: (location: Point) => void): Stop {
  let location: Point;
  const alarm = new Alarm(scheduler, () => send(location));
  const stop = onPress(element, (down) => {
    location = locationOf(down);
    alarm.set(LONG_PRESS_MS);
    return (event) => {
      if (event.type !== 'pointermove' || hasStrayed(down, event)) alarm.cancel();
    };
  });
  return Disposables.create(stop, alarm);
}

/** Follows each press of the main button or first finger on `element`, wherever it goes from there. */
function onPress(element: Element, begin: (down: PointerEvent) => PressListener): () => void {
  let stopFollowing = noop;
  const stopListening = listen<PointerEvent>(element, ['pointerdown'], (down) => {
    if (down.button !== 0 || (down.isTrusted && !down.isPrimary)) return;
    stopFollowing();
    const listener = begin(down);
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      if (event.type !== 'pointermove') stopFollowing();
      listener(event);
    };
    stopFollowing = listen(bare(element).ownerDocument, ['pointermove', 'pointerup', 'pointercancel'], follow, true);
  });
  return () => {
    stopListening();
    stopFollowing();
  };
}

/** Left to itself, the browser would answer a drag by scrolling the page, selecting text or carrying an image off. */
const claimedDrags = /* @__PURE__ */ new Leases(
  (element: Element): Resource =>
    Disposables.create(
      listen(element, ['dragstart'], (event) => event.preventDefault()),
      ...['touch-action', 'user-select', '-webkit-user-select'].map((name) => lendStyle(element, name, 'none')),
    ),
);

function locationOf(event: PointerEvent): Point {
  return { x: event.clientX, y: event.clientY };
}

function displacement(from: PointerEvent, to: PointerEvent): Point {
  return { x: to.clientX - from.clientX, y: to.clientY - from.clientY };
}

function hasStrayed(from: PointerEvent, to: PointerEvent): boolean {
  const { x, y } = displacement(from, to);
  return Math.hypot(x, y) > SLOP;
}
