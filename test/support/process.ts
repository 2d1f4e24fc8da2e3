import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const CLI = join(import.meta.dirname, '../../dist/cli.js');

/** Runs `zelkova start` on loopback until the test ends. */
export async function startProcess(root: string, args: string[] = [], nodeArgs: string[] = []) {
  const port = args.includes('--port') ? [] : ['--port', '0'];
  const child = spawn(process.execPath, [
    ...nodeArgs,
    CLI,
    'start',
    root,
    '--host',
    '127.0.0.1',
    ...port,
    ...args,
  ]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const exited = once(child, 'exit');
  const started = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(log))),
  ]);
  const url = /http:\S+/.exec(String(started))![0];
  return {
    url,
    port: Number(new URL(url).port),
    child,
    log: () => log,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
