// What bindings cost. Run `npm run build`, then `node --expose-gc bench/bindings.js`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../dist/index.js';
import { open } from '../dist/testing.js';

const FIELDS = ['number', 'customer', 'city', 'status', 'quantity'];
const ROUNDS = 12;
const EVENTS = 200;
const DESKTOPS = 200;

const ORDERS = `import { Init } from 'zelkova';
export default class Orders {
  orders = [];
  @Init start({ rows }) {
    this.orders = Array.from({ length: rows }, (_, index) =>
      ({ number: index, customer: 'Customer ' + index, city: 'Oslo', status: 'Open', quantity: 1 }));
  }
  changeOne() { this.orders[0].quantity++; }
}`;

const pageOf = (rows, write) => `<div viewModel="@id('vm') @init('./Orders.ts', rows=${rows})">
  <button onClick="@command('changeOne')"/>
  <div children="@load(vm.orders)"><template name="children">
    <div>${FIELDS.map((field) => `<label value="${write(`each.${field}`)}"/>`).join('')}</div>
  </template></div>
</div>`;
const bound = (path) => `@load(${path})`;
const fixed = (path) => `\${${path}}`;

const root = mkdtempSync(join(tmpdir(), 'zelkova-bench-'));
const files = {
  'Orders.ts': ORDERS,
  'large.zul': pageOf(2000, bound),
  'bound.zul': pageOf(50, bound),
  'fixed.zul': pageOf(50, fixed),
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);

// The best round's CPU time, which includes the driver's own work on both sides of the event.
const page = await open('large.zul', { root });
const button = page.find('button');
let best = Infinity;
for (let round = 0; round < ROUNDS; round++) {
  const start = process.cpuUsage();
  for (let count = 0; count < EVENTS; count++) await page.click(button);
  const { user, system } = process.cpuUsage(start);
  best = Math.min(best, (user + system) / 1000 / EVENTS);
}
console.log(
  `10,000 bindings, one changed: ${best.toFixed(2)} ms an event; sent ${JSON.stringify(page.operations)}`,
);
if (best >= 1 || page.operations.length !== 1) process.exitCode = 1;
await page.close();

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const app = await createApp({ root });
const { url } = await app.listen(0, '127.0.0.1');
for (const name of ['fixed.zul', 'bound.zul']) {
  const load = async () => (await fetch(url + name)).arrayBuffer();
  for (let warm = 0; warm < 30; warm++) await load();
  const before = heapUsed();
  for (let count = 0; count < DESKTOPS; count++) await load();
  console.log(`50 rows of 5, ${name}: ${((heapUsed() - before) / DESKTOPS / 1000).toFixed(1)} kB a desktop`);
}
await app.close();
rmSync(root, { recursive: true });
