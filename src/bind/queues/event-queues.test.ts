import { expect, onTestFinished, test } from 'vitest';
import { makeRoot, openPage } from '../../../test/support/pages.js';
import { boundFiles } from '../../../test/support/view-model.js';
import { BindUtils, Event, EventQueues, Executions } from '../../api.js';
import { open } from '../../testing/index.js';
import { deliver } from './carrier.js';
import { desktopsOf } from './subscriptions.js';

/** Two tabs of one session, and a page of another. */
async function threePages(files) {
  const root = makeRoot(files);
  const first = await open('index.zul', { root });
  const pages = [first, await open('index.zul', { root, tabOf: first }), await open('index.zul', { root })];
  onTestFinished(async () => void (await Promise.all(pages.map((page) => page.close()))));
  const shown = async () => {
    for (const page of pages) await page.run(() => {});
    return pages.map((page) => page.find('label').value);
  };
  return { pages, shown };
}

const listening = (scope) => `<div><label id="heard"/><zscript>
  EventQueues.lookup('news', '${scope}').subscribe((event) => { heard.value += event.data; });</zscript>
  <button onClick="EventQueues.lookup('news', '${scope}').publish(new Event('onNews', null, 'b')); heard.value += 'a'"/></div>`;

test.each([
  ['desktop', ['ab', '', '']],
  ['session', ['ab', 'b', '']],
  ['application', ['ab', 'b', 'b']],
])('a queue of the %s reaches its subscribers after the event', async (scope, expected) => {
  const { pages, shown } = await threePages(listening(scope));
  await pages[0].click('button');
  expect(await shown()).toEqual(expected);
});

test('code outside any event publishes, a carrier takes it over, and an ended desktop is forgotten', async () => {
  const { pages, shown } = await threePages(listening('application'));
  const { webApp } = pages[0].desktop;
  webApp._queueCarrier = {
    carry: (owner, address, { data }) => deliver(owner, address, new Event('onNews', null, `${data}!`)),
  };
  EventQueues.lookup('news', webApp).publish(new Event('onNews', null, 'x'));
  await null;
  expect(await shown()).toEqual(['x!', 'x!', 'x!']);
  pages[2].desktop.destroy();
  expect(desktopsOf(webApp)).toHaveLength(2);
});

test('a global command reaches the binders of a shared queue', async () => {
  const { pages, shown } = await threePages(
    boundFiles(
      `n = 0; @GlobalCommand('add') plus({ n }) { this.n += n; }`,
      '<label value="@load(vm.n)"/>',
      `binder="@init(queueScope='session')"`,
    ),
  );
  await pages[0].run(() => BindUtils.postGlobalCommand(null, 'session', 'add', { n: 2 }));
  await pages[0].run(() => BindUtils.postGlobalCommand('add', { n: 5 }));
  expect(await shown()).toEqual(['2', '2', '0']);
});

test('a subscriber that fails keeps nothing from the next, and one can leave', async () => {
  const page = await openPage('<div/>');
  const heard = [];
  const listener = ({ name }) => heard.push(name);
  const failing = () => Promise.reject(new Error('deaf'));
  const queue = await page.run(() => EventQueues.lookup('q'));
  await page.run(() => [failing, listener].forEach((one) => queue.subscribe(one)));
  await expect(page.run(() => queue.publish(new Event('onOne')))).rejects.toThrow('deaf');
  await page.run(() => {
    expect([queue.unsubscribe(failing), queue.unsubscribe(failing), queue.isSubscribed(listener)]).toEqual([
      true,
      false,
      true,
    ]);
    queue.publish(new Event('onTwo'));
  });
  expect(heard).toEqual(['onOne', 'onTwo']);
});

test('an asynchronous subscriber leaves the desktop free, and its callback has it again', async () => {
  const page = await openPage('<label/>');
  let finish;
  await page.run(() => {
    const queue = EventQueues.lookup('slow');
    const callback = () =>
      (page.find('label').value = String(Executions.getCurrent().desktop === page.desktop));
    queue.subscribe(() => new Promise((resolve) => (finish = resolve)), callback);
    queue.publish(new Event('onStart'));
  });
  await page.run(() => finish());
  await expect.poll(() => page.find('label').value).toBe('true');
});

test('queues are looked up, removed and refused as their names say', async () => {
  const page = await openPage('<div/>');
  await page.run(() => {
    expect(EventQueues.lookup('q', 'session', false)).toBeNull();
    const queue = EventQueues.lookup('q', 'session', true);
    expect([
      EventQueues.exists('q', 'session'),
      EventQueues.exists('q'),
      EventQueues.remove('q', 'session'),
    ]).toEqual([true, false, true]);
    expect(() => queue.publish(new Event('onLate'))).toThrow('is closed');
    expect(() => EventQueues.lookup('q', 'sesion')).toThrow('Did you mean "session"?');
    expect(() => EventQueues.lookup('q').publish('text')).toThrow('A queue carries events');
  });
});
