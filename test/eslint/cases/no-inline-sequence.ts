import { BehaviorRelay, Driver, type Observable } from 'elver';
import { pairwise } from 'elver/extras';
import { useValue as useLatest, useValue, useViewModel } from 'elver/react';
import { useValue as useVueValue } from 'elver/vue';
import { rx } from 'elver/web';
import { useMemo, useRef, useState } from 'react';
import { driver, flag, load, optional, relay } from './values.js';

declare const byName: Map<string, Driver<number>>;
declare function relayFor(name: string): BehaviorRelay<number>;
declare function getStore(): { count: Driver<number> };
declare function useCount(): Driver<number>;
const outside = driver.map(String);
const getOutside = () => outside;
const store = {
  count: driver,
  getCount() {
    return this.count;
  },
  getText() {
    return this.count.map(String);
  },
};

export function Inline() {
  useValue(driver.map(String)); // ✗
  useLatest(relay.asDriver(), 0); // ✗
  useValue(driver.pipe(pairwise())); // ✗
  useValue(Driver.interval(100)); // ✗
  useValue(load(1)); // ✗
  useValue(new BehaviorRelay(1)); // ✗
  useValue(rx(window).isOnline); // ✗
  useValue(flag ? driver : driver.skip(1)); // ✗
  useValue(optional ?? Driver.just(1)); // ✗
  useValue(useCount().map(String)); // ✗
  useValue(store.getText()); // ✗
  const local = driver.map(String);
  useValue(local); // ✗
}

export function Stable({ source }: { source: Observable<number> }) {
  useValue(source);
  useValue(outside);
  useValue(flag ? driver : relay);
  useValue(useMemo(() => driver.map(String), []));
  useValue(useRef(driver).current);
  useValue(useCount());
  useValue(byName.get('a') as Driver<number>);
  useValue(relayFor('a'));
  useValue(getStore().count);
  useValue(getOutside());
  useValue(store.getCount());
  const model = useViewModel(() => ({ text: driver.map(String) }));
  useValue(model.text);
  const [kept] = useState(() => driver.map(String));
  useValue(kept, String(1));
  useVueValue(driver.map(String));
}
