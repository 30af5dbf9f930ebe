/** From ä and A to P, each method's test, and α and β. Each is worked for the policy, and then given for every case. */
import { methodById } from '../../../engine/methods';
import type { Model } from '../../../engine/model';
import { annuityUntil } from '../../../engine/reserves';
import { resultOf, type MethodId } from '../../../engine/valuation';
import { testOf } from '../../../text/method-test';
import { YARDSTICK_SYMBOLS, yardstickOf } from '../../../text/notices';
import { formatFixed, formatPercent } from '../../../text/numbers';
import { amount, ReserveSteps } from '../../../working/reserve-steps';
import { partsOf, times, type Step, type StepName, type Sum } from '../../../working/step';
import { glyph } from '../../../working/symbol';
import { ValueSteps } from '../../../working/value-steps';
import { caseText, premiumColumns, scaleOf } from '../../case-tables';
import { heading, paragraph } from '../blocks';
import { Chapter, type Part } from './chapter';

const factorWriter =
  ({ language }: Chapter) =>
  (factor: number): string =>
    formatFixed(factor, language, 8);

export function valuesSection(chapter: Chapter): Part[] {
  const { model, say, term, writer } = chapter;
  const { contract } = model;
  const [values, plain] = [true, false].map((commutation) => new ValueSteps(model, commutation));
  // The plain form has the textbook's symbol, and the commutation form the formula that theses print.
  const named = (name: StepName, symbolOf: Sum, formula: Sum, more?: Partial<Step>): Step => ({
    ...partsOf(symbolOf)[0],
    name,
    formula: () => formula,
    ...more,
  });
  const annuity = named(
    'premiumAnnuity',
    plain.annuity(0, contract.premiumYears),
    values.annuity(0, contract.premiumYears),
    { details: { count: contract.premiumYears } },
  );
  const [[benefit, ofOne], [, inColumns]] = [plain.benefits(0), values.benefits(0)];
  const unitValue = benefit === 1 ? undefined : named('benefitOfOne', ofOne, inColumns);
  const single = amount('singlePremium', glyph('B', 0), contract.benefits[0], () =>
    unitValue ? times(benefit, unitValue) : inColumns,
  );
  const factors = [
    { label: 'ä', values: chapter.ofCases(({ contract: each }) => each.annuity[0], false) },
    { label: 'A', values: chapter.ofCases(({ contract: each }) => each.benefits[0] / each.benefit, false) },
  ];
  return [
    // Refunds rest on the charged premium, so that comes first.
    ...(contract.flows.refunds ? writer.work({ of: 'premium', series: 'gross' }, 0) : []),
    ...[annuity, unitValue ?? [], single].flat().flatMap((step) => writer.blocksOf(step, true, false)),
    ...chapter.byCase({ title: say('valuesByCase'), columns: factors, write: factorWriter(chapter) }),
    ...chapter.byCase({
      title: say('singleByCase'),
      columns: [{ label: term('singlePremium'), values: chapter.ofCases(({ valuation }) => valuation.singlePremium) }],
    }),
  ];
}

function expensesTable(chapter: Chapter): Part[] {
  const { contract, say, term, language, show } = chapter;
  const rows = (contract.flows.expenses ?? []).map(({ ofPremium, perPolicy, ofBenefit, perClaim }) => [
    formatPercent(ofPremium, language),
    show(perPolicy),
    formatPercent(ofBenefit, language),
    show(perClaim),
  ]);
  const changes = rows.flatMap((row, t) => (row.join() === rows[t - 1]?.join() ? [] : [[String(t + 1), ...row]]));
  return rows.length > 0
    ? chapter.table(
        term('expenses') + chapter.unit,
        [say('fromYear'), term('ofPremium'), term('perPolicy'), term('ofBenefit'), term('perClaim')],
        changes,
      )
    : [];
}

