import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { Button, HtmlNativeComponent, XhtmlElement } from '../../api.js';

const HOSTILE = `"'><img src=x data-injected onerror=a()></script>');window.injected=1;//`;
const NAMESPACES = 'xmlns:n="native" xmlns:h="xhtml" xmlns:zk="zk"';

test('native rows and items have nothing around them, and the components inside come and go', async () => {
  const { page, find, change } = await visit(`<div ${NAMESPACES}>
    <n:table><n:tr forEach="a, b"><n:td>\${each}&amp;nbsp;&lt;</n:td><n:td><textbox id="\${each}"/></n:td></n:tr></n:table>
    <n:ul zk:fulfill="onCreate"><n:li><![CDATA[<b>bold</b>]]></n:li></n:ul>
    <n:svg viewBox="0 0 2 2"><n:title>Dot</n:title><n:circle r="1"/></n:svg>
  </div>`);
  expect(await page.locator('table > tbody > tr > td').allTextContents()).toEqual([
    'a\u00a0<',
    '',
    'b\u00a0<',
    '',
  ]);
  expect(await page.locator('ul > li > b, svg[viewBox] > circle, svg > title').count()).toBe(3);
  await page.locator('td > input').last().fill('typed');
  await change(() => {
    const first = find('#a');
    first.parent.insertBefore(new Button('New'), first);
    first.detach();
  });
  expect([
    await page.locator('tr:first-child > td > button').count(),
    await page.locator('input').inputValue(),
  ]).toEqual([1, 'typed']);
});

test("the author's scripts run under the policy and in order, and a value stays a value", async () => {
  const { page } = await visit(
    {
      'index.zul': `<div ${NAMESPACES}>
        <n:script src="first.js"/><n:script>log.push('\${param.v}', \${param.v})</n:script><h:script>log.push("\${param.v}")</h:script>
        <n:button onclick="log.push(this.title)" title="\${param.v}">\${param.v}</n:button>
        <h:button onClick="log.push('\${param.v}'); return false" title="\${param.v}">\${param.v}</h:button>
        <n:a id="own" href="javascript:log.push('link')">a</n:a><n:a id="bad" href="\${param.url}">b</n:a><h:a id="worse" href="\${param.url}">c</h:a>
        <n:style>#own { color: \${param.color} }</n:style><n:input id="box" type="checkbox" disabled="\${false}"/>
      </div>`,
      'first.js': 'window.log = []',
    },
    { path: `?${new URLSearchParams({ v: HOSTILE, url: 'javascript:a()', color: 'rgb(1, 2, 3)' })}` },
  );
  await expect.poll(() => page.evaluate('window.log?.length')).toBe(3);
  for (const button of await page.locator('button').all()) await button.click();
  await page.click('#own');
  await expect.poll(() => page.evaluate('log')).toEqual([...Array(5).fill(HOSTILE), 'link']);
  expect(await page.locator('button').allTextContents()).toEqual([HOSTILE, HOSTILE]);
  expect(
    await page
      .locator('[data-injected], #box:disabled, :is(#bad, #worse):not([href="about:invalid"])')
      .count(),
  ).toBe(0);
  expect(await page.evaluate('getComputedStyle(own).color')).toBe('rgb(1, 2, 3)');
});

test('a .zhtml page has its own head and body, and its elements are components', async () => {
  const { page, find, change, settled } = await visit({
    'index.zhtml': `<!DOCTYPE html><html xmlns:zk="zk" xmlns:z="zul" lang="nl"><head><title>Own \${1 + 1}</title><zkhead/></head>
      <body class="own" onload="this.dataset.loaded = 'yes'"><table><tr id="row"><td>a</td></tr></table>
        <input id="word" value="start" zk:onChange="out.value = event.previousValue + ' ' + self.value"/><input id="box" type="checkbox"/>
        <n:button xmlns:n="native" zk:onClick="out.value = box.checked">Go</n:button><z:label id="out"/></body></html>`,
  });
  expect([await page.title(), await page.locator('html[lang=nl] > body.own[data-loaded]').count()]).toEqual([
    'Own 2',
    1,
  ]);
  await page.fill('#word', 'typed');
  await page.check('#box');
  await page.getByText('start typed').waitFor();
  await page.click('button');
  await settled();
  expect(find('#out').value).toBe('true');
  await change(() => {
    find('#row').appendChild(new XhtmlElement({ htmlTag: 'td', textContent: 'b' }));
    find('#row').setDynamicProperty('innerHTML', '<i>no</i>');
    Object.assign(find('#word'), { value: 'set', visible: false });
    find('#box').checked = false;
  });
  expect(await page.locator('#row > td').allTextContents()).toEqual(['a', 'b']);
  expect([
    await page.inputValue('#word'),
    await page.isVisible('#word'),
    await page.isChecked('#box'),
  ]).toEqual(['set', false, false]);
});

test('native markup can be made in code, and blank text between components is a space', async () => {
  const { page, find, change } = await visit(
    '<div id="host"><span id="words"><label value="a"/> <label value="b"/><label value="c"/></span></div>',
  );
  await change(() => {
    const table = new HtmlNativeComponent('table', '<tr><td>When:</td><td>', '</td></tr>');
    table.setDynamicProperty('border', 1);
    table.appendChild(new Button('Now'));
    find('#host').appendChild(table);
  });
  expect(await page.locator('table[border="1"] td + td > button').count()).toBe(1);
  expect(await page.locator('.z-span').textContent()).toBe('a bc');
});

test('an XHTML element refuses links that run script, and input that the user could not have given', async () => {
  const link = new XhtmlElement('a');
  expect(() => (link.href = 'javascript:a()')).toThrow('safe scheme');
  expect(() => link.setDynamicProperty('formaction', ' JavaScript:a()')).toThrow('safe scheme');
  expect(() => link.setDynamicProperty('a b', '')).toThrow("an attribute's name");
  expect(() => new XhtmlElement('a onclick')).toThrow('the name of an HTML element');
  const page = await openPage(
    `<zk ${NAMESPACES}><h:input id="a" readonly="readonly"/><h:input id="b" type="hidden"/><h:div id="c"/></zk>`,
  );
  for (const id of ['#a', '#b', '#c']) {
    await expect(page.fire(id, 'onChange', { value: 'x' })).rejects.toThrow();
    expect(page.find(id).value).toBeNull();
  }
});

test('checking an XHTML radio button unchecks the others of its name', async () => {
  const page = await openPage(
    `<zk ${NAMESPACES}><h:input id="a" type="radio" name="n" checked=""/><h:input id="b" type="radio" name="n"/></zk>`,
  );
  await page.check('#b');
  expect(page.findAll('input').map((input) => input.checked)).toEqual([false, true]);
});
