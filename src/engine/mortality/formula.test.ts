import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../formula';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { expectNear, seeded, withPolicy } from '../testing';
import { followsFromSurvival, lawRates, usualLaw } from './law-rates';
import { NAMED_LAW_IDS } from './laws';
import { readFormula } from './read-formula';

const at3 = (typed) => evaluate(readFormula(typed).formula, () => 3);
const typed = (survival, parameters) => ({ law: 'formula', survival, parameters });
const refusalOf = (mortality, policy = {}) => attempt(() => modelOf(withPolicy(policy, { mortality }))).cause;

test.each([
  ['-x^2', -9],
  ['2^x^2', 512],
  ['2^-x', 0.125],
  ['12/x/2', 2],
  ['10 - x - 1', 6],
  ['sqrt(x + 1) * ln(exp(x))', 6],
  ['0,5 × [1 − x]', -1],
  ['1e-1*x^2', 0.9],
])('%s is read as in mathematics', (formula, value) => expectNear(at3(formula), value, 1e-12));

test.each([
  ['1 - 2x', 'formulaNeedsSign', 6],
  ['(1 - x', 'formulaUnclosed', 1],
  ['1 - x)', 'formulaStray', 6],
  ['1 - x/', 'formulaUnfinished', 7],
  ['1 - log(x)', 'formulaFunction', 5],
  ['exp x', 'formulaNeedsBracket', 1],
  ['1 - x/1,000', 'formulaComma', 7],
  ['x; alert(1)', 'formulaStray', 2],
  ['a+b+c+d+e+f+g+x', 'formulaParameters', 13],
  [`${'('.repeat(40)}x${')'.repeat(40)}`, 'formulaTooDeep', 31],
  ['x+'.repeat(300), 'formulaTooLong', undefined],
  ['1 - t/100', 'formulaLacksAge', undefined],
  ['1 - x/toString', 'formulaNeedsValue', 7],
])('%s is refused at its character', (survival, code, character) => {
  const cause = refusalOf(typed(survival));
  expect([cause.code, cause.details.character]).toEqual([code, character]);
  expect(cause.field).toMatch(/^mortality\.(survival|parameters)$/);
});

test('any text gives finite figures or a refusal', () => {
  const piece = fc.constantFrom(
    ...'x x x a b ( ( ) ) + - - * / ^ 1 0 100 .5 1e300 exp( ln( sqrt( , é __proto__'.split(' '),
  );
  const sound = fc.letrec((tie) => ({
    part: fc.oneof(
      { depthSize: 'medium' },
      fc.constantFrom('x', 'x/90', 'a', 'b', '1', '0', '0.5'),
      fc.tuple(tie('part'), fc.constantFrom(...'+-*/^'), tie('part')).map((parts) => `(${parts.join('')})`),
      fc.tuple(fc.constantFrom('exp', 'ln', 'sqrt', '-'), tie('part')).map(([name, part]) => `${name}(${part})`),
    ),
  })).part;
  const texts = fc.oneof(
    fc.string(),
    fc.array(piece).map((pieces) => pieces.join('')),
    sound,
    sound.map((part) => `exp(-x*${part}/50)`),
  );
  let valued = 0;
  fc.assert(
    fc.property(texts, (survival) => {
      const outcome = attempt(() => modelOf(withPolicy({}, { mortality: typed(survival, { a: 0.01, b: 100 }) })));
      if (!outcome.ok) return;
      valued++;
      expect(JSON.stringify(outcome.value.valuation)).not.toContain('null');
    }),
    seeded(3000),
  );
  expect(valued).toBeGreaterThan(100);
});

test('a formula starts where it is at most 1, and ends where it stops being a real number', () => {
  expect(lawRates(typed('(m/x)^a', { m: 20, a: 0.9 })).firstAge).toBe(20);
  const { q } = lawRates(typed('(1 - x/105.5)^0.5'));
  expect([q.length, q.at(-1)]).toEqual([106, 1]);
  expect(refusalOf(typed('2 + x')).code).toBe('notSurvival');
});

test('a rise is refused only at an age that is needed, and the age is named', () => {
  const dips = typed('0.5 + ((x - 60)/100)^2');
  expect(refusalOf(dips)).toMatchObject({ code: 'survivalRises', field: 'mortality.survival', details: { age: 60 } });
  expect(refusalOf(dips, { plan: 'pure-endowment', term: 20, premiumYears: 20 })).toBeUndefined();
});

test.each(NAMED_LAW_IDS)('the rates of %s follow from the survival function that is shown', (id) => {
  const { q } = lawRates(usualLaw(id));
  for (const age of [0, 30, 90]) expect(followsFromSurvival(usualLaw(id), age, q[age])).toBe(true);
});

test('parameters that end life before the issue age are refused at the formula', () => {
  const mortality = { law: 'formula', survival: 'exp(-B/ln(c)*(c^x-1))', parameters: { B: 1, c: 6 } };
  expect(attempt(() => modelOf(withPolicy({}, { mortality }))).cause).toMatchObject({
    code: 'formulaEndsEarly',
    field: 'mortality.survival',
    details: { age: 40 },
  });
});
