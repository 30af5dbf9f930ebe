import { describe, expect, test, vi } from 'vitest';
import { REVANI } from '../engine/testing';
import { openOnes } from '../files/detect/question';
import { headingsInUse, merged } from './read/layout/layout';
import { bookOf, companyFile, companyValuation, openCompany, openText, valued } from './testing';
import { assumptionsOf } from './valuation';
import { changesSince } from './value/pin';
import { Schedules } from './value/scheduler';
import { amountOf } from './year-end/lines';

const withRule2At = (valuation, rate) => {
  const changed = structuredClone(valuation);
  changed.layout.rules[1].use.interest.rate = rate;
  return changed;
};

test('a pin keeps its own rules, rates of exchange and date, and names what has changed', async () => {
  const pin = await (await openCompany()).valuation();
  const valuation = withRule2At(pin, 0.04);
  const book = await openText(companyFile('policies.csv'), { valuation });
  const pinned = await book.pinned(pin);
  expect(pinned.summary.total.reserves.illinois).toBeCloseTo(14_613_230_840.03, 1);
  expect((await book.totals(book.valuing)).total.reserves.illinois).toBeCloseTo(15_605_369_462.05, 1);
  expect(changesSince(pinned.valuation, valuation, 'en')).toEqual([expect.stringMatching(/^Rule 2: .*7%.* → .*4%/)]);

  const later = { ...pin, date: 20260630, layout: merged(pin.layout, { currencies: { USD: 20_000 } }) };
  const other = await openText(companyFile('policies.csv'), { valuation: later });
  expect((await other.pinned(pin)).summary.total).toEqual(pinned.summary.total);
  expect((await other.pinned({ ...assumptionsOf(pin), date: later.date })).summary.total).toEqual(
    (await other.totals(other.valuing)).total,
  );
});

test('with last period as a copy of this one, a later edit of a rule is a change of basis', async () => {
  const copy = await (await openCompany()).valuation();
  const earlier = await openText(companyFile('policies-before.csv'), {
    valuation: copy,
    answers: { currencies: { USD: 16_150 } },
  });
  async function linesOn(valuation) {
    const book = await openText(companyFile('policies.csv'), { valuation });
    const { amounts } = await book.movement(book.valuing, earlier);
    return ['opening', 'basis'].map((line) => amountOf(amounts, line, 'illinois'));
  }
  const [opening, basis] = await linesOn(copy);
  expect(basis).toBe(0);
  const [openingAfter, basisAfter] = await linesOn(withRule2At(copy, 0.04));
  expect(openingAfter).toBe(opening);
  expect(basisAfter).toBeGreaterThan(9e8);
});

test.each([
  ['in a column', 'valuation date,', '2025-12-31,', ''],
  ['in the title', '', '', 'Policies as at 31 December 2025\n'],
])('issue dates come before durations where the valuation date is %s', async (_, heading, cell, title) => {
  const text = `${title}${heading}plan,sex,age,term,benefit,duration,issue date\n${cell}endowment,M,40,20,1000,5,2020-03-31`;
  const book = await openText(text, { valuation: { basis: REVANI, layout: {} } });
  const byDates = await bookOf([{ issue_date: '2020-03-31' }]);
  expect((await book.totals(book.valuing)).total).toEqual(valued(byDates, REVANI).total);
});

test('with no valuation date anywhere, the durations serve', async () => {
  const text = 'plan,sex,age,term,benefit,duration,issue date\nendowment,M,40,20,1000,5.5,2020-03-31';
  const { setup } = await openText(text, { valuation: { basis: REVANI, layout: {} } });
  expect([setup.dated, setup.first.when]).toEqual([false, 5.5]);
});

describe("next month's file", () => {
  const [headings, ...rows] = companyFile('policies.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));
  const textOf = (lines) => lines.map((cells) => cells.join(';')).join('\n');
  const without = (heading) =>
    textOf([headings, ...rows].map((cells) => cells.toSpliced(headings.indexOf(heading), 1)));
  async function carriedTo(text, answers) {
    const valuation = await (await openCompany()).valuation();
    return openText(text, { valuation, answers: merged({ currencies: valuation.layout.currencies }, answers ?? {}) });
  }

  test.each([
    ['in lower case', (heading) => heading.toLowerCase()],
    ['with spaces for underscores', (heading) => heading.replaceAll('_', ' ')],
  ])('keeps the whole set-up with its headings %s', async (_, respelt) => {
    const book = await carriedTo(textOf([headings.map(respelt), ...rows]));
    expect(openOnes(book.setup.choices)).toEqual([]);
    expect((await book.totals(book.valuing)).total.reserves.illinois).toBeCloseTo(14_613_230_840.03, 1);
  });

  test.each(['KD_ROKOK', 'EM_PCT', 'USIA_PSG', 'TGL_KELUAR', 'KD_VALUTA', 'BUNGA_PINJ'])(
    'is asked about where it lacks %s, and the answer drops no more than that',
    async (heading) => {
      const lost = openOnes((await carriedTo(without(heading))).setup.choices).filter(
        ({ code }) => code === 'lost-column',
      );
      expect(new Set(lost.map(({ details }) => details.heading))).toEqual(new Set([heading]));
      const { setup } = await carriedTo(without(heading), merged(...lost.map(({ answers }) => answers[0].sets)));
      expect(openOnes(setup.choices).map(({ code }) => code)).not.toContain('lost-column');
      const { layout } = companyValuation();
      expect(setup.layout.products).toEqual(layout.products);
      expect(setup.layout.rules).toEqual(layout.rules.filter(({ when = {} }) => !(heading in when)));
      expect(new Set(headingsInUse(setup.layout))).toEqual(
        new Set(headingsInUse(layout).filter((each) => each !== heading)),
      );
    },
  );
});

test(
  'a book of many loadings is listed, moved and searched for refused rows with few schedules alive',
  { tags: 'slow' },
  async () => {
    const rows = Array.from(
      { length: 3000 },
      (_, id) => `${id},endowment,M,${id ? 20 + (id % 30) : 140},30,1000,2020-06-30,${id % 301}`,
    );
    const text = ['id,plan,sex,age,term,benefit,issue_date,extra mortality %', ...rows].join('\n');
    const on = (date) => openText(text, { valuation: { basis: companyValuation().basis, layout: {}, date } });
    const [earlier, book] = [await on(20241231), await on(20251231)];
    const { basis, date } = book.valuing;
    const sizes = [];
    const at = Schedules.prototype.at;
    const spy = vi.spyOn(Schedules.prototype, 'at').mockImplementation(function (...given) {
      sizes.push(this.kept.size);
      return at.apply(this, given);
    });
    expect(book.portfolio.firstRejected(await book.totals(book.valuing), basis, 9)).toMatchObject([{ line: 2 }]);
    expect(sizes).toHaveLength(1);
    expect([...book.portfolio.rows(basis, date)]).toHaveLength(2999);
    await book.movement(book.valuing, earlier);
    spy.mockRestore();
    expect(Math.max(...sizes)).toBeLessThanOrEqual(50);
  },
);
