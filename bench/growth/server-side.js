// A page whose browser is only a socket, so that this process's time and heap are the server's.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { WebSocket } from 'ws';

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** An object that lives is copied twice before it is old. */
function collectYoung() {
  globalThis.gc({ type: 'minor' });
  globalThis.gc({ type: 'minor' });
}

/** Each piece of work pays for the young objects that it leaves, whether or not they were enough to start a collection. */
async function cpuTimeOf(work) {
  collectYoung();
  const start = cpuMilliseconds();
  await work();
  collectYoung();
  return cpuMilliseconds() - start;
}

export async function openOnServer(site) {
  const response = await fetch(site.url, { headers: { connection: 'close' } });
  await response.arrayBuffer();
  const parts = site.latest();
  const { desktop } = parts;
  const socket = new WebSocket(`${site.url.replace('http', 'ws')}_zk/socket?d=${desktop.id}`, {
    headers: { cookie: response.headers.get('set-cookie').split(';')[0], origin: new URL(site.url).origin },
  });
  let [updates, events] = [1, 0];

  /** Acknowledges the updates so far, and resolves with the server's answer. */
  async function send(...sent) {
    socket.send(JSON.stringify({ ack: updates, first: events + 1, events: sent }));
    events += sent.length;
    return (await once(socket, 'message'))[0];
  }
  await once(socket, 'open');
  await send();

  return {
    ...parts,

    async time({ name, run, sends }) {
      let update;
      const time = await cpuTimeOf(async () => {
        [[update]] = await Promise.all([sends ? once(socket, 'message') : [], desktop.run(run)]);
      });
      if (!sends) return time;
      assert.ok(
        sends.split('|').some((op) => update.includes(`"${op}",`)),
        `${name} sent no ${sends}`,
      );
      updates++;
      await send();
      return time;
    },

    async timeClicks(clicks) {
      const key = parseInt(parts.add.uuid.split('_')[1], 36);
      return cpuTimeOf(async () => {
        for (let click = 0; click < clicks; click++, updates++) {
          const { ops } = JSON.parse(await send([key, 'onClick', {}]));
          assert.equal(ops.length, 1);
          assert.equal(ops[0][2].value, String(events));
        }
      });
    },

    heap() {
      // The first frees the objects, and the second the bytes that buffers among them had.
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    },

    close() {
      socket.close();
      desktop.destroy();
    },
  };
}
