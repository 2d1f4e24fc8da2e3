// Plain JavaScript, so that the benchmarks can use it too.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Chromium draws parts of each window with renderers of their own, which triples the cost of a tab. */
const WINDOW_PARTS = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];
/** The flag replaces Playwright's own, so what the tests need of that is repeated. */
const DISTURBING = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'Translate',
];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  `--disable-features=${[...WINDOW_PARTS, ...DISTURBING].join()}`,
];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = [process.env.CHROMIUM ?? '', ...onPath, MAC, chromium.executablePath()].find(existsSync);
  if (found) return found;
  throw new Error(
    'Chromium is needed. Install it (apt-get install chromium, or npx playwright-core install chromium), or set CHROMIUM to its path.',
  );
}

export const launchChromium = () => chromium.launch({ executablePath: findChromium(), args: FLAGS });
