import AxeBuilder from '@axe-core/playwright';
import { visit, teach, button, expect, fact, field, select, test } from './journey.js';

const lesson = (page) => page.getByRole('main');
const heading = (page) => lesson(page).getByRole('heading', { level: 1 });
const scrolls = (page) =>
  page.evaluate(
    () => document.documentElement.scrollHeight > innerHeight || document.documentElement.scrollWidth > innerWidth,
  );

async function expectSound(page) {
  expect(
    (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  ).toEqual([]);
  expect(await scrolls(page)).toBe(false);
  await expect(lesson(page)).not.toContainText(/NaN|undefined|\{\{/);
}

/** Tries each answer in turn until one is right. */
async function answerQuiz(page, choose) {
  for (let question = 1; question <= 3; question++) {
    for (const answer of await lesson(page).getByRole('group').getByRole('button').all()) {
      await choose(answer);
      await expect(lesson(page).getByRole('status')).toHaveText(/\. .{20}/);
      if (/^(Right|Benar)/.test(await lesson(page).getByRole('status').textContent())) break;
    }
    if (question < 3) await choose(page.getByRole('button', { name: /Next question|Pertanyaan berikutnya/ }));
  }
}

test.describe('on a projector', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('the lesson is finished by keyboard alone, with no scrolling', async ({ page }) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await teach(page, 'Start the lesson');
    await expect(heading(page)).toBeFocused();
    await press('Tab', 'Tab', 'End');
    await expect(lesson(page)).toContainText('survivors are paid too');
    const scenes = [
      [['Tab', 'Tab', 'Enter'], ['PageDown'], Array(14).fill('ArrowLeft'), 'This is the net premium, P = 1.67 million'],
      [['Tab'], ['PageDown'], ['Home'], 'nothing is short'],
      [['Tab', 'Enter'], ['PageDown'], ['Home'], 'the first reserve is negative'],
      [['Tab', 'Tab', 'Enter'], ['PageDown'], ['ArrowRight'], 'min(26, 20) = 20'],
      [['Tab'], ['PageDown'], ['End'], 'α stops at those claims'],
    ];
    for (const [reach, turn, drag, finding] of scenes) {
      await expectSound(page);
      await press(...turn);
      await expect(heading(page)).toBeFocused();
      await press(...reach);
      await expect(lesson(page).getByRole('slider').first()).toBeFocused();
      await press(...drag);
      await expect(lesson(page)).toContainText(finding);
    }
    await expectSound(page);
    await press('PageDown');
    await select(page, 'Method').selectOption('Ohio');
    await expect(lesson(page)).toContainText('Ohio does not apply');
    await expectSound(page);
    await press('PageDown');
    await answerQuiz(page, (each) => each.press('Enter'));
    await expectSound(page);
    await button(page, 'Finish').press('Enter');
    await expect(button(page, 'Teaching')).toBeFocused();
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, locale: 'id-ID', colorScheme: 'dark' });

  test('the lesson is finished by touch', async ({ page }) => {
    await teach(page, 'Mulai materi');
    for (let scene = 1; scene <= 7; scene++) {
      await expect(page).toHaveURL(new RegExp(`#lesson/${scene}$`));
      if ([2, 4, 5].includes(scene)) await button(page, 'Lewati').tap();
      const before = await lesson(page).textContent();
      if (scene < 7) await lesson(page).getByRole('slider').first().tap();
      else await lesson(page).locator('svg').getByText('Zillmer').tap();
      await expect(lesson(page)).not.toHaveText(before);
      await expectSound(page);
      await button(page, 'Lanjut').tap();
      // The fund still has its premium to reveal.
      if (scene === 2) await button(page, 'Lanjut').tap();
    }
    await answerQuiz(page, (each) => each.tap());
    await button(page, 'Selesai').tap();
    await expect(button(page, 'Mulai materi')).toBeVisible();
  });
});

test('"Why?" leads to the scene on the loan, whose link reopens it, and whose words can be hidden', async ({
  page,
}) => {
  await button(page, 'Why?').click();
  await expect(page).toHaveURL(/#lesson\/4$/);
  await page.reload();
  await expect(heading(page)).toHaveText('Borrow from the reserve');
  await button(page, 'Hide the words').click();
  await expect(page.getByText('Selling a policy costs')).toBeHidden();
  await expect(lesson(page).getByRole('slider').first()).toBeVisible();
});

test('"Use my policy" copies the explorer’s in, and leaves it alone', async ({ page }) => {
  await field(page, 'Issue age').fill('33');
  await select(page, 'Plan').selectOption('Pure endowment');
  const premium = await fact(page, 'Net premium P').textContent();
  await teach(page, 'Start the lesson');
  await expect(lesson(page)).toContainText('aged 40');
  await button(page, 'Use my policy').click();
  await expect(lesson(page)).toContainText('aged 33');
  await page.getByRole('button', { name: /^5\./ }).click();
  await expect(lesson(page)).toContainText('Illinois needs cover on death');
  await page.keyboard.press('Escape');
  await visit(page, 'Policy');
  await expect(fact(page, 'Net premium P')).toHaveText(premium);
});

test('"Why?" is about the policy in the sentence, gives nothing away, and outlives a reload', async ({ page }) => {
  await page.getByRole('textbox', { name: 'Premium years', exact: true }).fill('15');
  await button(page, 'Why?').click();
  await page.getByRole('button', { name: /^5\./ }).click();
  await page.reload();
  await expect(page.getByRole('main')).toContainText('This policy pays premiums for 15 years');
  await expect(page.getByRole('main')).not.toContainText('repay until');
  await button(page, 'In year 15').click();
  await expect(page.getByRole('main')).toContainText('the reserves meet in year 15');
});

test('a clicker alone shows every answer, wherever the mouse has been', async ({ page }) => {
  await teach(page, 'Start the lesson');
  for (const finding of [
    'survivors are paid too',
    'Guess first',
    'This is the net premium',
    'to spare',
    'Guess first',
    'The insurer borrows',
    'Guess first',
    'min(25, 20) = 20',
    'so Illinois applies',
    'The reserves now meet at h',
    'meets net level in year 20',
    'Question 1 of 3',
    'This is the answer.',
  ]) {
    await heading(page).waitFor();
    await page.keyboard.press('ArrowRight');
    await expect(lesson(page)).toContainText(finding);
    if (finding === 'to spare') await lesson(page).getByRole('slider').click();
  }
});

test('two examples opened in the explorer still lead back to the user’s own policy', async ({ page }) => {
  await field(page, 'Issue age').fill('33');
  for (const paper of [/Melinda/, /Fitriyani/]) {
    await teach(page, paper);
    await button(page, 'Open in the explorer').click();
    await field(page, 'Issue age').fill('44');
  }
  await button(page, 'Back to my policy').click();
  await expect(field(page, 'Issue age')).toHaveValue('33');
});
