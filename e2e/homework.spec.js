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
  textFile,
} from './journey.js';

test('a practice link leads a student to a marked wrong answer, its slip and the working', async ({
  page,
  context,
}) => {
  await teach(page, 'Set homework');
  await button(page, '2. Hand out').click();
  const link = await field(page, 'Link for students').inputValue();
  await field(page, 'Variants').fill('3');
  const key = strFromU8(
    unzipSync(await downloaded(page, () => button(page, 'Word, with the key').click()))['word/document.xml'],
  );

  const student = await context.newPage();
  await student.goto(link);
  await expect(student.getByRole('main')).toContainText('practice, not an exam');
  await field(student, 'Student number').fill('2');
  const given = async (label) => Number((await fact(student, label).textContent()).replaceAll(',', ''));
  const policy = {
    ...OPENING.policy,
    age: await given('Issue age'),
    term: await given('Term'),
    premiumYears: await given('Premium years'),
    benefit: await given('Benefit'),
  };
  async function answer(change) {
    const premium = money(value({ ...OPENING, policy: { ...policy, ...change } }).netPremium);
    await field(student, 'Find the net level premium P.').fill(premium);
    await student.keyboard.press('Enter');
    return premium;
  }
  await answer({ claims: 'year-end' });
  await expect(student.getByRole('status').first()).toContainText(
    'Not right. You would get this if claims are paid at year end.',
  );
  await button(student, 'Show the working').click();
  await expect(student.getByRole('region', { name: 'Working' })).toContainText('Net level premium');
  expect(key).toContain(await answer({}));
  await expect(student.getByRole('status').first()).toContainText('Right');
});

async function handIn(context, link, number, answers) {
  const student = await context.newPage();
  await student.goto(link);
  await field(student, 'Student number').fill(number);
  await expect(button(student, 'Check')).toHaveCount(0);
  for (const [place, answer] of answers.entries())
    await student.getByRole('listitem').nth(place).getByRole('textbox').fill(answer);
  await button(student, 'Hand in').click();
  const code = await field(student, 'Your code').inputValue();
  await student.close();
  return code;
}

test('figures become questions in the instructor’s words, and hand-ins become a sheet of marks', async ({
  page,
  context,
}) => {
  await openTab(page, 'Cash values');
  await fact(page, 'Cash value').getByRole('button').first().click();
  await button(page, 'Ask this').click();
  await button(page, 'Open the homework').click();
  await choose(page, 'Add a question', 'Meeting year');
  await field(page, 'Question 1').fill('A <b>client</b> aged {age} leaves in year {year}. What is paid?');
  await expect(page.getByRole('main')).toContainText(/Student 1 sees: A <b>client<\/b> aged \d\d leaves in year \d/);
  await field(page, 'Premium years').fill('21-25');
  await button(page, '2. Hand out').click();
  await select(page, 'Answers are').selectOption('Only handed in');
  await page
    .getByLabel('Upload a class list')
    .setInputFiles(
      textFile('class.csv', 'Nama,HP,NIM\nAni,081234567890,24001\nBudi,081234567891,24002\nCici,081234567892,24003'),
    );
  await expect(select(page, 'Column C holds')).toHaveValue('numbers');
  const link = await field(page, 'Link for students').inputValue();
  const key = (await downloaded(page, () => button(page, 'The key as CSV').click())).toString().split('\n');
  const right = await handIn(context, link, '24001', [key[1].split(',')[1], '20 tahun']);
  const wrong = await handIn(context, link, '24002', ['5', 'year 20']);

  await page.reload();
  await button(page, '3. Marks').click();
  await page
    .getByLabel('Choose hand-in files')
    .setInputFiles([textFile('ani.txt', right), textFile('torn.txt', right.slice(0, -20))]);
  await field(page, 'Codes, one to a line').fill(wrong);
  const rows = page.getByRole('table', { name: 'Marks' }).getByRole('row');
  await expect(rows).toContainText([/Total of 2/, /24001Marked2/, /24002Marked1/, /24003Missing/]);
  await expect(page.getByRole('main')).toContainText('torn.txt: It has no whole hand-in code');
});

test('two tabs of one student lose no answer', async ({ page, context }) => {
  await teach(page, 'Set homework');
  await button(page, '2. Hand out').click();
  const link = await field(page, 'Link for students').inputValue();
  const tabs = [await context.newPage(), await context.newPage()];
  const answers = (tab) => tab.getByRole('listitem').getByRole('textbox');
  for (const tab of tabs) await tab.goto(link).then(() => field(tab, 'Student number').fill('7'));
  for (const [place, tab] of tabs.entries())
    await answers(tab)
      .nth(place)
      .fill(`${place + 1}00`);
  await tabs[0].reload();
  for (const tab of tabs)
    for (const place of [0, 1]) await expect(answers(tab).nth(place)).toHaveValue(`${place + 1}00`);
});
