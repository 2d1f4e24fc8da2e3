import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('the server plays, pauses and stops a sound, and hears of each', async () => {
  const { at, find, change } = await visit({
    'index.zul': `<div><button id="play" label="Play" onClick="sound.play()"/><label id="log"/>
      <audio id="sound" src="/chime.wav, /other.ogg" loop="true" muted="true" onStateChange="log.value += event.state"/></div>`,
    'chime.wav': readFileSync(join(import.meta.dirname, 'chime.wav')),
  });
  const heard = (states: string) => expect.poll(() => find('#log').value, { timeout: 10_000 }).toBe(states);
  expect([...find('#sound').src]).toEqual(['/chime.wav', '/other.ogg']);
  await at('#play').click();
  await heard('1');
  await change(() => find('#sound').pause());
  await heard('12');
  await change(() => find('#sound').stop());
  await heard('120');
  await change(() => (find('#sound').loop = false));
  await at('#play').click();
  await heard('12013');
  expect(find('#sound').isEnded()).toBe(true);
});
