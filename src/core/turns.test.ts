import { expect, test } from 'vitest';
import { bareDesktop } from '../../test/support/bare-desktop.js';
import { Div } from '../widgets/layout/div.js';
import { Answer } from './answer.js';
import { Events } from './events.js';
import { Executions } from './executions.js';

const tick = () => new Promise(setImmediate);

function sample() {
  const bare = bareDesktop();
  const { desktop } = bare;
  /** Runs like an event from the browser: it resolves when the desktop is free for the next. */
  const event = (work) => new Promise<void>((release) => desktop._turns.enqueue({ work, release }));
  return { ...bare, event, log: [], idle: () => desktop._turns.idle() };
}

test('an async handler keeps the desktop until it settles', async () => {
  const { event, log } = sample();
  await Promise.all([event(() => tick().then(() => log.push('slow'))), event(() => log.push('next'))]);
  expect(log).toEqual(['slow', 'next']);
});

test('a failure is reported, and the next event runs', async () => {
  const { event, log, failures } = sample();
  await event(() => tick().then(() => Promise.reject(new Error('broken'))));
  await event(() => log.push('next'));
  expect([String(failures), log]).toEqual(['Error: broken', ['next']]);
});

test('awaiting the user frees the desktop, and the handler goes on ahead of waiting events', async () => {
  const { desktop, event, log } = sample();
  const answer = new Answer(desktop);
  await event(async () => {
    const execution = Executions.getCurrent();
    log.push(await answer, Executions.getCurrent() === execution);
    await tick();
    log.push('end');
  });
  await event(() => log.push('meanwhile'));
  await Promise.all([event(() => tick().then(() => answer.give('yes'))), event(() => log.push('after'))]);
  expect(log).toEqual(['meanwhile', 'yes', true, 'end', 'after']);
});

test('what a handler posted before it asked does not wait for the answer', async () => {
  const { desktop, event, log } = sample();
  const target = new Div();
  target.addEventListener('onNote', () => log.push('posted'));
  await event(async () => {
    Events.postEvent('onNote', target);
    await new Answer(desktop);
  });
  expect(log).toEqual(['posted']);
});

test.each([
  ['one after the other', async (first, second) => [await first, await second]],
  ['both at once', (first, second) => Promise.all([first, second])],
])('a handler can wait for two answers, %s', async (_, ask) => {
  const { desktop, event, log, idle } = sample();
  const [first, second] = [new Answer(desktop), new Answer(desktop)];
  await event(async () => log.push(await ask(first, second)));
  await event(() => first.give(1));
  await event(() => second.give(2));
  await idle();
  expect(log).toEqual([[1, 2]]);
});

test('a handler that answers its own question goes on', async () => {
  const { desktop, event, log } = sample();
  await event(async () => {
    const answer = new Answer(desktop);
    const asked = answer.then((value) => log.push(value));
    answer.give('mine');
    await asked;
  });
  expect(log).toEqual(['mine']);
});

test('a callback on an answer runs in a turn of its own, where its failure is reported', async () => {
  const { desktop, event, log, failures, idle } = sample();
  const answer = new Answer(desktop);
  await event(() => {
    void answer.then(() => log.push(Executions.getCurrent().desktop === desktop));
    void answer.then(() => Promise.reject(new Error('late')));
  });
  await event(() => answer.give(1));
  await idle();
  expect([log, String(failures)]).toEqual([[true], 'Error: late']);
});

test('a failure after the answer is reported', async () => {
  const { desktop, event, failures, idle } = sample();
  const answer = new Answer(desktop);
  await event(async () => Promise.reject(new Error(await answer)));
  await event(() => answer.give('refused'));
  await idle();
  expect(String(failures)).toBe('Error: refused');
});

test('an event that has settled counts as none in the callbacks that it left behind', async () => {
  const { desktop } = sample();
  const { later } = await desktop.run(() => ({ later: tick().then(Executions.getCurrent) }));
  expect(await later).toBeNull();
});

test('desktop.run inside an event runs at once, and on an ended desktop never', async () => {
  const { desktop } = sample();
  expect(await desktop.run(async () => 1 + (await desktop.run(() => 1)))).toBe(2);
  desktop.destroy();
  await expect(desktop.run(() => 1)).rejects.toThrow('has ended');
});
