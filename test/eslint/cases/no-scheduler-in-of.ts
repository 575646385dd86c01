import { Driver, MainScheduler, Observable, type Scheduler } from 'elver';
import { TestScheduler } from 'elver/testing';
import { Lookalike } from './values.js';

declare const scheduler: Scheduler;
const { of } = Observable;

void Observable.of(1, 2, MainScheduler.instance); // ✗
void Driver.of('a', new TestScheduler()); // ✗
void Observable.of(scheduler); // ✗
void of(1, scheduler); // ✗

void Observable.of(1, 2);
void Observable.of({ schedule: 'weekly' });
void Observable.of(MainScheduler.instance, MainScheduler.asyncInstance);
void Observable.just(1, scheduler);
void Observable.from([1, 2], scheduler);
Lookalike.of(1, scheduler);
Array.of<unknown>(1, scheduler);
