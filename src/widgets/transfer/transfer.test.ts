import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { serve } from '../../../test/support/server.js';
import { loadByHand } from '../../../test/support/wire.js';
import { AImage, AMedia } from '../../api.js';
import { Transfers } from './transfers.js';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const LIST = 'onUpload="out.value = event.medias.map((media) => media.name + `:` + media.size).join()"';
const file = (name: string, size: number) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.alloc(size, 'a'),
});

test('a button uploads the chosen files, and says which one is too large', async () => {
  const { page, at, desktop } = await visit(
    `<div><button id="b" label="Attach" upload="true,multiple=true,maxsize=1024" ${LIST}/><label id="out"/></div>`,
  );
  const chooser = page.waitForEvent('filechooser');
  await at('#b').press('Enter');
  await (await chooser).setFiles([file('å.txt', 3), file('huge.txt', 1_100_000), file('large.txt', 600_000)]);
  await expect.poll(() => at('#out').textContent()).toBe('å.txt:3,large.txt:600000');
  expect(await page.getByRole('alert').textContent()).toBe('huge.txt is too large. The limit is 1 MB.');

  const [stored] = Transfers.of(desktop()).temporaryFiles;
  expect([stored!.includes('large'), existsSync(stored!)]).toEqual([false, true]);
  await page.goto('about:blank');
  await expect.poll(() => existsSync(stored!)).toBe(false);
});

test('an upload shows its progress, and can be cancelled', async () => {
  const { page, at, find } = await visit(
    `<div><fileupload id="b" label="Attach" ${LIST}/><label id="out"/></div>`,
  );
  await page.route(/_zk\/upload/, () => {});
  await page.locator('input[type=file]').setInputFiles(file('slow.txt', 10));
  await page.getByRole('progressbar', { name: 'slow.txt' }).waitFor();
  await page.getByRole('button', { name: 'Cancel the upload' }).click();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect([find('#out').value, await page.getByRole('alert').count(), await at('#b').isEnabled()]).toEqual([
    '',
    0,
    true,
  ]);
});

test('files dropped on an area are uploaded, and an uploaded picture shows', async () => {
  const { page, at } = await visit(
    '<div><dropupload id="d" onUpload="picture.content = event.media"/><image id="picture"/></div>',
  );
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'dot.png', { type: 'image/png' }));
      return transfer;
    },
    [...PIXEL],
  );
  await at('#d').dispatchEvent('drop', { dataTransfer });
  await expect.poll(() => at('#picture').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1);
});

test('bytes are taken only for a live, enabled component that asks for them', async () => {
  const { url } = await serve(
    `<div><button id="ok" upload="true,maxsize=1,accept=.txt"/><button id="plain"/><button id="off" upload="true" disabled="true"/>
     <div visible="false"><button id="hidden" upload="true"/></div></div>`,
  );
  const page = await loadByHand(url);
  const post = async (id: string, body: BodyInit = 'a', name = 'a.txt', cookie = page.cookie) => {
    const address = `${url}_zk/upload?d=${page.boot.desktop}&c=${page.key(id)}&name=${name}`;
    return (
      await fetch(address, { method: 'POST', body, headers: { cookie }, duplex: 'half' } as RequestInit)
    ).status;
  };
  expect([await post('ok'), await post('plain'), await post('off'), await post('hidden')]).toEqual([
    201, 403, 403, 403,
  ]);
  expect([
    await post('ok', 'a', 'a.exe'),
    await post('ok', 'a', 'a.txt', (await loadByHand(url)).cookie),
  ]).toEqual([403, 404]);
  const unannounced = new Blob(['a'.repeat(2000)]).stream();
  expect([await post('ok', 'a'.repeat(2000)), await post('ok', unannounced)]).toEqual([413, 413]);
});

test('the driver uploads and downloads, and a name keeps no path', async () => {
  const page = await openPage(`<button onClick="Filedownload.save(await Fileupload.get(), 'copy.csv')"/>`);
  await page.click('button');
  await expect(page.fire('dropupload', 'onUpload', { files: ['made up'] })).rejects.toThrow(
    'a file that has arrived',
  );
  const names: string[] = [];
  page.find('dropupload').addEventListener('onUpload', (event) => names.push(event.media.name));
  await page.upload('dropupload', { name: '..\\../etc/a.csv', content: '\uFEFFa,b' });
  expect(names).toEqual(['a.csv']);
  expect(page.downloads.map((media) => [media.name, media.contentType, media.stringData])).toEqual([
    ['copy.csv', 'text/csv', 'a,b'],
  ]);
});

test('a download streams, under a name that cannot break its header', async () => {
  const script = `async function* rows() { yield 'a'; await null; yield 'é'; } Filedownload.save(rows(), 'text/csv', 'Årsrapport;\\r\\nX-Evil: 1.csv')`;
  const { page, at } = await visit(`<button id="b" label="Get" onClick="${script}"/>`);
  const started = page.waitForEvent('download');
  await at('#b').click();
  const download = await started;
  expect(download.suggestedFilename()).toMatch(/^Årsrapport;X-Evil. 1\.csv$/);
  expect(readFileSync(await download.path(), 'utf8')).toBe('aé');
});

test("a component's content goes to its own session alone, in ranges, and cannot run script", async () => {
  const { url } = await serve(
    `<image id="i" onCreate="self.content = new AMedia('a.svg', null, null, '0123456789')"/>`,
  );
  const page = await loadByHand(url);
  const address = url + /_zk\/media[^"]+/.exec(JSON.stringify(page.boot.update))![0];
  const part = await fetch(address, { headers: { cookie: page.cookie, range: 'bytes=2-4' } });
  expect([part.status, await part.text(), part.headers.get('content-type')]).toEqual([
    206,
    '234',
    'image/svg+xml',
  ]);
  expect(part.headers.get('content-security-policy')).toContain("script-src 'none'");
  expect((await fetch(address)).status).toBe(404);
});

test('a media works out what it is not told', () => {
  expect(new AImage('photo', PIXEL).contentType).toBe('image/png');
  expect(new AMedia(null, null, 'application/pdf', PIXEL).name).toBe('file.pdf');
  expect(() => AMedia.fromFile('missing.pdf')).toThrow('There is no file');
});
