import { expect, test } from 'vitest';
import './examples/starting.js';
import './examples/markup.js';
import './examples/code.js';
import './examples/widgets.js';
import './examples/browser.js';
import './examples/serving.js';
import { untested } from './example.js';

// The parts are one test file, so that it can tell what none of them has run.

test('every example of the manual has a test in test/manual/examples', () => {
  expect(untested().map(({ place }) => place)).toEqual([]);
});
