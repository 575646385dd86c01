import '@angular/compiler';
import { AsyncPipe } from '@angular/common';
import { Component, provideZonelessChangeDetection } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { bootstrapApplication } from '@angular/platform-browser';
import { BehaviorRelay, PublishSubject, Single } from 'elver';
import { expect, test } from 'vitest';
import { probe } from './probe.js';

test('the async pipe and toSignal follow sequences, and dispose them with the component', async () => {
  const relay = new BehaviorRelay(1);
  const { source, counts } = probe(relay);
  const subject = new PublishSubject();
  let page;
  const Page = Component({
    selector: 'test-page',
    imports: [AsyncPipe],
    template: '{{ relay | async }} {{ driver | async }} {{ single | async }} {{ current() }} {{ later() }}',
  })(
    class {
      relay = relay;
      driver = source.asDriver().map((n) => 10 * n);
      single = Single.just('once');
      current = toSignal(source, { requireSync: true });
      later = toSignal(subject, { initialValue: 'initial' });

      constructor() {
        page = this;
      }
    },
  );
  const host = document.body.appendChild(document.createElement('test-page'));
  const app = await bootstrapApplication(Page, { providers: [provideZonelessChangeDetection()] });
  expect(host.textContent).toBe('1 10 once 1 initial');

  relay.accept(2);
  subject.onNext('next');
  await app.whenStable();
  expect(host.textContent).toBe('2 20 once 2 next');

  subject.onError(new Error('offline'));
  expect(page.later).toThrow('offline');
  app.destroy();
  expect(counts).toEqual({ started: 2, live: 0 });
});
