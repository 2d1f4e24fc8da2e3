// Measures one side, in a process that index.js starts.
import { launchChromium } from '../../test/support/chromium.js';
import { openInBrowser } from './browser-side.js';
import { measureSubject } from './measure.js';
import { measureOneValue } from './one-value.js';
import { openOnServer } from './server-side.js';
import { serve } from './site.js';
import { SUBJECTS } from './subjects.js';
import { printGrowth, printOneValue } from './tables.js';

const [side, pattern] = process.argv.slice(2);
const wanted = new RegExp(pattern, 'i');
const site = await serve();
const browser = side === 'browser' ? await launchChromium() : null;
const open = () => (browser ? openInBrowser(site, browser) : openOnServer(site));

try {
  const subjects = SUBJECTS.filter((one) => one[side] && wanted.test(one.name));
  if (subjects.length > 0)
    await printGrowth(side, subjects, (subject) => measureSubject(side, open, subject));
  if (wanted.test('one value')) printOneValue(side, await measureOneValue(side, open));
} finally {
  await browser?.close();
  await site.close();
}
