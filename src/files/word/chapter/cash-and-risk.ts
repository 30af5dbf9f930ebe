import { lossByYear } from '../../../engine/loss-distribution';
import { cashValuesOf, yearsAndDays } from '../../../engine/nonforfeiture';
import { formatFixed } from '../../../text/numbers';
import { CashSteps, type CashFigure } from '../../../working/cash-steps';
import { BLOCK_FIGURES, POLICY_FIGURES, riskWorking, USUAL_RISK, type RiskFigure } from '../../../working/risk-figures';
import { heading, paragraph } from '../blocks';
import { Chapter, type Part } from './chapter';

/** In the order in which they are offered to a policyholder: the cash value, a loan, paid-up cover, and extended term. */
const CASH_ORDER: CashFigure[] = ['cashValue', 'surrenderCharge', 'debt', 'paidUp', 'extendedTerm', 'pureEndowment'];

export function cashSection(chapter: Chapter): Part[] {
  const { model, say, term, writer } = chapter;
  const values = cashValuesOf(model).years;
  const columns = (['cashValue', 'surrenderCharge', 'paidUp'] as const).map((key) => ({
    label: say(key),
    values: values.map((each) => each[key]),
  }));
  return [
    ...writer.blocksOf(new CashSteps(model, true, 0).adjustedPremium),
    ...chapter.years.flatMap((year) => {
      const steps = new CashSteps(model, true, year);
      const worked = CASH_ORDER.filter(
        (figure) => figure !== 'pureEndowment' || values[year].pureEndowment > 0,
      ).flatMap((figure) => writer.blocksOf(steps[figure], true));
      return [
        heading(say('atYear', { year }), 2),
        ...worked,
        paragraph(say('extendedFor', yearsAndDays(values[year].extendedYears))),
      ];
    }),
    ...chapter.byYearAndChart({ title: say('cashByYear'), columns }, [
      { label: term('net-level'), values: model.valuation.methods['net-level'].reserves },
      columns[0],
      columns[2],
    ]),
  ];
}

/** The loss at issue for each year of death, with and without expenses. */
function lossTable(chapter: Chapter): Part[] {
  const { contract, valuation, say, show, language } = chapter;
  const gross = valuation.gross && lossByYear(contract, 'gross');
  const rows = lossByYear(contract, 'net').map(({ year, chance, loss }, place) => [
    year > contract.coverYears ? say('survives') : String(year),
    formatFixed(chance, language, 6),
    show(loss),
    ...(gross ? [show(gross[place].loss - loss), show(gross[place].loss)] : []),
  ]);
  return chapter.table(
    say('lossByYear') + chapter.unit,
    [say('yearOfDeath'), say('chance'), say('loss:net'), ...(gross ? [say('loss:expenses'), say('loss:gross')] : [])],
    rows,
  );
}

export function riskSection(chapter: Chapter): Part[] {
  const { model, say, term, writer, options } = chapter;
  const { gross, lossDeviation } = model.valuation;
  const settings = options.risk ?? { ...USUAL_RISK, kind: gross ? 'gross' : 'net', year: chapter.years[0] ?? 0 };
  const worked = (figures: readonly RiskFigure[]): Part[] =>
    figures
      .flatMap((figure) => riskWorking(model, figure, settings, true) ?? [])
      .flatMap((step) => writer.blocksOf(step, true));
  return [
    paragraph(say(`${settings.kind}Loss`)),
    ...lossTable(chapter),
    ...worked(POLICY_FIGURES),
    ...chapter.byYearAndChart({
      title: say('deviations'),
      columns: [
        { label: term('net-level'), values: lossDeviation },
        ...(gross ? [{ label: term('gross'), values: gross.lossDeviation }] : []),
      ],
    }),
    heading(say('block'), 2),
    ...worked(BLOCK_FIGURES),
  ];
}
