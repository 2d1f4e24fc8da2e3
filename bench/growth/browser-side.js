// A page in Chromium. Its time is that of the tab's main thread: script, style, layout, paint and garbage collection.
import assert from 'node:assert/strict';
import { TEXT, textsIn } from './texts.js';

/* global document, requestAnimationFrame, MutationObserver */

/** Resolves after the frame that follows a change of the title, which the server sets last. */
function paintedWith(title) {
  return new Promise((resolve) => {
    const look = () => document.title === title && requestAnimationFrame(() => setTimeout(resolve));
    new MutationObserver((_, observer) => look() && observer.disconnect()).observe(document.head, {
      subtree: true,
      childList: true,
    });
    look();
  });
}

async function clickAndPaint({ button, label, clicks }) {
  const count = document.getElementById(label);
  for (let click = 0; click < clicks; click++) {
    const expected = String(Number(count.textContent) + 1);
    document.getElementById(button).click();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(count, { subtree: true, characterData: true });
    });
    if (count.textContent !== expected) throw new Error(`${count.textContent} is not ${expected}.`);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

export async function openInBrowser(site, browser) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error));
  await page.goto(site.url);
  await page.waitForSelector('.z-ready', { state: 'attached' });
  const parts = site.latest();
  const { desktop } = parts;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  let turns = 0;

  async function threadMilliseconds() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  }

  async function threadTimeOf(work) {
    const start = await threadMilliseconds();
    await work();
    const time = (await threadMilliseconds()) - start;
    assert.deepEqual(problems, []);
    return time;
  }

  return {
    ...parts,

    async time({ name, run }) {
      const title = `Turn ${++turns}`;
      const time = await threadTimeOf(async () => {
        await desktop.run(() => {
          run();
          desktop.firstPage.title = title;
        });
        await page.evaluate(paintedWith, title);
      });
      for (const holder of [parts.here, parts.there]) {
        const shown = await page.evaluate((id) => document.getElementById(id).textContent, holder.uuid);
        assert.equal((shown.match(TEXT) ?? []).join(), textsIn(holder).join(), `${name} shows wrongly`);
      }
      return time;
    },

    timeClicks: (clicks) =>
      threadTimeOf(() =>
        page.evaluate(clickAndPaint, { button: parts.add.uuid, label: parts.count.uuid, clicks }),
      ),

    /** The script's objects, and the DOM with its styles and layout. */
    async heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    },

    async close() {
      await page.close();
      desktop.destroy();
    },
  };
}
