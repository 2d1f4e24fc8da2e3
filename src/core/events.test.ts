import { describe, expect, test } from 'vitest';
import { bareDesktop, holding } from '../../test/support/bare-desktop.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { Event, ForwardEvent } from './event.js';
import { Events } from './events.js';
import { EventHandler, EventHandlerMap } from './handlers.js';
import { DEFAULT_LIMITS } from './limits.js';
import { WrongValueException } from './wrong-value.js';

function sample(options = {}) {
  const bare = bareDesktop(options);
  const log = [];
  const say = (word) => () => void log.push(word);
  class Pinged extends Div {
    onPing() {
      log.push('method');
    }
  }
  const [source, other] = [new Pinged({ id: 'source' }), new Div({ id: 'other' })];
  const owner = holding(new Idspace({ id: 'owner' }), source, other);
  owner.setPage(bare.page);
  const send = (name, data?) => bare.desktop.run(() => Events.sendEvent(name, source, data));
  const handler = (word, condition?) => new EventHandler({ handle: say(word) }, condition);
  return { ...bare, log, say, source, other, owner, send, handler };
}

describe('listeners', () => {
  test("run in ZK's order", async () => {
    const { source, page, say, log, send, handler } = sample();
    for (const priority of [0, -5, 1000, 999, 2000])
      source.addEventListener(priority, 'onPing', say(priority));
    source.addEventListener('onPing', { onEvent: say('object') });
    source.addEventHandler('onPing', handler('handler'));
    page.addEventListener('onPing', say('page'));
    await send('onPing');
    expect(log).toEqual([2000, 1000, 'handler', 999, 0, 'object', -5, 'method', 'page']);
  });

  test('are each awaited before the next, and stopPropagation ends the row', async () => {
    const { source, say, log, send } = sample();
    source.addEventListener('onPing', () => new Promise(setImmediate).then(say('slow')));
    source.addEventListener('onPing', (event) => (log.push('stop'), event.stopPropagation()));
    await send('onPing');
    expect(log).toEqual(['slow', 'stop']);
  });

  test('that come or go during an event count from the next one on', async () => {
    const { source, say, log, send } = sample();
    const leaving = say('leaving');
    source.addEventListener('onNote', () => {
      if (source.removeEventListener('onNote', leaving)) source.addEventListener('onNote', say('new'));
    });
    source.addEventListener('onNote', leaving);
    await send('onNote');
    await send('onNote');
    expect(log).toEqual(['leaving', 'new']);
  });

  test.each([
    [{}, [true, true], 2],
    [{ 'org.zkoss.zk.ui.EventListener.duplicateIgnored': 'true' }, [true, false], 1],
  ])('with the properties %j, adding one twice gives %j', async (properties, added, calls) => {
    const { source, say, log, send } = sample({ properties });
    const listener = say('heard');
    expect([
      source.addEventListener('onNote', listener),
      source.addEventListener('onNote', listener),
    ]).toEqual(added);
    await send('onNote');
    expect(log).toHaveLength(calls);
  });

  test('are listed, and removed through the iterator', () => {
    const { source, say } = sample();
    const [first, second] = [say(1), say(2)];
    for (const listener of [first, second]) source.addEventListener('onNote', listener);
    const iterator = source.getListenerIterator('onNote');
    iterator.next();
    iterator.remove();
    expect([...source.getEventListeners('onNote')]).toEqual([second]);
    expect(source.getEventListenerMap().registrations).toHaveLength(1);
  });

  test('are available only if added, and asap only if not deferrable', () => {
    const { source } = sample();
    source.addEventListener('onNote', { onEvent() {}, isDeferrable: () => true });
    expect([source.isListenerAvailable('onNote', false), source.isListenerAvailable('onNote', true)]).toEqual(
      [true, false],
    );
    expect([source.isListenerAvailable('onPing', false), Events.isListened(source, 'onPing', true)]).toEqual([
      false,
      true,
    ]);
  });

  test('need an event name and something to call', () => {
    expect(() => new Div().addEventListener('click', () => {})).toThrow('no event name');
    expect(() => new Div().addEventListener('onClick', 'save')).toThrow('is neither');
  });

  test('of the current page also hear a detached component', async () => {
    const { source, page, say, log, send } = sample();
    page.addEventListener('onNote', say('page'));
    source.detach();
    await send('onNote');
    expect(log).toEqual(['page']);
  });
});

