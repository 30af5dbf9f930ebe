import { expect, test } from 'vitest';
import { merged } from './read/layout/layout';
import { companyFile, openCompany, openText } from './testing';
import { assumptionsOf } from './valuation';
import { changesSince } from './value/pin';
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
