require('./timers-suite.js')(jest, require('elver'), require('elver/testing'));
