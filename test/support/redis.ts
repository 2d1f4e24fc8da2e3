import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

const MISSING =
  'The tests need redis-server on the PATH (apt-get install redis-server, or brew install redis).';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Gives null if it stops at once, as it does on a port that is taken. */
function launch(port: number) {
  const server = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  onTestFinished(() => void server.kill('SIGKILL'));
  let output = '';
  return new Promise<typeof server | null>((resolve, reject) => {
    server.on('error', () => reject(new Error(MISSING)));
    server.on('exit', () => resolve(null));
    server.stdout.on('data', (text) => /Ready to accept/.test((output += text)) && resolve(server));
  });
}

/** A Redis of the test's own, which keeps nothing on disk. */
export async function startRedis(knownPort?: number) {
  // Another test may take the free port first.
  for (let tries = 0; tries < 3; tries++) {
    const port = knownPort ?? (await freePort());
    const server = await launch(port);
    if (!server) continue;
    const stop = async () => void (server.kill('SIGKILL') && (await once(server, 'exit')));
    return { url: `redis://127.0.0.1:${port}`, port, stop };
  }
  throw new Error('redis-server stopped at once.');
}
