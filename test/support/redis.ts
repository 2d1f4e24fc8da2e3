import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A Redis of the test's own, which keeps nothing on disk. */
export async function startRedis(knownPort?: number) {
  const port = knownPort ?? (await freePort());
  const server = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  onTestFinished(() => void server.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    server.on('error', () =>
      reject(
        new Error(
          'The tests need redis-server on the PATH (apt-get install redis-server, or brew install redis).',
        ),
      ),
    );
    server.on('exit', () => reject(new Error('redis-server stopped at once.')));
    server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(null));
  });
  const stop = async () => void (server.kill('SIGKILL') && (await once(server, 'exit')));
  return { url: `redis://127.0.0.1:${port}`, port, stop };
}
