import type { ReactNode } from 'react';
import { obstacleOf } from '../../engine/contract';
import type { Model } from '../../engine/model';
import { cashTermsOf, cashValuesOf, yearsAndDays } from '../../engine/nonforfeiture';
import { attempt } from '../../engine/problem';
import type { Nonforfeiture } from '../../engine/scenario';
import type { NonforfeitureYear } from '../../engine/valuation';
import { useYear } from '../../state/model';
import { editScenario, look, useScenario } from '../../state/store';
import { wordNotice } from '../../text/notices';
import { formatPlain } from '../../text/numbers';
import { Fact, Facts, Lead, Refusal } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { methodPen, pen } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { OptionalField } from '../../ui/fields/NumberField';
import { YearField } from '../../ui/fields/shared';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import type { Column } from '../../ui/table/DataTable';
import { YearsTable } from '../../ui/table/YearsTable';
import { Working } from '../../ui/Working';
import type { CashFigure } from '../../working/cash-steps';
import { AlterationPart } from './Alteration';
import { text } from './text';

const open = (cashWorking: CashFigure) => (): void => look({ cashWorking });

function Controls({ model }: { model: Model }): ReactNode {
  const say = useSay(text);
  const { rule, loan } = cashTermsOf(useScenario().nonforfeiture);
  const edit = (change: Partial<Nonforfeiture>): void => editScenario({ nonforfeiture: { rule, loan, ...change } });
  const bind = binder<NonNullable<Nonforfeiture['loan']>>(
    loan,
    (change) => edit({ loan: { ...loan, ...change } }),
    'nonforfeiture.loan',
  );
  const usualRate = formatPlain(100 * model.contract.basis.i[0], useLanguage(), 6);
  return (
    <div className="controls">
      <YearField model={model} />
      <SelectField
        label={say('rule')}
        hint="cashRule"
        value={rule}
        options={optionsOf(['1941', '1980'] as const, String)}
        onChange={(to) => edit({ rule: to })}
      />
      <OptionalField label={say('loanRate')} kind="percent" placeholder={usualRate} {...bind('rate')} />
      <OptionalField label={say('balance')} kind="amount" placeholder="0" {...bind('balance')} />
    </div>
  );
}

function Options({ model }: { model: Model }): ReactNode {
  const { adjustedPremium, years } = cashValuesOf(model);
  const say = useSay(text);
  const { show, unit } = useAmounts(model.contract.benefit);
  const { cashValue, surrenderCharge, paidUp, extendedYears, pureEndowment, loan } = years[useYear(model)];
  const span = yearsAndDays(extendedYears);
  const fact = (figure: Exclude<CashFigure, 'pureEndowment' | 'debt'>, value: string, suffix = ''): ReactNode => (
    <Fact label={say(figure) + suffix} hint={figure} value={value} onClick={open(figure)} />
  );
  const loanNote =
    loan &&
    say(!loan.allowed ? 'debt' : loan.runsOutAt === null ? 'lasts' : 'runsOut', {
      debt: show(loan.debt),
      year: loan.runsOutAt ?? 0,
    });
  return (
    <>
      <Facts>
        {fact('adjustedPremium', show(adjustedPremium), unit)}
        {fact('cashValue', show(cashValue))}
        {fact('surrenderCharge', show(surrenderCharge))}
        {fact('paidUp', show(paidUp))}
        {fact('extendedTerm', `${say('years', { count: span.years })} ${say('days', { count: span.days })}`)}
        {pureEndowment > 0 && (
          <Fact label={say('andEndowment')} value={show(pureEndowment)} onClick={open('pureEndowment')} />
        )}
        <Fact
          label={say('loan')}
          hint="loan"
          value={say(!loan ? 'noPremium' : loan.allowed ? 'allowed' : 'refused')}
          onClick={loan && open('debt')}
        />{' '}
      </Facts>
      <Working model={model} source="cash" />
      <p className="aside">
        {[loanNote, model.scenario.nonforfeiture?.loan?.balance && say('beforeDebt')].filter(Boolean).join(' ')}
      </p>
    </>
  );
}

function CashValues({ model }: { model: Model }): ReactNode {
  const [say, term, language, year] = [useSay(text), useTerms(), useLanguage(), useYear(model)];
  const { scenario, contract, valuation } = model;
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const axes = useYearAxes(model);
  const reason = obstacleOf(contract);
  if (reason) return <Lead>{wordNotice({ code: 'no-cash-values', reason }, language, show)}</Lead>;
  const { reserves } = valuation.methods['net-level'];
  const outcome = attempt(() => cashValuesOf(model));
  if (!outcome.ok) {
    return (
      <>
        <Refusal cause={outcome.cause} />
        <Controls model={model} />
      </>
    );
  }

  const { years } = outcome.value;
  const first = years.findIndex(({ cashValue }) => cashValue > 0);
  const cash = years[year].cashValue;
  const debt = scenario.nonforfeiture?.loan?.balance ?? 0;
  const lead =
    cash <= 0
      ? first > year
        ? 'notYet'
        : 'none'
      : debt > 0
        ? 'lessLoan'
        : year === contract.coverYears
          ? 'matures'
          : 'lead';
  const scaled = (key: 'cashValue' | 'surrenderCharge' | 'paidUp' | 'pureEndowment'): number[] =>
    years.map((each) => scale * each[key]);
  const column = (key: Parameters<typeof scaled>[0]): Column => ({
    header: say(key),
    value: (row) => scale * years[row][key],
    write,
  });
  const loanAt = (row: number): NonforfeitureYear['loan'] => years[row].loan;
  const columns: Column[] = [
    { header: term('reserve'), value: (row) => scale * reserves[row], write },
    column('cashValue'),
    column('surrenderCharge'),
    column('paidUp'),
    {
      header: say('extendedTerm'),
      value: (row) => years[row].extendedYears,
      write: (length) => say('span', yearsAndDays(length)),
    },
    ...(contract.paid.maturity > 0 ? [column('pureEndowment')] : []),
    { header: say('loan'), value: (row) => loanAt(row) && say(loanAt(row)?.allowed ? 'allowed' : 'refused') },
    {
      header: say('runsOutAt'),
      value: (row) => (loanAt(row)?.allowed ? (loanAt(row)?.runsOutAt ?? undefined) : undefined),
    },
  ];
  const shared = { ...axes, yTitle: say('amount') + unit };
  return (
    <>
      <Lead>
        {say(lead, {
          year,
          first,
          debt: show(debt),
          net: show(Math.max(0, cash - debt)),
          cash: show(cash),
          reserve: show(reserves[year]),
        })}
      </Lead>
      <Controls model={model} />
      <Options model={model} />
      <div className="pair">
        <Chart
          {...shared}
          title={say('againstReserve')}
          series={[
            { label: term('net-level'), ...methodPen('net-level'), y: reserves.map((reserve) => scale * reserve) },
            { label: say('cashValue'), ...pen(3), y: scaled('cashValue') },
            { label: say('paidUp'), ...pen(2), y: scaled('paidUp') },
          ]}
        />
        <Chart
          {...shared}
          title={say('surrenderCharge')}
          series={[{ label: say('surrenderCharge'), colour: 'var(--accent)', y: scaled('surrenderCharge') }]}
        />
      </div>
      <YearsTable title={say('table') + unit} columns={columns} years={years.length} />
    </>
  );
}

export default function CashTab({ model }: { model: Model }): ReactNode {
  return (
    <>
      <CashValues model={model} />
      <AlterationPart model={model} />
    </>
  );
}
