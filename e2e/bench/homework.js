import { runnerImport } from 'vite';
import { button, downloaded, field, teach } from '../journey.js';

async function timed(what, work) {
  const start = performance.now();
  await work();
  return { what, ours: performance.now() - start, unit: ' ms', target: 5000 };
}

export async function homework({ url, newPage }) {
  const page = await newPage();
  await page.goto(url);
  await teach(page, 'Set homework');
  await button(page, '2. Hand out').click();
  await field(page, 'Variants').fill('500');
  const {
    module: { pack, unpack },
  } = await runnerImport('./src/files/packed.ts', { configFile: false });
  const rows = [];
  for (const name of ['Moodle XML', 'QTI for Canvas', 'Word, with the key'])
    rows.push(
      await timed(`500 variants of five questions: ${name}`, () => downloaded(page, () => button(page, name).click())),
    );

  // Every student gives the same answers, so nearly all are wrong, and each is searched for its slip.
  await button(page, 'Try it as a student').click();
  await field(page, 'Student number').fill('1');
  await button(page, 'Hand in').click();
  const [print] = unpack(1, (await field(page, 'Your code').inputValue()).slice(2));
  await button(page, 'Close').click();
  await button(page, 'Leave the homework').click();
  await button(page, '3. Marks').click();
  const codes = Array.from(
    { length: 500 },
    (_, number) => `HW${pack(1, [print, 'en', String(number), '1670263.32', '480000', '1780000', '9500000', '20'])}`,
  );
  rows.push(
    await timed('500 hand-ins, nearly all wrong', async () => {
      await field(page, 'Codes, one to a line').fill(codes.join('\n'));
      await page.getByRole('table', { name: 'Marks' }).waitFor({ timeout: 120_000 });
    }),
  );
  await page.close();
  return rows;
}
