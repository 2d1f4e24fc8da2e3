import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connectClient } from '../support/client.js';
import { makeRoot } from '../support/pages.js';
import { serve } from '../support/server.js';

/*
 * Each folder is an application, the store that it left at a shutdown, and what its one browser held. None is ever
 * written again: a change that this test does not survive needs a migration.
 */

test('a store of format 1 opens whole', async () => {
  const root = makeRoot({});
  cpSync(new URL('./format-1', import.meta.url), root, { recursive: true });
  const { url, log } = await serve(null, { root, store: 'saved' });
  const { updates, ...page } = JSON.parse(readFileSync(join(root, 'browser.json'), 'utf8'));
  const client = connectClient(url, page, updates);

  await client.fire('add');
  expect([client.value('summary'), client.value('added')]).toEqual(['Harbour Ltd|Quay 4|4', '2']);
  await client.fire('visit');
  expect(client.value('log')).toBe('43 clerk');
  await client.fire('note');
  expect(client.value('log')).toBe('note 2');
  await client.fire('more');
  expect([client.value('late'), log]).toEqual(['Made late', []]);
});
