import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { source } from './files.js';

/** The start of `findMatchingIndex` (preact/src/diff/children.js), as Preact publishes it. */
const SEARCH = /function (\w+)(\(\w+,\w+,\w+,\w+\)\{var \w+,\w+=\w+\.key,\w+=\w+\.type,)/g;

/** Gives Preact's search for keyed children an index: see src/client/keyed-search.ts. */
export const indexedPreact = {
  name: 'indexed-preact',
  setup(bundler) {
    bundler.onLoad({ filter: /preact[\\/]dist[\\/]preact\.mjs$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      const found = [...code.matchAll(SEARCH)];
      if (found.length !== 1)
        throw new Error('This Preact searches its children in another way. Update scripts/build/preact.js.');
      const wrapper = JSON.stringify(join(source, 'client/keyed-search.ts'));
      const wrapped = `import { withIndex } from ${wrapper}; const ${found[0][1]} = withIndex(scanChildren);`;
      return { contents: wrapped + code.replace(SEARCH, 'function scanChildren$2') };
    });
  },
};
