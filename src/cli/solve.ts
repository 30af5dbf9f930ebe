import { solveFor } from '../engine/accounts/solve';
import { readJson } from '../files/read-json';
import { command } from './command';
import { printJson, readBytes, UsageError } from './io';

export const solve = command({
  about: 'Find the input at which a figure meets a target.',
  files: ['SCENARIO.json'],
  flags: {
    for: { takes: 'PATH', about: 'The input, such as policy.benefit' },
    'so-that': { takes: 'PATH=N', about: 'The figure and its target, such as netPremium=2500000' },
  },
  async run([path], { for: input, 'so-that': soThat }) {
    if (!input || !soThat) throw new UsageError('solve needs --for and --so-that.');
    printJson(solveFor(readJson(await readBytes(path)), { for: input, soThat }));
  },
});
