import { MainScheduler, Observable } from 'elver';
import { audit, batchBy, cache, groupByUntil, rateLimit, retryWithBackoff, shareWithGrace } from 'elver/extras';
import { flag, lookalike, numbers } from './values.js';

const PAUSE = 0.3;
const TIMES = { pause: 0.3 } as const;

void numbers.debounce(0.3); // ✗
void numbers.delay(0.57); // ✗
void numbers.delay(PAUSE); // ✗
void numbers.delaySubscription(TIMES.pause); // ✗
void numbers.throttle(flag ? 0.5 : 0); // ✗
void numbers.timeout(0.5).takeFor(0.5).skipFor(0.5); // ✗ ✗ ✗
void numbers.buffer({ timeSpan: 0.5, count: 2 }); // ✗
void numbers.window({ timeSpan: PAUSE, count: 2 }); // ✗
void Observable.interval(0.1); // ✗
void Observable.timer(0.1, { period: 0.2 }); // ✗ ✗
void MainScheduler.instance.scheduleRelative(0.1, () => {}); // ✗
audit(0.2); // ✗
batchBy({ maxWait: 0.2 }); // ✗
cache({ ttl: 0.2 }); // ✗
groupByUntil(String, 0.2); // ✗
rateLimit({ count: 1, per: 0.2 }); // ✗
shareWithGrace(0.2); // ✗
retryWithBackoff({ delay: 0.5, maxDelay: 0.9, jitter: 0.5, factor: 0.5 }); // ✗ ✗
const backoff = { delay: 0.5 }; // ✗
retryWithBackoff(backoff);

void numbers.debounce(0).delay(1).throttle(16.7);
void numbers.debounce(0.3 * 1000);
void numbers.startWith(0.5).scan(0.5, Math.max);
void Observable.just({ delay: 0.5 });
void Observable.range(0.5, 2);
lookalike.debounce(0.3);
void numbers.debounce(1 / 60); // ✗
void numbers.debounce(1000 / 60);
