import * as elver from 'elver';
import { Action, ActivityIndicator, derived } from 'elver/extras';
import { TestScheduler } from 'elver/testing';
import { IdleScheduler, rx, webSocket } from 'elver/web';
import { connect } from 'elver/worker';
import { expect, test, vi } from 'vitest';
import { reactive, readonly, ref, watchEffect } from 'vue';
import { probe } from './probe.js';

const { BehaviorRelay, Observable, MainScheduler, CurrentThreadScheduler } = elver;

test('Vue makes no Elver object reactive', () => {
  const relay = new BehaviorRelay(0);
  const made = Object.keys(elver).filter((name) =>
    /(Relay|Subject|Bag|(Serial|Boolean|Composite)Disposable)$/.test(name),
  );
  const objects = [
    ...made.map((name) => new elver[name]()),
    ...['Observable', 'Single', 'Maybe', 'Completable', 'Infallible', 'Driver', 'Signal'].map((name) =>
      elver[name].never(),
    ),
    ...[relay.publish(), derived([relay], String), new ActivityIndicator(), new Action(Observable.just)],
    ...[Observable.empty().subscribe(), new elver.AnyObserver(() => {}), rx({ name: '' }).name, rx(relay)],
    ...[MainScheduler.asyncInstance, CurrentThreadScheduler.instance, IdleScheduler.instance, new TestScheduler()],
    ...[relay.values(), webSocket('/chat'), connect({ postMessage() {}, terminate() {}, addEventListener() {} })],
  ];
  for (const [index, object] of objects.entries()) {
    const seen = [reactive({ object }).object, readonly({ object }).object, ref(object).value];
    expect(
      seen.every((each) => each === object),
      `object ${index}`,
    ).toBe(true);
  }
  objects.at(-3).return();
});

test('a Driver in reactive state reconnects, however it was reached', () => {
  const relay = new BehaviorRelay(1);
  const { source, counts } = probe(relay);
  const driver = source.asDriver();
  const state = reactive({ driver });
  for (const subscription of [state.driver.drive(), driver.drive()]) subscription.dispose();
  relay.accept(2);
  const heard = [];
  state.driver.drive((n) => heard.push(n)).dispose();
  expect([heard, counts]).toEqual([[2], { started: 2, live: 0 }]);
});

test("an effect that feeds a relay does not track the relay's insides", () => {
  const state = reactive({ relay: new BehaviorRelay(0), count: 1 });
  const effect = vi.fn(() => state.relay.accept(state.count));
  const stop = watchEffect(effect, { flush: 'sync' });
  state.relay.subscribe().dispose();
  state.relay.accept(5);
  expect([effect.mock.calls.length, state.relay.value]).toEqual([1, 5]);
  stop();
});
