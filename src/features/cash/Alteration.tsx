/** A change to the contract at an anniversary: its quote, and the reserve before and after. */
import type { ReactNode } from 'react';
import { ALTERATION_FIGURES } from '../../engine/accounts/figures';
import type { Model } from '../../engine/model';
import { PLANS } from '../../engine/plans';
import { ALTERATION_UNKNOWNS, CARRIED, PLAN_IDS, type Alteration } from '../../engine/scenario';
import type { Altered } from '../../engine/valuation';
import { useYear } from '../../state/model';
import { editScenario, useScenario, useView } from '../../state/store';
import type { Term } from '../../text/terms';
import { AccountWorking, opening } from '../../ui/AccountWorking';
import { Fact, Facts } from '../../ui/blocks';
import { Button, LinkButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, MUTED } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { alterationText } from './alteration-text';

function Terms({ alteration, model: { scenario, valuation } }: { alteration: Alteration; model: Model }): ReactNode {
  const [say, term] = [useSay(alterationText), useTerms()];
  const { carry = 'net-level', find = 'premium', policy } = alteration;
  const edit = (change: Partial<Alteration>): void => editScenario({ alteration: { ...alteration, ...change } });
  const carried = CARRIED.filter(
    (id) => id === carry || id === 'cash-value' || (id === 'gross' ? valuation.gross : valuation.methods[id]),
  );

  function changed(key: 'benefit' | 'term' | 'premiumYears', label: Term): ReactNode {
    const set = (value?: number): void => edit({ policy: { ...policy, [key]: value } });
    return (
      <NumberField
        label={say('new', { input: term(label) })}
        kind={key === 'benefit' ? 'amount' : 'count'}
        field={`alteration.policy.${key}`}
        placeholder={say('same')}
        value={policy?.[key]}
        onChange={set}
        onClear={set}
      />
    );
  }

  function amount(key: 'charge' | 'premium', placeholder: string): ReactNode {
    const set = (value?: number): void => edit({ [key]: value });
    return (
      <NumberField
        label={say(key)}
        kind="amount"
        field={`alteration.${key}`}
        placeholder={placeholder}
        value={alteration[key]}
        onChange={set}
        onClear={set}
      />
    );
  }

  return (
    <div className="controls stacked">
      <NumberField
        label={say('at')}
        kind="count"
        field="alteration.at"
        value={alteration.at}
        onChange={(at) => edit({ at })}
      />
      <SelectField
        label={say('carry')}
        field="alteration.carry"
        value={carry}
        options={optionsOf(carried, (id) => (id === 'cash-value' ? say(id) : term(id)))}
        onChange={(to) => edit({ carry: to })}
      />
      {amount('charge', '0')}
      <SelectField
        label={say('find')}
        field="alteration.find"
        value={find}
        options={optionsOf(ALTERATION_UNKNOWNS, say)}
        onChange={(to) => edit({ find: to })}
      />
      {find !== 'premium' && amount('premium', say('same'))}
      <SelectField
        label={say('new', { input: term('plan') })}
        field="alteration.policy.plan"
        value={policy?.plan ?? scenario.policy.plan}
        options={optionsOf(PLAN_IDS, term)}
        onChange={(plan) => edit({ policy: { ...policy, plan } })}
      />
      {find !== 'benefit' && changed('benefit', 'benefit')}
      {PLANS[policy?.plan ?? scenario.policy.plan].hasTerm && changed('term', 'termYears')}
      {changed('premiumYears', 'premiumYears')}
      <LinkButton label={say('remove')} onClick={() => editScenario({ alteration: undefined })} />
    </div>
  );
}

function Quote({ altered, model }: { altered: Altered; model: Model }): ReactNode {
  const { scenario, contract, valuation } = model;
  const [say, term] = [useSay(alterationText), useTerms()];
  const { scale, show, unit } = useAmounts(contract.benefit);
  const year = Math.min(Math.max(useView('year'), scenario.alteration?.at ?? 0), altered.reserves.length - 1);
  const isPaidUp =
    (scenario.alteration?.policy?.premiumYears ?? contract.premiumYears) <= (scenario.alteration?.at ?? 0);
  const before = (scenario.alteration?.carry === 'gross' && valuation.gross) || valuation.methods['net-level'];
  return (
    <>
      <Facts>
        {(['carried', ...ALTERATION_UNKNOWNS] as const).map((key) => (
          <Fact
            key={key}
            label={say(key) + unit}
            value={key === 'premium' && isPaidUp ? term('none') : show(altered[key])}
            onClick={
              key === 'carried'
                ? opening(key)
                : key === (scenario.alteration?.find ?? 'premium')
                  ? opening('found')
                  : undefined
            }
          />
        ))}
        <Fact
          label={say('reserveAt', { year }) + unit}
          value={show(altered.reserves[year] ?? 0)}
          onClick={opening('alteredReserve')}
        />
      </Facts>
      <AccountWorking model={model} among={ALTERATION_FIGURES} />
      <Chart
        title={say('chart')}
        {...useYearAxes(model)}
        cursor={year}
        series={[
          { label: say('before'), ...MUTED, y: before.reserves.map((reserve) => scale * reserve) },
          {
            label: say('after'),
            ...ACCENT,
            y: altered.reserves.map((reserve) => (reserve === null ? undefined : scale * reserve)),
          },
        ]}
      />
    </>
  );
}

export function AlterationPart({ model }: { model: Model }): ReactNode {
  const [say, year, { alteration }] = [useSay(alterationText), useYear(model), useScenario()];
  const { altered } = model.valuation;
  const at = Math.max(1, Math.min(year, model.contract.premiumYears - 1));
  return (
    <section className="part" aria-label={say('title')}>
      <h3>{say('title')}</h3>
      <p className="aside">{say('about')}</p>
      {alteration ? (
        <Terms alteration={alteration} model={model} />
      ) : (
        <div className="row no-print">
          <Button label={say('start')} onClick={() => editScenario({ alteration: { at } })} />
        </div>
      )}
      {altered && <Quote altered={altered} model={model} />}
    </section>
  );
}
