/** The Premiums sheet: P, the yardsticks, and each method's test, α and β. A quantity's cell is named as the methods' rules name it. */
import { LEVEL_YEARS, levelAmount } from '../../engine/contract';
import { evaluate } from '../../engine/formula';
import { METHODS, TIE, yearsOf, type Method } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { chargedPremium } from '../../engine/present-values';
import { quantitiesOf } from '../../engine/reserves';
import type { MethodValuation } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { costFormula } from './amounts';
import { heading, RATE, type BookCell, type BookSheet } from './cells';
import { chargedFormula, needsCharged } from './charged';
import type { Columns } from './columns';
import { methodName, spreadsheetFormula } from './names';
import { workbookText } from './text';

const ruleFormula = ({ formula }: Method): string => spreadsheetFormula(formula, String);

export function premiumsSheet(model: Model, years: Columns, language: Language, money: string): BookSheet {
  const { scenario, contract, valuation } = model;
  const [say, term] = [workbookText(language), terms(language)];
  const quantities = quantitiesOf(scenario, contract, valuation.yardsticks);
  const at = (key: string, t: number): string => years.from(key, t);
  const figure = (label: string, name: string, value: number, formula: string, format = money): BookCell[] => [
    { value: label },
    { name, value, formula, format },
  ];
  const betaFrom = (alpha: string, annuity: string): string =>
    `netPremium+(netPremium-${alpha})*firstAnnuity/(${at('carry', 0)}*${at(annuity, 1)})`;

  const figures = [
    figure(term('singlePremium'), 'singlePremium', valuation.singlePremium, at('B', 0)),
    figure(term('netPremium'), 'netPremium', valuation.netPremium, `singlePremium/${at('premiums', 0)}`),
    figure(
      say('firstAnnuity'),
      'firstAnnuity',
      quantities.firstAnnuity,
      `${at('weight', 0)}*${at('premium', 0)}`,
      RATE,
    ),
    figure(
      term('firstYearCost'),
      'firstYearCost',
      quantities.firstYearCost,
      `IF(firstAnnuity=0,0,(${costFormula(years, (key) => at(key, 0))})/firstAnnuity)`,
    ),
  ];
  if (valuation.yardsticks) {
    const face = years.has('faceMultiple') ? 'faceMultiple' : 'deathMultiple';
    const last = years.at(face, Math.min(LEVEL_YEARS, contract.coverYears) - 1);
    const yardsticks = [
      ['wholeLife', 'forLife', 0],
      ['twentyPayLife', 'forTwenty', 0],
      ['nineteenPayLife', 'forTwenty', 1],
      ['wholeLifeNextYear', 'forLife', 1],
    ] as const;
    figures.push(
      figure(say('levelAmount'), 'levelAmount', levelAmount(contract), `benefit*AVERAGE(${at(face, 0)}:${last})`),
      ...yardsticks.map(([name, annuity, t]) =>
        figure(term(name), name, quantities[name], `levelAmount*${at('insurance', t)}/${at(annuity, t)}`),
      ),
      figure(
        say('renewalLimit'),
        'renewalLimit',
        quantities.renewalLimit,
        `benefit*AVERAGE(${at(face, 1)}:${last})*${at('insurance', 1)}/${at('forTwenty', 1)}`,
      ),
      figure(say('fptBeta'), 'fptBeta', quantities.fptBeta, betaFrom('firstYearCost', 'premiums')),
    );
  }
  if (needsCharged(model))
    figures.push(figure(term('grossPremium'), 'grossPremium', chargedPremium(contract), chargedFormula(years, model)));
  const bases = {
    benefit: 'benefit',
    premium: 'grossPremium',
    premiums: `grossPremium*SUM(${at('weight', 0)}:${years.at('weight', contract.premiumYears - 1)})`,
  };
  figures.push(
    figure(term('zillmerBase'), 'zillmerBase', quantities.zillmerBase, bases[scenario.zillmer?.of ?? 'benefit']),
  );

  function methodRow(method: Method, result: MethodValuation): (BookCell | undefined)[] {
    const { id, appliesAbove, appliesUnder, gives } = method;
    const cell = (
      part: Parameters<typeof methodName>[1],
      value: number,
      formula?: string,
      format = money,
    ): BookCell => ({ name: methodName(id, part), value, formula, format });
    if (result.modificationYears === 0) {
      return [
        { value: term(id) },
        cell('alpha', result.alpha, 'netPremium'),
        cell('beta', result.beta, 'netPremium'),
        cell('years', 0, undefined, '0'),
        { value: term('net-level') },
      ];
    }
    const unless = (own: string | number, otherwise: string | number): string =>
      appliesAbove ? `IF(${methodName(id, 'applies')}=1,${own},${otherwise})` : String(own);
    const isDearer = `netPremium>${appliesAbove}*(1+${TIE.toExponential().toUpperCase()})`;
    const passes = appliesUnder ? `AND(${isDearer},${contract.premiumYears}<${appliesUnder})` : isDearer;
    const allowance = methodName(id, 'allowance');
    const alpha =
      gives === 'alpha' ? ruleFormula(method) : `netPremium+${allowance}*firstAnnuity/${at(id, 0)}-${allowance}`;
    return [
      { value: term(id) },
      cell('alpha', result.alpha, unless(alpha, 'firstYearCost')),
      cell('beta', result.beta, betaFrom(methodName(id, 'alpha'), id)),
      cell(
        'years',
        result.modificationYears,
        appliesAbove && unless(yearsOf(method, scenario, contract.premiumYears), contract.premiumYears),
        '0',
      ),
      { value: term(result.rule), formula: appliesAbove && unless(`"${term(id)}"`, `"${term('fpt')}"`) },
      appliesAbove && { value: quantities[appliesAbove], formula: appliesAbove, format: money },
      appliesAbove && cell('applies', Number(result.rule === id), `IF(OR(skipTests=1,${passes}),1,0)`, '0'),
      gives === 'allowance'
        ? cell(
            'allowance',
            evaluate(method.formula, (name) => quantities[name]),
            ruleFormula(method),
          )
        : undefined,
    ];
  }

  const header = [
    term('method'),
    term('alpha'),
    term('beta'),
    `${term('meetingYear')} k`,
    term('ruleUsed'),
    say('yardstick'),
    say('applies'),
    say('allowance'),
  ];
  const methods = METHODS.flatMap((method) => {
    const result = valuation.methods[method.id];
    return result ? [methodRow(method, result)] : [];
  });
  return {
    name: say('premiums'),
    widths: [48, 26, 24, 18, 26, 24, 18, 38],
    rows: [[heading(say('figure')), heading(say('value'))], ...figures, [], header.map(heading), ...methods],
  };
}
