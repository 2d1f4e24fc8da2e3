import { expect } from 'vitest';
import { visit } from '../../support/browser.js';
import { example, importing } from '../example.js';

const SCRIPTS = ['w:onChanging', 'w:setValue', 'zk.afterLoad', 'clientEvents'];
example('client-side', 'the scripts run', SCRIPTS, async (counter, override, script, zone) => {
  const files = {
    'index.zul': `${/<\?.*\?>/.exec(script)![0]}
      <zk xmlns:w="client">${counter}${override}${zone}<label id="price" value="5" w:use="shop.Price"/></zk>`,
    'public/shop.js': script,
  };
  const { page, at, find, change, desktop } = await visit(files, { browser: { timezoneId: 'Asia/Tokyo' } });
  await page.getByLabel('Message').fill('Four');
  await change(() => (find('label[value="12"]').value = '13'));
  const shown = () =>
    Promise.all(['#count', 'label[value="13"]', '#price'].map((one) => at(one).textContent()));
  await expect.poll(shown).toEqual(['4', '13', '5 €']);
  await expect.poll(() => desktop().session.timeZone).toBe('Asia/Tokyo');
});

const BADGE = ['"widgets"', 'class Badge', 'function BadgeView'];
example(
  'own-widgets',
  "a package's badge is cleared by a click",
  BADGE,
  async (manifest, component, view) => {
    const { at, find } = await visit({
      'index.zul': '<badge count="3" tone="danger"/>',
      'package.json': '{ "dependencies": { "badges": "*" } }',
      'node_modules/badges/package.json': manifest,
      'node_modules/badges/widgets/badge.ts': importing(
        'clientEvent, Component, define, prop, shape, XulElement',
        component,
      ),
      'node_modules/badges/widgets/badge.view.tsx': `import { rootAttributes } from 'zelkova/client';\n${view}`,
    });
    expect(await at('badge').textContent()).toBe('3');
    await at('badge').click();
    await expect.poll(() => find('badge').count).toBe(0);
  },
);

example('theming', 'variables change the look', [':root'], async (css) => {
  const files = { 'index.zul': '<button label="Save" sclass="z-primary"/>', 'site.css': css };
  const { at } = await visit(files, { settings: { styles: ['/site.css'] } });
  const look = await at('button').evaluate((button) => {
    const { backgroundColor, borderRadius, fontFamily } = getComputedStyle(button);
    return [backgroundColor, borderRadius, fontFamily];
  });
  expect(look).toEqual(['rgb(29, 78, 216)', '2px', '"Source Sans 3", sans-serif']);
});
