import { expect, test } from '@jest/globals';
import { testMatchers } from './suite.js';

testMatchers(test, expect);
