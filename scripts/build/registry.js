import { join } from 'node:path';
import { filesIn, source, writeIfChanged } from './files.js';

/** Exports every widget module: each `NAME.ts` that has a demo or a view of the same name beside it. */
export function writeRegistry() {
  const files = filesIn(join(source, 'widgets'));
  const lines = files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))
    .filter((name) => files.includes(`${name}.zul`) || files.includes(`${name}.view.tsx`))
    .map((name) => `export * from './${name}.js';\n`);
  writeIfChanged(join(source, 'widgets/index.generated.ts'), `// Written by the build.\n${lines.join('')}`);
}
