import { transform } from 'esbuild';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

// Vite's own transformer leaves standard decorators in place, and Node cannot parse them.
const typescript = {
  name: 'typescript',
  enforce: 'pre',
  transform(code, id) {
    if (!/\.tsx?$/.test(id)) return null;
    return transform(code, { loader: 'ts', target: 'node20', sourcefile: id, sourcemap: true });
  },
};

/** The contract suite's files are short but take longest, so they start first. */
class ContractFirst extends BaseSequencer {
  async sort(files) {
    const isContract = ({ moduleId }) => Number(moduleId.includes('/test/contract/'));
    return (await super.sort(files)).sort((one, other) => isContract(other) - isContract(one));
  }
}

export default defineConfig({
  oxc: false,
  plugins: [typescript],
  // The built package would be a second copy of the framework in a worker that also runs the source.
  resolve: { alias: { 'zelkova/testing': `${import.meta.dirname}/src/testing/index.ts` } },
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts', 'examples/**/*.test.ts'],
    globalSetup: 'test/support/build.ts',
    // One for each core: a browser test mostly waits.
    maxWorkers: '100%',
    // Importing the framework and starting Chromium for each file would take longer than most files do.
    isolate: false,
    sequence: { sequencer: ContractFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
  },
});
