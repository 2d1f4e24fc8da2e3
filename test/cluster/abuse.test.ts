import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openClient } from '../support/client.js';
import { makeRoot } from '../support/pages.js';
import { startProcess } from '../support/process.js';
import { loadByHand } from '../support/wire.js';

// MESSAGES=100000 is the full run.
const MESSAGES = Number(process.env.MESSAGES ?? 4000);

const FILES = {
  'zelkova.config.ts':
    'export default { metrics: true, limits: { eventsPerSecond: Infinity, components: 100_000 } };',
  'counter.zul':
    '<div><label id="count" value="0"/><button id="add" onClick="count.value = Number(count.value) + 1"/></div>',
  'index.zul': `<window closable="true" onClose="event.stopPropagation()">
  <textbox id="t" constraint="no empty"/><intbox/><decimalbox/><datebox/><timebox/><checkbox/><slider/><paging totalSize="100"/>
  <combobox model="\${['a', 'b']}"/><selectbox model="\${['a', 'b']}"/><fileupload id="up"/>
  <radiogroup><radio/><radio/></radiogroup><groupbox/><label draggable="true" droppable="true"/>
  <tabbox><tabs><tab/><tab/></tabs><tabpanels><tabpanel/><tabpanel/></tabpanels></tabbox>
  <listbox multiple="true" model="\${['a', 'b']}"><listhead sizable="true"><listheader sort="auto"/></listhead></listbox>
  <tree><treechildren><treeitem label="a"/></treechildren></tree>
</window>`,
  'deep.zul': '<div>'.repeat(600) + '</div>'.repeat(600),
  'large.zul': `<div>${' '.repeat(9 * 2 ** 20)}</div>`,
  'loop.zul': '<include src="loop.zul"/>',
  'many.zul': '<div><zscript>for (;;) self.appendChild(new Label())</zscript></div>',
  'posts.zul': `<div onCreate="Events.postEvent('onCreate', self)"/>`,
};

async function smallServer() {
  const server = await startProcess(makeRoot(FILES), ['--store', 'memory'], ['--max-old-space-size=256']);
  const bystander = await openClient(server.url, 'counter');
  await bystander.fire('add');
  const expectUntouched = async () => {
    await bystander.fire('add');
    expect([bystander.value('count'), server.child.exitCode]).toEqual(['2', null]);
  };
  return { ...server, expectUntouched };
}

test('malformed messages leave the server up and other pages untouched', { timeout: 900_000 }, async () => {
  const { url, log, expectUntouched } = await smallServer();
  const page = await loadByHand(url);
  const types = page.boot.update.ops.flatMap((op) => (op[0] === 'type' ? [op[1]] : []));
  const names = [
    ...new Set(types.flatMap(({ events }) => Object.keys(events))),
    'echo',
    'history',
    'constructor',
    '__proto__',
    'detach',
  ];
  const fields =
    'value start checked open items reference files index from to page width left top dragged ascending column'.split(
      ' ',
    );
  const value = fc.oneof(
    fc.integer({ min: -2, max: 45 }),
    fc.boolean(),
    fc.array(fc.nat(45)),
    fc.string(),
    fc.double(),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const data = fc.oneof(
    fc.dictionary(fc.constantFrom(...fields), value, { maxKeys: 2 }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const events = fc.sample(fc.tuple(fc.nat(45), fc.constantFrom(...names), data), {
    seed: 11,
    numRuns: MESSAGES * 0.9,
  });
  const junk = fc.oneof(
    fc.string(),
    fc.json(),
    fc.record({ ack: value, first: value, events: value }).map((one) => JSON.stringify(one)),
  );

  const link = await page.connect();
  for (const [index, event] of events.entries()) {
    const last = link.updates().at(-1);
    link.send({ ack: last?.seq ?? 1, first: index + 1, events: [event as never] });
    if (index % 100 < 99) continue;
    await expect.poll(() => link.updates().at(-1)?.done, { interval: 1 }).toBe(index + 1);
    link.messages.splice(0, link.messages.length, link.updates().at(-1)!);
  }
  const statuses = new Set<number>();
  for (const text of fc.sample(junk, { seed: 12, numRuns: MESSAGES * 0.1 }))
    statuses.add((await page.post(text)).status);

  expect([...statuses].filter((status) => status !== 200)).toEqual([400]);
  expect(
    log()
      .split('\n')
      .filter((line) => line.includes('"level":50'))
      .slice(0, 3),
  ).toEqual([]);
  await expectUntouched();
});

test('input past each limit is refused by name, in a heap of 256 MB', { timeout: 300_000 }, async () => {
  const { url, log, expectUntouched } = await smallServer();
  const pages = {
    deep: 'markupDepth',
    large: 'markupBytes',
    loop: 'includeDepth',
    many: 'components',
    posts: 'postedEvents',
  };
  for (const [name, limit] of Object.entries(pages))
    expect(await (await fetch(url + name)).text()).toContain(`limits.${limit}`);

  const page = await loadByHand(url);
  expect(await (await page.post('['.repeat(1_000_000) + ']'.repeat(1_000_000))).text()).toContain(
    'limits.messageDepth',
  );
  const link = await page.connect();
  link.send('x'.repeat(3 * 2 ** 20));
  expect((await once(link.socket, 'close'))[0]).toBe(1009);
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) });
  const upload = {
    method: 'POST',
    headers: { cookie: page.cookie },
    body: endless,
    duplex: 'half',
  } as RequestInit;
  // The refusal closes the connection, which the sender may notice before it reads why.
  const outcome = await fetch(`${url}_zk/upload?d=${page.boot.desktop}&c=${page.key('up')}`, upload).then(
    ({ status }) => status,
    () => 413,
  );
  expect([outcome, log().includes('uncaught')]).toEqual([413, false]);
  await expectUntouched();
});
