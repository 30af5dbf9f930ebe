// The unit tests as they are run for each planted fault. A run stops at its first failure, so the likeliest files go first.
import { relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Neighbouring faults are mostly caught by the same file. After those that last failed come the quickest. */
class LikeliestFirst extends BaseSequencer {
  async sort(files) {
    const { cache, config } = this.ctx;
    const costOf = ({ moduleId }) => {
      const { failed = false, duration = 0 } = cache.getFileTestResults(`:${relative(config.root, moduleId)}`) ?? {};
      return failed ? -1 / (1 + duration) : duration;
    };
    return files.toSorted((one, other) => costOf(one) - costOf(other));
  }
}

export default defineConfig({
  test: {
    include: process.env.TESTED_FOLDERS.split(',').map((folder) => `${folder}**/*.test.ts`),
    testTimeout: 120_000,
    tags: [{ name: 'slow' }],
    tagsFilter: ['!slow'],
    sequence: { sequencer: LikeliestFirst },
  },
});
