/** The made rates, their ratio to a standard, and what they do to the current policy. */
import { useMemo, type ReactNode } from 'react';
import { validModelOf, type Model } from '../../../engine/model';
import { multiplesOf } from '../../../engine/mortality/life';
import { attempt } from '../../../engine/problem';
import { crudeIntervals } from '../../../engine/recipe/counts';
import { agesOf, plainRates } from '../../../engine/recipe/rates';
import { isCounts, type Followed } from '../../../engine/recipe/recipe';
import type { Rates } from '../../../engine/scenario';
import { doubtOfTableEnd } from '../../../engine/table-end';
import { resultOf, type Valuation } from '../../../engine/valuation';
import { useTables } from '../../../state/library';
import type { Making } from '../../../state/making';
import { useMethod, useYear } from '../../../state/model';
import { usualStandard } from '../../../state/start-making';
import { look, useView } from '../../../state/store';
import { choiceOf, keyOf, switched, tableChoices } from '../../../state/table-choices';
import { describeMortality } from '../../../text/describe';
import { wordProblem } from '../../../text/problems';
import { recipeText } from '../../../text/recipe';
import { Fact, Facts, Notes } from '../../../ui/blocks';
import { RatesChart } from '../../../ui/chart/MortalityChart';
import { ACCENT, MUTED, pen, type Pen, type Series } from '../../../ui/chart/series';
import { SelectField } from '../../../ui/fields/controls';
import { useAmounts, useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { RatioChart } from '../RatioChart';
import { makeText } from './text';

interface Props {
  model: Model;
  part: Making['parts'][number];
  followed: Followed;
  name: string;
}

function PolicyFacts({ model, part, followed }: Props): ReactNode {
  const say = useSay(makeText);
  const term = useTerms();
  const language = useLanguage();
  const method = useMethod(model);
  const year = useYear(model);
  const { show } = useAmounts(model.contract.benefit);
  const own = model.scenario.mortality;
  const choice = choiceOf(own, useTables());
  // Before and after are of the same person.
  const before = choice && part.sex ? switched(own, choice, part.sex) : own;
  const [was, is] = [before, { ...followed.mortality, ...multiplesOf(own) }].map((mortality) =>
    attempt(() =>
      validModelOf({
        ...model.scenario,
        mortality,
        bestEstimate: undefined,
        profitTest: undefined,
        alteration: undefined,
      }),
    ),
  );
  if (!is.ok) return <Notes notes={[wordProblem(is.cause, language)]} />;
  if (doubtOfTableEnd(is.value)) return null;
  const fact = (label: string, of: (valuation: Valuation) => number): ReactNode => (
    <Fact
      label={label}
      value={show(of(is.value.valuation))}
      under={
        was.ok
          ? say('was', { amount: show(of(was.value.valuation)), table: describeMortality(before, language) })
          : undefined
      }
    />
  );
  const shownYear = Math.min(year, is.value.contract.lastYear, was.ok ? was.value.contract.lastYear : year);
  return (
    <Facts>
      {fact(say('premium'), ({ netPremium }) => netPremium)}
      {fact(
        say('reserve', { method: term(method), year: shownYear }),
        (valuation) => resultOf(valuation, method).reserves[shownYear],
      )}
    </Facts>
  );
}

export function MadeFigures(props: Props): ReactNode {
  const { name } = props;
  const { sex } = props.part;
  const { from } = props.part.recipe;
  const { mortality, source } = props.followed;
  const [say, words, language] = [useSay(makeText), useSay(recipeText), useLanguage()];
  const library = useTables();
  const choices = tableChoices(library);
  const key = useView('reference');
  const standard = choices.find((choice) => choice.key === key)?.forSex(sex) ?? usualStandard(sex);
  const before = useMemo((): Series[] => {
    if (!isCounts(from)) return [];
    const crude = crudeIntervals(from);
    const x = crude.map((_, place) => from.firstAge + place);
    // On a log scale, an interval that starts at 0 is drawn from far below its top.
    const band: Series = {
      label: say('interval'),
      kind: 'band',
      ...MUTED,
      dash: undefined,
      opacity: 0.18,
      fixed: true,
      x,
      y: crude.map((each) => each?.high),
      low: crude.map((each) => (each ? each.low || each.high / 10 : 1)),
    };
    return [
      band,
      { label: words('crude'), kind: 'dots', colour: MUTED.colour, fixed: true, x, y: crude.map((each) => each?.q) },
    ];
  }, [from, say, words]);
  const curve = (label: string, pen: Pen, rates: Rates): Series => ({ label, ...pen, x: agesOf(rates), y: rates.q });
  const original = !isCounts(from) && source ? [{ label: words('source'), pen: pen(1), rates: source }] : [];
  const tables = [...original, { label: say('made'), pen: ACCENT, rates: mortality }];
  return (
    <div className="stack">
      <PolicyFacts {...props} />
      <RatesChart
        basis={[name]}
        series={[...before, ...tables.map(({ label, pen, rates }) => curve(label, pen, rates))]}
      />
      <RatioChart
        title={say('ratio', { table: describeMortality(standard, language) })}
        reference={plainRates(standard, '')}
        tables={tables}
        basis={[name]}
      />
      <div className="controls">
        <SelectField
          label={say('ratioTo')}
          value={keyOf(standard, library)}
          options={choices.map((choice) => ({ value: choice.key, label: choice.name }))}
          onChange={(reference) => look({ reference })}
        />
      </div>
    </div>
  );
}
