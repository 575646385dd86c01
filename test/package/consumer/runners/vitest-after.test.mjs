import * as elver from 'elver';
import * as testing from 'elver/testing';
import testTimers from './timers-suite.js';

testTimers(vi, elver, testing);
