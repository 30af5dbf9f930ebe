import { expect, test } from 'vitest';
import { inSlices } from './slices';

function* until(done) {
  while (!done()) yield 0.5;
  return 'finished';
}

test('long work tells its progress, and goes on to its end', async () => {
  const told = [];
  const watch = { onProgress: (share) => told.push(share), signal: new AbortController().signal };
  expect(
    await inSlices(
      until(() => told.length === 2),
      watch,
    ),
  ).toBe('finished');
  expect(told).toEqual([0.5, 0.5]);
});

test('work stops once it is told to', async () => {
  const stopper = new AbortController();
  const watch = { onProgress: () => stopper.abort(), signal: stopper.signal };
  await expect(
    inSlices(
      until(() => false),
      watch,
    ),
  ).rejects.toMatchObject({ code: 'stopped' });
});
