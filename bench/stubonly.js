// Heap per desktop with and without stubonly. Run `npm run build`, then `node --expose-gc bench/stubonly.js`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../dist/index.js';

const ROWS = 500;
const DESKTOPS = 60;

const report = (stubonly, cell) => `<div stubonly="${stubonly}">
  <hlayout forEach="\${rows}" sclass="line"><label value="Article \${each}"/><label value="\${each * 7}.50"/>${cell}</hlayout>
</div>`;
const CELLS = { text: '<label value="in stock"/>', buttons: '<button label="Order" onClick="1"/>' };
const SCRIPT = `<zscript>const rows = Array.from({ length: ${ROWS} }, (_, index) => index)</zscript>`;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function bytesPerDesktop(url) {
  const load = async () => (await fetch(url)).arrayBuffer();
  for (let warm = 0; warm < 10; warm++) await load();
  const before = heapUsed();
  for (let count = 0; count < DESKTOPS; count++) await load();
  return (heapUsed() - before) / DESKTOPS;
}

const root = mkdtempSync(join(tmpdir(), 'zelkova-bench-'));
for (const [name, cell] of Object.entries(CELLS)) {
  for (const stubonly of [false, true])
    writeFileSync(join(root, `${name}-${stubonly}.zul`), `<zk>${SCRIPT}${report(stubonly, cell)}</zk>`);
}
const app = await createApp({ root });
const { url } = await app.listen(0, '127.0.0.1');
for (const name of Object.keys(CELLS)) {
  const live = await bytesPerDesktop(`${url}${name}-false.zul`);
  const stubbed = await bytesPerDesktop(`${url}${name}-true.zul`);
  const kB = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
  console.log(
    `${ROWS} rows of ${name}: ${kB(live)} live, ${kB(stubbed)} stub-only (${(100 - (100 * stubbed) / live).toFixed(0)}% less)`,
  );
}
await app.close();
rmSync(root, { recursive: true });
