import { attempt } from './attempt.js';
import './global.js';

// The way in for whatever runs a page's own scripts. Importing it brings the globals `zk` and `zAu`.

export { compile, createScript, runScript } from '../scripts.js';

/** It gives a promise if the next one has to wait for it. */
type Job = () => unknown;

const waiting: Job[] = [];
const deferred: Job[] = [];
let isRunning = false;

/** Runs what is in line, as far as it can without waiting for a file. */
export function runLine(): void {
  for (let job: Job | undefined; !isRunning && (job = waiting.shift() ?? deferred.shift());) {
    let loading: unknown;
    isRunning = true;
    attempt(() => (loading = job()));
    if (loading instanceof Promise) {
      return void loading.then(() => {
        isRunning = false;
        runLine();
      });
    }
    isRunning = false;
  }
}

/** As on a page that the browser parses, each script waits for those before it, and a deferred one for all others. */
export function inLine(job: Job, defer = false): void {
  (defer ? deferred : waiting).push(job);
  // By then the other scripts of this update have their places.
  queueMicrotask(runLine);
}

/** Starts a script that has a file. The browser reports one that fails, and the scripts after it still run. */
export function loadScript(script: HTMLScriptElement): Promise<unknown> {
  document.head.append(script);
  return new Promise((done) => (script.onload = script.onerror = done));
}
