import { readFileSync } from 'node:fs';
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

const SAVED_LAYERS = /^(core|el|models|zuml|mvc|bind|widgets|graphics)\//;
const NOT_ON_SERVER = /\.(test|demo|client|generated|d)\.ts$/;

/** Lists the modules whose classes a snapshot may meet, so that it can name them. */
export function writeModuleList() {
  const paths = filesIn(source)
    .filter((file) => SAVED_LAYERS.test(file) && file.endsWith('.ts') && !NOT_ON_SERVER.test(file))
    .filter((file) => /^export (abstract )?class /m.test(readFileSync(join(source, file), 'utf8')))
    .map((file) => file.slice(0, -'.ts'.length));
  const imports = paths.map((path, index) => `import * as m${index} from '../${path}.js';\n`);
  const entries = paths.map((path, index) => `  '${path}': m${index},\n`);
  writeIfChanged(
    join(source, 'snapshot/modules.generated.ts'),
    `// Written by the build.\n${imports.join('')}\nexport const frameworkModules = (): Record<string, object> => ({\n${entries.join('')}});\n`,
  );
}
