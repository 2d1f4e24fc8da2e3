import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';

const check = (cwd: string, ...args: string[]) =>
  promisify(execFile)(process.execPath, [resolve('dist/cli.js'), 'check', ...args], { cwd });

test('check fails on an error, ends with what is left to port, and passes on a warning', async () => {
  const folder = makeRoot({ 'web/old.zul': '<div>\n  <gmaps/></div>', 'web/odd.zul': '<zk title="a"/>' });
  await expect(check(folder)).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /^web\/old\.zul:2:3: There is no element[^]*Left to port:\n.*\n +gmaps\n$/m,
    ),
  });
  const { findings } = JSON.parse((await check(folder, 'web/odd.zul', '--json')).stdout);
  expect(findings).toMatchObject([{ file: 'web/odd.zul', line: 1, column: 5, severity: 'warning' }]);
});
