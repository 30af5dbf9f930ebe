import { expect, test } from 'vitest';
import { run } from './progress';

function* until(done) {
  while (!done()) yield 0.5;
  return 'finished';
}

test('work goes on while the page has not answered', async () => {
  let [asked, steps] = [false, 0];
  const silent = () => ((asked = true), new Promise<boolean>(() => undefined));
  expect(
    await run(
      until(() => asked && ++steps === 5),
      silent,
    ),
  ).toBe('finished');
});

test('work stops once the page says so', () =>
  expect(
    run(
      until(() => false),
      async () => false,
    ),
  ).rejects.toMatchObject({ code: 'stopped' }));
