import { expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';
import { Event, Label } from '../api.js';

const textsInBrowser = (page) => {
  const texts = [];
  const visit = (node) => {
    if (node.type.views.includes('label')) texts.push(node.props.value);
    node.children.forEach(visit);
  };
  visit(page.browser.mirror.root);
  return texts.join(' ');
};
const tags = (page) => page.desktop.components.map((component) => component.tagName).join(' ');

test('a stub-only subtree becomes one stub, and the browser keeps it all', async () => {
  const page = await openPage(
    `<div><div stubonly="true"><div><label id="a" value="a"/></div><label value="b"/></div></div>`,
  );
  expect([tags(page), page.desktop._shownComponents.size, page.desktop._componentCount]).toEqual([
    'div stub',
    2,
    2,
  ]);
  expect([textsInBrowser(page), page.desktop.firstPage.hasFellow('a')]).toEqual(['a b', false]);
});

test('invalidating a parent, or moving the stub, still shows everything', async () => {
  const page = await openPage(
    `<div id="outer"><div id="inner" stubonly="true"><label forEach="1,2,3" value="${'x'.repeat(200)}\${each}"/><button onClick="1"/></div><label value="last"/></div>`,
  );
  const before = textsInBrowser(page);
  await page.run(() => page.find('#outer').invalidate());
  expect(textsInBrowser(page)).toBe(before);
  const inner = page.find('#inner');
  await page.run(() => inner.detach());
  expect(textsInBrowser(page)).toBe('last');
  await page.run(() => page.find('#outer').appendChild(inner));
  expect(textsInBrowser(page)).toBe(`last ${before.replace(/ last$/, '')}`);
});

test('handlers, listeners and forwards still fire, with a plain event', async () => {
  const page = await openPage(`<div><label id="out"/>
    <window stubonly="true" onSave="out.value += ' saved'">
      <custom-attributes word="kept"/>
      <zscript>const heard = (event) => { desktop.setAttribute('event', event) }</zscript>
      <button id="go" onClick="out.value = word + ' ' + self.id" forward="onSave"/>
      <zscript>go.addEventListener('onClick', heard)</zscript>
    </window></div>`);
  await page.fire('#go', 'onClick', { x: 1 });
  expect(page.find('#out').value).toBe('kept go saved');
  expect(page.desktop.getAttribute('event').constructor).toBe(Event);
});

test('the gate still refuses events of what was disabled or hidden, or never declared', async () => {
  const page = await openPage(`<div stubonly="true"><button id="off" disabled="true" onClick="1"/>
    <div visible="false"><button id="unseen" onClick="1"/></div><button id="on" onClick="1"/></div>`);
  await expect(page.fire('#off', 'onClick')).rejects.toThrow('is disabled');
  await expect(page.fire('#unseen', 'onClick')).rejects.toThrow('is hidden');
  await expect(page.fire('#on', 'onSecret')).rejects.toThrow('takes no "onSecret"');
});

test('stubonly="false" keeps a component, and those above it, alive', async () => {
  const page = await openPage(
    `<div id="top" stubonly="true"><label value="a"/><div><label id="live" stubonly="false" value="b"/></div></div>`,
  );
  expect(tags(page)).toBe('div stub div label');
  await page.run(() => {
    page.find('#live').value = 'changed';
    page.find('#top').appendChild(new Label('c'));
  });
  expect([tags(page), textsInBrowser(page)]).toEqual(['div stub div label stub', 'a changed c']);
});

test('a component can become stub-only later, also around a stub', async () => {
  const page = await openPage(
    `<div><div id="box"><label value="a"/><label value="b" stubonly="true"/></div></div>`,
  );
  await page.run(() => page.find('#box').setStubonly(true));
  await page.run(() => page.find('div').invalidate());
  expect([page.find('label'), textsInBrowser(page)]).toEqual([null, 'a b']);
});

test('a component that waits for fulfill stays until it has its children', async () => {
  const page = await openPage(
    `<div stubonly="true"><button id="b"/><div fulfill="b.onClick"><label value="late"/></div></div>`,
  );
  await page.click('#b');
  expect([textsInBrowser(page), page.find('label')]).toEqual(['late', null]);
});

test('changing or copying a stub is refused, with the way out', async () => {
  const page = await openPage(`<div><label id="a" stubonly="true"/></div>`);
  const stub = page.find('#a');
  for (const change of [
    () => (stub.visible = false),
    () => stub.appendChild(new Label()),
    () => stub.parent.clone(),
  ])
    expect(change).toThrow(/<label id="a"> is stub-only.*stubonly="false"/);
});