describe('handlers', () => {
  test('a later one replaces an earlier one, without touching a shared map', async () => {
    const { source, other, log, send, handler } = sample();
    const shared = new EventHandlerMap();
    shared.add('onNote', handler('shared'));
    for (const component of [source, other]) component.addSharedEventHandlerMap(shared);
    const own = handler('own');
    source.addEventHandler('onNote', own);
    await send('onNote');
    Events.sendEvent('onNote', other);
    expect(log).toEqual(['own', 'shared']);
    expect([source.getEventHandler('onNote'), source.getEventHandler('onOther')]).toEqual([
      own.zscript,
      null,
    ]);
    expect([...source.getEventHandlerNames()]).toEqual(['onNote']);
  });

  test('the first whose condition holds is run', async () => {
    const { source, log, send, handler } = sample();
    for (const holds of [false, true])
      source.addEventHandler('onNote', handler(holds, { isEffective: () => holds }));
    await send('onNote');
    expect(log).toEqual([true]);
  });
});

describe('forwards', () => {
  test.each([
    ['a component', (tree) => tree.other, 'other'],
    ['a path', () => 'other', 'other'],
    ['"."', () => '.', 'source'],
    ['null', () => null, 'owner'],
  ])('to %s post an event with its origin and data', async (_, target, id) => {
    const tree = sample();
    const heard = [];
    tree.page.addEventListener('onSave', (event) => heard.push(event));
    tree.source.addForward(null, target(tree), 'onSave', 'data');
    await tree.send('onClick');
    expect(heard[0]).toBeInstanceOf(ForwardEvent);
    expect(heard.map((event) => [event.target.id, event.data, event.origin.name])).toEqual([
      [id, 'data', 'onClick'],
    ]);
  });

  test('go to the root where the page is the space owner, under the same name by default', async () => {
    const { source, page, say, log, send } = sample();
    const root = holding(new Div(), source);
    root.setPage(page);
    root.addEventListener('onNote', say('root'));
    source.addForward('onNote', null, null);
    await send('onNote');
    expect(log).toEqual(['root']);
  });

  test('are added once, take new data, and are removed', async () => {
    const { source, other, log, send } = sample();
    other.addEventListener('onSave', (event) => log.push(event.data));
    expect([1, 1, 2].map((data) => source.addForward('onClick', other, 'onSave', data))).toEqual([
      true,
      false,
      true,
    ]);
    await send('onClick');
    expect([1, 2].map(() => source.removeForward('onClick', other, 'onSave'))).toEqual([true, false]);
    await send('onClick');
    expect(log).toEqual([2]);
  });

  test('follow their path when the event arrives', async () => {
    const { source, other, say, log, send } = sample();
    source.addForward('onClick', 'late', 'onSave');
    source.root.addEventListener('onSave', say('no path, so the root'));
    await send('onClick');
    other.id = 'late';
    other.addEventListener('onSave', say('reached'));
    await send('onClick');
    expect(log).toEqual(['no path, so the root', 'reached']);
  });
});

describe('posting', () => {
  test('events run after the handler, by priority and then in order', async () => {
    const { desktop, source, log } = sample();
    source.addEventListener('onNote', (event) => log.push(event.data));
    await desktop.run(() => {
      for (const [priority, data] of [
        [0, 'a'],
        [-1, 'low'],
        [1, 'high'],
        [0, 'b'],
      ])
        Events.postEvent(priority, 'onNote', source, data);
      source.service(new Event('onNote', source, 'served'));
    });
    expect(log).toEqual(['served', 'high', 'a', 'b', 'low']);
  });

  test('an event with no target reaches every root', async () => {
    const { desktop, page, log } = sample();
    new Div({ id: 'second' }).setPage(page);
    for (const root of page.roots) root.addEventListener('onNote', () => log.push(root.id));
    await desktop.run(() => Events.postEvent('onNote', null));
    expect(log).toEqual(['owner', 'second']);
  });

  test('an event that posts itself for ever is stopped at the limit', async () => {
    const { source, send, failures } = sample({ limits: { ...DEFAULT_LIMITS, postedEvents: 10 } });
    source.addEventListener('onNote', () => Events.postEvent('onNote', source));
    await send('onNote');
    expect(String(failures)).toContain('limits.postedEvents');
  });
});

test('onWrongValue may replace a wrong value, or deal with it', async () => {
  const { desktop, page, update, failures } = bareDesktop();
  class Field extends Div {
    onWrongValue(exception) {
      return exception.reason === 'quiet' ? null : new WrongValueException(this, 'reworded');
    }
    onNote(event) {
      throw new WrongValueException(this, event.data);
    }
  }
  const field = new Field();
  field.setPage(page);
  update();
  for (const reason of ['quiet', 'loud']) await desktop.run(() => Events.postEvent('onNote', field, reason));
  expect([update(), failures]).toEqual([[['call', 0, 'notice', ['reworded', field._key]]], []]);
});
