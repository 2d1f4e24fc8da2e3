import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Runs a server in a process of its own until the test ends, and gives the URL that it prints. */
export function serveByNode(...args: string[]) {
  const child = spawn(process.execPath, args, { env: { ...process.env, PORT: '0' } });
  const ended = once(child, 'exit');
  onTestFinished(async () => void (child.kill(), await ended));
  let output = '';
  return new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        const [url] = /http:\/\/\S+(?=\n)/.exec((output += text)) ?? [];
        if (url) resolve(url);
      });
    }
    void ended.then(() => reject(new Error(`The server ended: ${output}`)));
  });
}