export function premiumsSection(chapter: Chapter): Part[] {
  const { valuation, say, term, writer } = chapter;
  const gross = chapter.ofCases((each) => each.valuation.gross?.premium);
  const columns = [
    { label: term('netPremium'), values: chapter.ofCases((each) => each.valuation.netPremium) },
    ...(gross.some(Boolean) ? [{ label: term('grossPremium'), values: gross }] : []),
  ];
  return [
    ...writer.work({ of: 'premium', series: 'net-level' }, 0),
    ...expensesTable(chapter),
    ...(valuation.gross ? writer.work({ of: 'premium', series: 'gross' }, 0) : []),
    ...chapter.byCase({ title: say('netByCase'), columns }),
  ];
}

export const testedMethods = ({ modified, model }: Chapter): MethodId[] =>
  modified.filter((id) => yardstickOf(id) && model.valuation.yardsticks);

export function testSection(chapter: Chapter): Part[] {
  const { model, say, term, writer, show, cases, language } = chapter;
  const steps = new ReserveSteps(model, new ValueSteps(model, true));
  return testedMethods(chapter).flatMap((id) => {
    const [test, yardstick] = [testOf(model, id, show), yardstickOf(id)];
    if (!test || !yardstick) return [];
    const verdict = test.passes
      ? 'passes'
      : !methodById(id).appliesAbove
        ? 'notMeant'
        : model.scenario.forceFormula
          ? 'skipped'
          : 'fails';
    const rows = cases.map((each) => {
      const own =
        each.model &&
        testOf(each.model, id, (figure) => chapter.write(figure * scaleOf(each, chapter.options.perThousand)));
      return [each.name, own?.own ?? '–', own?.limit ?? '–', own ? term(own.passes ? 'yes' : 'no') : '–'];
    });
    return [
      heading(term(id), 2),
      paragraph(say('needs', { method: term(id), needed: test.needed })),
      ...partsOf(steps.quantity(yardstick)).flatMap((step) => writer.blocksOf(step, true, false)),
      paragraph(
        `${say('stands', { premium: show(model.valuation.netPremium), found: test.found })} ${say(`test:${verdict}`, { method: term(id) })}`,
      ),
      ...(rows.length > 0
        ? chapter.table(
            say('testByCase', { method: term(id) }) + chapter.unit,
            [caseText(language)('case'), 'P', YARDSTICK_SYMBOLS[yardstick], say('met')],
            rows,
            1,
          )
        : []),
    ];
  });
}

export function modifiedSection(chapter: Chapter): Part[] {
  const { valuation, say, term, writer, show, cases, language, modified } = chapter;
  const byMethod = chapter.methods.map((id) => {
    const { rule, alpha, beta, modificationYears } = resultOf(valuation, id);
    return [
      term(id) + (rule === id ? '' : ` → ${term(rule)}`),
      show(alpha),
      show(beta),
      String(modificationYears || '–'),
    ];
  });
  function annuitiesByCase(id: MethodId): Part[] {
    const early = ({ contract, valuation: own }: Model): number | undefined =>
      own.methods[id] && annuityUntil(contract, own.methods[id].modificationYears)[0];
    const deferred = chapter.ofCases(
      (each) => [early(each)].map((value) => value && each.contract.annuity[0] - value)[0],
      false,
    );
    const columns = [
      { label: say('earlyAnnuity'), values: chapter.ofCases(early, false) },
      { label: say('deferredAnnuity'), values: deferred },
    ];
    return deferred.some((value) => value && value > 1e-9)
      ? chapter.byCase({ title: say('annuitiesByCase', { method: term(id) }), columns, write: factorWriter(chapter) })
      : [];
  }
  return [
    ...modified.flatMap((id) => {
      const parts = [...[1, 0].flatMap((t) => writer.work({ of: 'premium', series: id }, t)), ...annuitiesByCase(id)];
      return parts.length > 0 ? [heading(term(id), 2), ...parts] : [];
    }),
    ...chapter.table(
      say('premiumsByMethod') + chapter.unit,
      [term('method'), 'α', 'β', term('meetingYear')],
      byMethod,
      1,
    ),
    ...chapter.notices(['fell-back', 'test-skipped', 'meant-for-cheaper', 'negative-allowance']),
    ...chapter.byCase({
      title: say('modifiedByCase'),
      columns: premiumColumns(cases, modified, language, chapter.options.perThousand),
    }),
  ];
}
