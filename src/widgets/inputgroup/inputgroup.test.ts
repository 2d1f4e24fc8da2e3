import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('its members join and fill its width, and an error beside the last leaves the corners round', async () => {
  const { at } = await visit(
    '<inputgroup width="400px"><label id="l" value="$"/><intbox id="n" errorMessage="No"/></inputgroup>',
  );
  const [label, field] = [(await at('#l').boundingBox())!, (await at('#n').boundingBox())!];
  expect([field.x - label.width, field.x + field.width, field.height].map(Math.round)).toEqual([
    -1,
    400,
    label.height,
  ]);
  expect(await at('#n').evaluate((input) => getComputedStyle(input).borderRadius)).toBe('0px 6px 6px 0px');
});

test('it takes only what it can join', async () => {
  await expect(openPage('<inputgroup><div/></inputgroup>')).rejects.toThrow('but no <div>');
});
