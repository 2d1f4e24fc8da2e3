import { expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';
import { Events } from '../api.js';

test("an AuService of the desktop comes before the component's, and either may take the request", async () => {
  const page = await openPage('<button id="b"/>');
  const button = page.find('#b');
  const log = [];
  const service = (name, taken) => (request) => (
    log.push(`${name} ${request.command}`),
    request.command === taken
  );
  const own = { service: service('own', 'onMine') };
  await page.run(() => {
    page.desktop.addListener({ service: service('desktop', 'onOurs') });
    button.setAuService(own);
    button.addEventListener('onClick', () => log.push('listener'));
  });
  for (const name of ['onOurs', 'onMine', 'onClick']) await page.fire(button, name);
  expect(log).toEqual([
    'desktop onOurs',
    'desktop onMine',
    'own onMine',
    'desktop onClick',
    'own onClick',
    'listener',
  ]);
  expect(button.getAuService()).toBe(own);
  await expect(page.fire(button, 'onUnwanted')).rejects.toThrow('takes no "onUnwanted"');
});

test('a class that overrides service sees the request with its data', async () => {
  const page = await openPage({
    'index.zul': '<div id="pad" use="./Pad.ts" clientEvents="onDraw"/>',
    'Pad.ts': `import { Div } from 'zelkova';
      export default class Pad extends Div {
        service(request, everError) { this.setAttribute('seen', [request.getCommand(), request.getData(), everError]); }
      }`,
  });
  await page.fire('#pad', 'onDraw', { x: 1 });
  expect(page.find('#pad').getAttribute('seen')).toEqual(['onDraw', { x: 1 }, false]);
});

test('an echoed event runs after the browser has had the changes, and its data stays on the server', async () => {
  const page = await openPage('<label id="state"/>');
  const label = page.find('#state');
  let shown;
  await page.run(() => {
    label.addEventListener('onLater', (event) => {
      shown = page.browser.mirror.nodes.get(label._key).props.value;
      label.value = `${event.data.length}`;
    });
    label.value = 'working';
    Events.echoEvent('onLater', label, 'secret');
  });
  expect([shown, label.value]).toEqual(['working', '6']);
  expect(JSON.stringify(page.operations)).not.toContain('secret');
});

test('setDefinition finds a definition by name, and names one that does not exist', async () => {
  const page = await openPage('<?component name="note" extends="label" value="initial"?><label/>');
  const label = page.find('label');
  label.setDefinition('note');
  await page.run(() => label.applyProperties());
  expect(label.value).toBe('initial');
  expect(() => label.setDefinition('none')).toThrow('No component is defined under the name "none"');
});
