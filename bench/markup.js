// The time to make a form's components from its parsed page. Run `npm run build`, then `node bench/markup.js`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp, Executions } from '../dist/index.js';

const BUILDS = 200;
const ROUNDS = 100;

const FORM = `<window title="Order" border="normal">
  <vlayout>
    <hlayout forEach="Article, Colour, Size, Street, City, Postcode, Country, Phone, Email, Note">
      <label value="\${each}" width="100px"/>
      <textbox placeholder="\${each}"/>
    </hlayout>
    <checkbox label="Wrap it"/>
    <button id="send" label="Send" onClick="done.value = 'Sent'"/>
    <label id="done"/>
  </vlayout>
</window>`;

const root = mkdtempSync(join(tmpdir(), 'zelkova-bench-'));
writeFileSync(join(root, 'form.zul'), FORM);
let desktop;
const listeners = [{ init: (made) => (desktop = made) }];
const app = await createApp({ root, listeners });
const { url } = await app.listen(0, '127.0.0.1');
await (await fetch(`${url}form.zul`)).text();
const count = desktop.components.length;

// Processor time, so that other work on the machine counts for little.
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const times = [];
for (let round = 0; round < ROUNDS; round++) {
  await desktop.run(() => {
    const start = cpuTime();
    for (let build = 0; build < BUILDS; build++) Executions.createComponents('/form.zul');
    times.push((cpuTime() - start) / BUILDS);
    desktop.firstPage.removeComponents();
  });
}
times.sort((a, b) => a - b);
const microseconds = (time) => `${(time * 1000).toFixed(0)} µs`;
console.log(`${count} components: median ${microseconds(times[ROUNDS / 2])}, best ${microseconds(times[0])}`);
await app.close();
rmSync(root, { recursive: true });
