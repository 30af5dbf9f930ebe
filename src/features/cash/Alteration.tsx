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
import { Fact, Facts } from '../../ui/blocks';
import { Button, LinkButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, MUTED } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { opening, Working } from '../../ui/Working';
import { alterationText } from './alteration-text';

function Terms({ alteration, model: { scenario, valuation } }: { alteration: Alteration; model: Model }): ReactNode {
  const [say, term] = [useSay(alterationText), useTerms()];
  const { carry = 'net-level', find = 'premium', policy } = alteration;
  const edit = (change: Partial<Alteration>): void => editScenario({ alteration: { ...alteration, ...change } });
  const carried = CARRIED.filter(
    (id) => id === carry || id === 'cash-value' || (id === 'gross' ? valuation.gross : valuation.methods[id]),
  );

  const bind = binder(alteration, edit, 'alteration');
  const bindPolicy = binder(policy ?? {}, (change) => edit({ policy: { ...policy, ...change } }), 'alteration.policy');
  const changed = (key: 'benefit' | 'term' | 'premiumYears', label: Term): ReactNode => (
    <OptionalField
      label={say('new', { input: term(label) })}
      kind={key === 'benefit' ? 'amount' : 'count'}
      placeholder={say('same')}
      {...bindPolicy(key)}
    />
  );
  return (
    <div className="controls stacked">
      <NumberField label={say('at')} kind="count" {...bind('at')} />
      <SelectField
        label={say('carry')}
        options={optionsOf(carried, (id) => (id === 'cash-value' ? say(id) : term(id)))}
        {...bind('carry', carry)}
      />
      <OptionalField label={say('charge')} kind="amount" placeholder="0" {...bind('charge')} />
      <SelectField label={say('find')} options={optionsOf(ALTERATION_UNKNOWNS, say)} {...bind('find', find)} />
      {find !== 'premium' && (
        <OptionalField label={say('premium')} kind="amount" placeholder={say('same')} {...bind('premium')} />
      )}
      <SelectField
        label={say('new', { input: term('plan') })}
        options={optionsOf(PLAN_IDS, term)}
        {...bindPolicy('plan', scenario.policy.plan)}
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
  const { scaled, show, unit } = useAmounts(contract.benefit);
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
      <Working model={model} among={ALTERATION_FIGURES} />
      <Chart
        title={say('chart')}
        {...useYearAxes(model)}
        cursor={year}
        series={[
          { label: say('before'), ...MUTED, y: scaled(before.reserves) },
          { label: say('after'), ...ACCENT, y: scaled(altered.reserves) },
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
