import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { rateBook } from '../../dist/node/index.js';
import { button, OPENING, openTab } from '../journey.js';
import { dragOn } from './drag.js';
import { againstInTurns } from './turns.js';

const COMMAND = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));

export async function tables(context) {
  const drag = await dragOn(context, 'The smoothing of a two-sex table', async (page) => {
    await openTab(page, 'Tables');
    await button(page, 'Make a table').click();
    await button(page, 'Try made-up experience').click();
    await page.getByRole('figure').first().waitFor();
    return page.getByRole('slider', { name: 'Smoothing' });
  });
  const options = {
    sexes: ['male', 'female'],
    ages: Array.from({ length: 60 }, (_, age) => age),
    terms: [20, 22, 24, 26, 28, 30, 35, 40],
    premiumYears: [5, 10, 15, 20],
  };
  const { columns, rows } = rateBook(OPENING, options);
  const cells = rows.map((row) => columns.map((name) => row[name]));
  const flags = [
    '--sexes',
    'male,female',
    '--ages',
    '0-59',
    '--terms',
    options.terms.join(),
    '--premium-years',
    options.premiumYears.join(),
  ];
  const byCommand = () =>
    execFileSync(process.execPath, [COMMAND, 'rate-book', '-', ...flags], {
      input: JSON.stringify(OPENING),
      maxBuffer: 2 ** 28,
    });
  const what = `A rate book of ${rows.length.toLocaleString('en')} rows by command, against papaparse writing them`;
  return [drag, { what, ...(await againstInTurns(byCommand, () => Papa.unparse(cells), 3)), target: 3 }];
}
