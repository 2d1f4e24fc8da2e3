import { expect, onTestFinished, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';
import { boundFiles, openBound } from '../../test/support/view-model.js';
import { Event, EventQueues, Snapshots } from '../api.js';
import { Channel } from '../server/channel.js';
import { Site } from '../server/site.js';
import { open } from '../testing/index.js';
import { TestPage } from '../testing/test-page.js';
import { reloadApplicationModules } from '../zuml/modules/index.js';
import { readDesktop, readSession, writeDesktop, writeSession } from './desktops.js';

const MODEL = `inits = 0; user = { name: 'Ann', tags: [{ word: 'a' }] }; news = new ListModelList();
  short = { validate: (context) => context.value.length > 5 && context.addInvalidMessage('long') };
  @Init init() { this.inits++; EventQueues.lookup('news', 'application').subscribe(this); }
  onEvent({ data }) { this.news.add(data); }
  save() { this.user.tags.push({ word: 'b' }); }`;
const MARKUP = `<div form="@id('fx') @load(vm.user) @save(vm.user, before='save')" user="@ref(vm.user)">
    <textbox id="name" value="@bind(fx.name) @validator(vm.short)"/><label value="@load(errors[name])"/>
    <forEach items="@load(fx.tags)"><if test="@load(true)"><apply template="tag" word="@ref(each.word)"/></if></forEach>
    <template name="tag"><label value="@load(word)"/></template>
    <label value="@load((user.name += vm.inits += fxStatus.dirty))"/></div>
  <div children="@load(vm.news) @template('news')"><template name="news"><label value="\${each}"/></template></div>
  <combobox model="@load(vm.user.tags) @template(each.word)"><template name="a"><comboitem/></template><template name="b"><comboitem/></template></combobox>
  <button onClick="@command('save')"/>`;
const MESSAGES = `validationMessages="@id('errors')"`;

test('a bound desktop goes on in a new application, with its unsaved form and its subscriptions', async () => {
  const root = makeRoot(boundFiles(MODEL, MARKUP, MESSAGES));
  const before = await open('index.zul', { root });
  await before.type('#name', 'Anna');
  await before.type('#name', 'Annabelle');
  const [session, bytes] = [writeSession(before.desktop.session, expect.fail), writeDesktop(before.desktop)];
  await before.close();
  reloadApplicationModules();

  const failures = [];
  const site = await Site.create({ root }, { failed: (_, error) => failures.push(error), warned() {} });
  onTestFinished(() => site.close());
  const desktop = await readDesktop(bytes, await readSession(session, site.webApp, 'secret'));
  const channel = new Channel(desktop, site);
  const first = channel.firstUpdate();
  channel.firstUpdate = () => ({ ...first, ops: [] });
  const page = new TestPage(channel, failures, [], () => {});
  page.browser.mirror = before.browser.mirror;
  const labels = () => page.findAll('label').map(({ value }) => value);

  await page.run(() => {});
  expect([labels(), page.operations]).toEqual([['long', 'a', 'Ann1true'], []]);
  await page.type('#name', 'Anne');
  await page.click('button');
  await page.run(() => EventQueues.lookup('news', 'application').publish(new Event('onNews', null, 'hello')));
  expect([labels(), page.findAll('comboitem').length]).toEqual([['', 'a', 'b', 'Anne1false', 'hello'], 2]);
});

test('a bound component that is written and read is bound again', async () => {
  const { page, vm, labels, change } = await openBound(
    'rows = [1];',
    '<div id="box"><forEach items="@load(vm.rows)"><label value="@load(each)"/></forEach></div>',
  );
  await change(() => {
    const bytes = Snapshots.write(page.find('#box'));
    page.find('#box').detach();
    page.find('#view').appendChild(Snapshots.read(bytes));
    vm.rows.push(2);
  });
  expect(labels()).toBe('1 2');
});
