import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, projectRoot, source } from './files.js';

const DEMO_FILE = /\.(zul|zhtml|demo\.(ts|css|js)|svg|png|jpg|wav|mp3|ogg|webm|mp4|vtt)$/;

/** Copies the widgets' demos into the gallery's web root, and moves their URLs along with them. */
export function copyDemos() {
  const from = join(source, 'widgets');
  const to = join(projectRoot, 'examples/gallery/widgets');
  const files = filesIn(from).filter((file) => DEMO_FILE.test(file));
  const families = new Set(files.map((file) => file.split('/')[0]));
  const ownUrl = new RegExp(`(?<=["'\`(]|, )/(?=(${[...families].join('|')})/)`, 'g');
  rmSync(to, { recursive: true, force: true });
  for (const file of files) {
    const content = readFileSync(join(from, file));
    mkdirSync(dirname(join(to, file)), { recursive: true });
    writeFileSync(
      join(to, file),
      /\.(zul|zhtml|ts)$/.test(file) ? String(content).replaceAll(ownUrl, '/widgets/') : content,
    );
  }
}
