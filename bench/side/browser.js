// What a user waits for in Chromium. Each visit has a new profile, and so an empty cache.
/* global document, MutationObserver, requestAnimationFrame */
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../../test/support/chromium.js';
import { median, times } from './measuring.js';
import { PAGES } from './pages.js';

const VISITS = Number(process.env.VISITS ?? 7);
const CLICKS = 9;
const PAUSE_MS = 100;
const SLOW_LINE = { offline: false, latency: 40, downloadThroughput: 1.25e6, uploadThroughput: 1.25e6 };

/** Runs in the page before its own scripts. */
function watch(loaded) {
  const shows = (texts) => texts.every((text) => document.body?.innerText.includes(text));

  globalThis.painted = new Promise((resolve) => {
    const onFrame = () => {
      if (!shows(loaded)) return requestAnimationFrame(onFrame);
      // A message that is posted during a frame arrives once that frame is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    };
    requestAnimationFrame(onFrame);
  });

  // Reading `innerText` makes the browser lay the page out, so that is included.
  globalThis.awaitClick = (texts) => {
    let clickedAt;
    globalThis.addEventListener('click', () => (clickedAt = performance.now()), {
      capture: true,
      once: true,
    });
    globalThis.shown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!texts.every((text) => document.body.textContent.includes(text)) || !shows(texts)) return;
        observer.disconnect();
        resolve(performance.now() - clickedAt);
      });
      observer.observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });
  };
}

async function visit(browser, server, name, line) {
  const context = await browser.newContext({ locale: 'en-US' });
  const page = await context.newPage();
  const network = await context.newCDPSession(page);
  let bytes = 0;
  network.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  await network.send('Network.enable');
  if (line) await network.send('Network.emulateNetworkConditions', line);
  await page.addInitScript(watch, server.name === 'floor' ? ['clicks: 0'] : PAGES[name].loaded);
  await page.goto(`${server.origin}/${name}.zul`, { waitUntil: 'commit' });
  const painted = await page.evaluate(() => globalThis.painted);
  await page.waitForLoadState('networkidle');
  return { page, painted, kilobytes: bytes / 1000, close: () => context.close() };
}

const byMouse = (page) => page.click('.go');
/** After real input, Chromium holds back a socket's messages until its next frame. A script's click has no such wait. */
const byScript = (page) => page.evaluate(() => document.querySelector('.go').click());

/** The median wait of so many clicks, which follow `earlier` ones. */
async function clicks(page, name, click, count, earlier = 0) {
  const waits = await times(count, async (index) => {
    await page.evaluate((texts) => globalThis.awaitClick(texts), PAGES[name].clicked(earlier + index + 1));
    // A user does not click again within a frame or two.
    await sleep(PAUSE_MS);
    await click(page);
    return page.evaluate(() => globalThis.shown);
  });
  return median(waits);
}

async function measureVisit(browser, server, name) {
  const { page, painted, kilobytes, close } = await visit(browser, server, name, null);
  const figures =
    name === 'fill' ? { shown: await clicks(page, name, byMouse, 1) } : { painted, bytes: kilobytes };
  if (name === 'form') {
    figures.shown = await clicks(page, name, byMouse, CLICKS);
    figures.shownByScript = await clicks(page, name, byScript, CLICKS, CLICKS);
  }
  await close();
  if (name === 'fill') return figures;
  const slow = await visit(browser, server, name, SLOW_LINE);
  await slow.close();
  return { ...figures, paintedSlowly: slow.painted };
}

export async function measureBrowser(servers, results) {
  const browser = await launchChromium();
  // The first round only warms up the browser and the servers' files.
  for (let round = 0; round <= VISITS; round++) {
    for (const name of Object.keys(PAGES)) {
      for (const server of servers.filter(({ pages }) => pages.includes(name))) {
        const figures = await measureVisit(browser, server, name);
        if (round === 0) continue;
        for (const [measure, value] of Object.entries(figures))
          results.add(measure, name, server.name, value);
      }
    }
  }
  console.log(`Chromium ${browser.version()}`);
  await browser.close();
}
