import type { BrowserContext, Page } from 'playwright-core';

// Waiting for the browser by its real signals. A test may stop the page's clock or frames, but not these.

declare global {
  /** Resolves after the next frame, and the timers that were due by then. */
  function afterRealFrame(): Promise<void>;
}

export async function keepRealFrames(context: BrowserContext) {
  await context.addInitScript(() => {
    const [frame, later] = [requestAnimationFrame, setTimeout];
    globalThis.afterRealFrame = () => new Promise((resolve) => frame(() => later(resolve)));
  });
}

/** Touches, scrolling and changes of size reach the page with a frame, and timers may wait for one after input. */
export const afterFrame = (page: Page) => page.evaluate(() => afterRealFrame());

/** Resolves when the server has finished every event, and the views have measured and drawn the result. */
export async function settled(page: Page) {
  await page.waitForFunction(async () => {
    // A view hears of its size in one frame, and acts on it in the next.
    for (let idleChecks = 0; ; await afterRealFrame()) {
      idleChecks = document.documentElement?.matches('.z-ready:not(.z-busy)') ? idleChecks + 1 : 0;
      if (idleChecks > 2) return true;
    }
  });
}
