import { strFromU8, unzipSync } from 'fflate';
import { value } from '../dist/node/index.js';
import {
  button,
  choose,
  downloaded,
  expect,
  fact,
  field,
  money,
  OPENING,
  openTab,
  select,
  teach,
  test,
} from './journey.js';

const chapterOf = async (page, download = 'Download') =>
  strFromU8(unzipSync(await downloaded(page, () => button(page, download).click()))['word/document.xml']).replace(
    /<[^>]+>/g,
    '',
  );

const PAPERS = {
  Revani: ['So Illinois applies.', 'metode Illinois dapat digunakan'],
  Fitriyani: ['Canadian is larger than Commissioners', 'Cadangan Canadian lebih besar daripada Commissioners'],
  Kamil: ['MAPE', 'Anuitas ditunda'],
  Melinda: ['24 years and', '24 tahun'],
  Lestari: ['by the year of death', 'menurut tahun meninggal'],
};

for (const [paper, words] of Object.entries(PAPERS))
  test(`${paper}'s example gives its chapter in four actions, in both languages`, async ({ page }) => {
    await teach(page, new RegExp(paper));
    await button(page, 'Chapter for Word').click();
    expect(await chapterOf(page)).toContain(words[0]);
    await button(page, 'ID').click();
    await button(page, 'Bab untuk Word').click();
    expect(await chapterOf(page, 'Unduh')).toContain(words[1]);
  });

test('a case is any policy, and comes back from the link into the table and the chapter', async ({ page }) => {
  await openTab(page, 'Sensitivity');
  await button(page, 'Table of cases').click();
  await button(page, 'Add this policy as a case').click();
  await select(page, 'Plan').selectOption('whole-life');
  await field(page, 'Premium years').fill('10');
  await button(page, 'Add this policy as a case').click();
  await field(page, 'Name of case 2').fill('Ten-pay <life>');
  await page.reload();
  const { illinois } = value({
    ...OPENING,
    policy: { ...OPENING.policy, plan: 'whole-life', term: undefined, premiumYears: 10 },
  }).methods;
  await expect(page.getByRole('table', { name: 'Premiums by case' }).getByRole('row').last()).toContainText(
    money(illinois.beta),
  );
  await button(page, 'Put on the form: Case 1').click();
  await choose(page, 'Export', 'Chapter for Word');
  await page.getByRole('checkbox', { name: 'Sources' }).uncheck();
  const chapter = await chapterOf(page);
  expect([
    chapter.includes('Ten-pay &lt;life&gt;'),
    chapter.includes(money(illinois.beta)),
    chapter.includes('Nesbitt'),
  ]).toEqual([true, true, false]);
});

test('a third life has seven states, and dependence stands beside independence', async ({ page }) => {
  await page.getByText('More options').click();
  await page.getByRole('checkbox', { name: 'Second life' }).check();
  await select(page, 'Cover lasts until').selectOption('Last survivor');
  await page.getByRole('checkbox', { name: 'Third life' }).check();
  await expect(page.getByRole('columnheader', { name: 'Lives 1 and 3 only', exact: true })).toBeVisible();
  await page.getByRole('checkbox', { name: 'Third life' }).uncheck();
  await select(page, 'Dependence').selectOption('Gumbel');
  await field(page, 'Kendall’s τ').fill('0.5');
  await expect(field(page, 'Copula’s θ')).toHaveValue('2');
  const premium = await fact(page, 'Net premium P').textContent();
  await expect(page.getByRole('table', { name: 'Dependent and independent' })).toContainText(premium);
  await field(page, 'Copula’s θ').fill('0.5');
  await expect(field(page, 'Copula’s θ')).toHaveAttribute('aria-invalid', 'true');
});
