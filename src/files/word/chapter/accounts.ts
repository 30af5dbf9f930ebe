/** The sections of a chapter that set out the accounts. */
import { range } from 'es-toolkit';
import { ALTERATION_FIGURES, type AccountFigure } from '../../../engine/accounts/figures';
import { profitTesterOf } from '../../../engine/accounts/profit';
import { recursionOf } from '../../../engine/accounts/recursion';
import { resultOf } from '../../../engine/valuation';
import { accountText, heldName } from '../../../text/accounts';
import { formatPercent } from '../../../text/numbers';
import { terms } from '../../../text/terms';
import { accountStep, type AccountSettings } from '../../../working/accounts/account-steps';
import { heading, paragraph } from '../blocks';
import type { Chapter, Part } from './chapter';
import { wordText } from './text';

function worked({ model, writer }: Chapter, figures: AccountFigure[], settings: AccountSettings): Part[] {
  const steps = figures.flatMap((figure) => accountStep(model, figure, settings, true) ?? []);
  return steps
    .flatMap((step) => [step, ...(step.restsOn ?? [])])
    .flatMap((step) => writer.blocksOf({ ...step, restsOn: undefined }, true));
}

/** Each chosen year from the one before, and by the two forward formulas; then the reserve at a duration within a year. */
export function recursionSection(chapter: Chapter): Part[] {
  const { methods, years } = chapter;
  const { duration } = chapter.options;
  const { contract, valuation, language } = chapter;
  const [say, term] = [accountText(language), terms(language)];
  return [
    ...methods.flatMap((method) => {
      const figures = range(contract.coverYears).map((t) => recursionOf(contract, resultOf(valuation, method), t));
      return [
        heading(term(method), 2),
        ...years
          .filter((year) => year > 0)
          .flatMap((year) =>
            worked(chapter, ['riskPremium', 'savingsPremium', 'recursion', 'fackler', 'retrospective'], {
              method,
              year,
            }),
          ),
        ...(duration === undefined
          ? []
          : worked(chapter, ['exact', 'interpolated', 'thiele'], { method, year: 1, duration })),
        ...chapter.byYear({
          title: `${say('split')}: ${term(method)}`,
          columns: (['riskPremium', 'savingsPremium'] as const).map((key) => ({
            label: say(key),
            values: [null, ...figures.map((each) => each[key])],
          })),
        }),
      ];
    }),
  ];
}

export function profitSection(chapter: Chapter): Part[] {
  const { methods, years } = chapter;
  const { model, language, show } = chapter;
  const tester = profitTesterOf(model);
  if (!tester) return [];
  const [say, term] = [accountText(language), terms(language)];
  const percent = (share?: number): string => (share === undefined ? '–' : formatPercent(share, language, 4));
  const method = methods.at(-1) ?? 'net-level';
  const measures = [...tester.held.keys()].map((id) => {
    const { npv, margin, irr, payback } = tester.under(id);
    return [heldName(id, language), show(npv), percent(margin), percent(irr), String(payback ?? '–')];
  });
  return [
    paragraph(`${say('held')}: ${term(method)}.`),
    ...years.flatMap((year) => worked(chapter, ['profit', 'signature', 'assetShare'], { method, year })),
    ...worked(chapter, ['npv', 'margin', 'irr', 'payback'], { method, year: 0 }),
    ...chapter.byYearAndChart({
      title: `${say('profit')}: ${say('signature').toLowerCase()}`,
      columns: [...methods.map((id) => ({ label: term(id), values: tester.signature(id) }))],
    }),
    ...chapter.byYearAndChart({
      title: say('assetShare'),
      columns: [
        { label: say('assetShare'), values: tester.assetShares },
        { label: term(method), values: tester.held.get(method) ?? [] },
      ],
    }),
    ...chapter.table(
      say('measures'),
      (['held', 'npv', 'margin', 'irr', 'payback'] as const).map((key) => say(key)),
      measures,
      1,
    ),
    ...chapter.byYear({
      title: `${say('gains')}: ${term(method)}`,
      columns: (['expected', ...tester.order] as const).map((source) => ({
        label: say(`gain:${source}`),
        values: tester.gains(method)[source],
      })),
    }),
  ];
}

export function alterationSection(chapter: Chapter): Part[] {
  const { language } = chapter;
  const { altered, methods } = chapter.valuation;
  const term = terms(language);
  if (!altered) return [];
  return [
    ...worked(chapter, [...ALTERATION_FIGURES], { method: 'net-level', year: 0 }),
    ...chapter.byYearAndChart({
      title: term('alteration'),
      columns: [
        { label: term('net-level'), values: methods['net-level'].reserves },
        { label: wordText(language)('altered'), values: altered.reserves },
      ],
    }),
  ];
}
