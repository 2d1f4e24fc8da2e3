// The three servers, each as a process of its own on loopback.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { exchange } from './http.js';
import { FloorVisitor, ZelkovaVisitor, ZkVisitor } from './visitors.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PAGES_FOLDER = path('../pages');
const running = new Set();

export const scratch = mkdtempSync(join(tmpdir(), 'zelkova-bench-'));
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

/** Starts a program, and waits until it prints something that matches. */
export function launch(command, args, pattern, stdio = ['ignore', 'pipe', 'inherit']) {
  const child = spawn(command, args, { stdio });
  running.add(child);
  const stop = async () => {
    if (running.delete(child) && child.kill('SIGKILL')) await once(child, 'exit');
  };
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      const match = pattern.exec((output += chunk));
      if (match) resolve({ child, stop, found: match[0] });
    });
    child.on('error', reject).on('exit', () => reject(new Error(`${command} ended: ${output}`)));
  });
}

const ORIGIN = /http:\/\/127\.0\.0\.1:\d+(?=\D)/;

async function startNode(Visitor, args) {
  const flags = [
    '--expose-gc',
    '--import',
    path('./usage.js'),
    ...(process.env.NODE_FLAGS?.split(' ') ?? []),
  ];
  const stdio = ['ignore', 'pipe', 'inherit', 'ipc'];
  const { child, stop, found: origin } = await launch(process.execPath, [...flags, ...args], ORIGIN, stdio);
  const usage = async ({ collect = false } = {}) => {
    child.send({ collect });
    return (await once(child, 'message'))[0];
  };
  return { origin, stop, usage, visit: (page, cookie) => new Visitor(origin, page).load(cookie) };
}

export const zelkova = {
  name: 'Zelkova',
  pages: ['form', 'bound', 'fill'],
  start({ store = 'memory' } = {}) {
    const options = ['--port', '0', '--host', '127.0.0.1', '--store', store];
    return startNode(ZelkovaVisitor, [path('../../dist/cli.js'), 'start', PAGES_FOLDER, ...options]);
  },
};

export const floor = {
  name: 'floor',
  pages: ['form'],
  start: () => startNode(FloorVisitor, [path('./floor-server.js')]),
};

export const isInstalled = (command) => !spawnSync(command, ['--version']).error;

/** Null where Java or Maven is missing. */
export function prepareZk() {
  if (!['java', 'javac', 'mvn'].every(isInstalled)) return null;
  const classPath = String(
    execFileSync(path('../zk/compile'), [PAGES_FOLDER, join(scratch, 'classes')]),
  ).trim();
  const properties = [
    'user.language=en',
    'user.country=US',
    'user.timezone=UTC',
    `java.io.tmpdir=${scratch}`,
  ];
  const args = [
    ...properties.map((one) => `-D${one}`),
    '-cp',
    classPath,
    'reference.Server',
    PAGES_FOLDER,
    '0',
  ];
  return {
    name: 'ZK',
    pages: zelkova.pages,
    async start() {
      const { stop, found: origin } = await launch('java', args, ORIGIN, ['ignore', 'pipe', 'ignore']);
      const usage = async ({ collect = false } = {}) =>
        JSON.parse((await exchange(`${origin}/usage${collect ? '?gc' : ''}`)).text);
      return { origin, stop, usage, visit: (page, cookie) => new ZkVisitor(origin, page).load(cookie) };
    },
  };
}
