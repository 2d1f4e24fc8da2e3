import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { AppOptions } from '../../src/index.js';
import { selectEverywhere } from '../../src/core/selector.js';
import { launchChromium } from './chromium.js';
import type { Files } from './pages.js';
import { serve } from './server.js';
import { keepRealFrames, settled } from './waiting.js';

export { afterFrame, settled } from './waiting.js';

const HOUR = 3_600_000;

/** One for each worker. Playwright ends it when the worker exits. */
let launched: Promise<Browser> | undefined;

/** A browser tab that closes when the test ends. Whatever it logs as an error is in `problems`. */
export async function newTab(options: BrowserContextOptions = {}) {
  launched ??= launchChromium();
  const context = await (await launched).newContext({ locale: 'en-US', reducedMotion: 'reduce', ...options });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(20_000);
  await keepRealFrames(context);
  const page = await context.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (line) => line.type() === 'error' && problems.push(line.text()));
  return { page, context, problems };
}

export interface VisitOptions {
  path?: string;
  settings?: AppOptions;
  browser?: BrowserContextOptions;
  /** Milliseconds that each WebSocket message takes, each way. */
  latency?: number;
  /** Refuses WebSocket, so that the page uses HTTP. */
  http?: boolean;
  /** By default, an error in the browser's console or the server's log fails the test. */
  allowErrors?: boolean;
}

/** Serves the files, and opens index.zul (or `path`) in Chromium. */
export async function visit(files: Files | string | null, options: VisitOptions = {}) {
  const server = await serve(files, options.settings);
  const tab = await newTab(options.browser);
  const { page } = tab;
  if (options.http) await tab.context.routeWebSocket(/./, (socket) => socket.close());
  let answersMayPass: Promise<unknown> = Promise.resolve();
  if (options.latency) {
    await page.routeWebSocket(/./, (browserSide) => {
      const serverSide = browserSide.connectToServer();
      browserSide.onMessage((message) => setTimeout(() => serverSide.send(message), options.latency));
      serverSide.onMessage((message) =>
        setTimeout(() => answersMayPass.then(() => browserSide.send(message)), options.latency),
      );
    });
  }
  if (!options.allowErrors) onTestFinished(() => expect([...tab.problems, ...server.errors()]).toEqual([]));
  const response = await page.goto(server.url + (options.path ?? ''));
  if (!response?.ok()) throw new Error(`The page did not load: ${server.errors().join('\n')}`);
  await settled(page);

  const desktop = () => server.desktops.at(-1)!;
  /** The server's component. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a selector does not tell the class
  const find = (selector: string): any => selectEverywhere(desktop().roots, selector).next().value ?? null;
  let changes = 0;
  /** Runs code on the server, and waits until the browser shows its changes. It uses the document's title. */
  async function change(work: () => unknown) {
    const mark = `change ${++changes}`;
    await desktop().run(async () => {
      await work();
      desktop().firstPage.title = mark;
    });
    await page.waitForFunction((title) => document.title === title, mark, { polling: 2 });
  }
  return {
    ...server,
    ...tab,
    find,
    desktop,
    /** The root element of the component that matches a component selector. */
    at: (selector: string) => page.locator(`[id="${find(selector).uuid}"]`),
    settled: () => settled(page),
    change,
    /** With `latency`: no answer reaches the browser until the user has done this, however long it takes. */
    async beforeAnyAnswer(act: () => Promise<unknown>) {
      await (answersMayPass = act());
    },
    /** Stops the page's timers until `page.clock` moves them. */
    async stopClock() {
      // Until the server's first answer the engine has a real timer, which a false clock could not clear.
      await change(() => {});
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + HOUR);
    },
  };
}

/** What axe finds wrong. The rules about a whole page's landmarks and headings are the application's to meet. */
export async function accessibilityProblems(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const off = { enabled: false };
  const options = {
    rules: { region: off, 'landmark-one-main': off, 'page-has-heading-one': off },
    resultTypes: ['violations'],
    iframes: false,
  };
  const violations: axe.Result[] = await page.evaluate(
    `axe.run(${JSON.stringify(options)}).then((results) => results.violations)`,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
}
