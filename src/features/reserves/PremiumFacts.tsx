import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import type { WorkingTarget } from '../../state/document';
import { useDrawn, useMethod, useYear } from '../../state/model';
import { look } from '../../state/store';
import { testOf } from '../../text/method-test';
import { Fact, Facts } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { text } from './text';

const open = (series: WorkingTarget['series'], year: number) => (): void =>
  look({ working: { of: 'premium', series, year } });

export function PremiumFacts({ model: { contract, valuation }, model }: { model: Model }): ReactNode {
  const [say, term, id] = [useSay(text), useTerms(), useMethod(model)];
  const { show, unit } = useAmounts(contract.benefit);
  const { netPremium, gross } = valuation;
  const { alpha, beta, modificationYears, deficiency } = resultOf(valuation, id);
  const year = useYear(model);
  const charged = contract.flows.charged !== undefined;
  const times = contract.basis.timing.premiumsPerYear;
  const instalment = (rate: number): string | undefined =>
    times === 1
      ? undefined
      : times === 'continuous'
        ? say('continuously')
        : say('instalment', { times, amount: show(rate / times) });
  const modified = useDrawn(model).filter(([each]) => each !== 'net-level');
  const several = modified.length > 1;
  const test = testOf(model, id, show);
  return (
    <Facts>
      <Fact
        label={term('netPremium') + unit}
        hint="netPremium"
        value={show(netPremium)}
        under={instalment(netPremium)}
        onClick={open('net-level', 0)}
      />
      {gross && (
        <Fact
          label={term(charged ? 'chargedPremium' : 'grossPremium')}
          hint={charged ? 'chargedPremium' : 'grossPremium'}
          value={show(gross.premium)}
          under={[
            instalment(gross.premium),
            say(gross.loading < 0 ? 'shortfall' : 'loading', { amount: show(Math.abs(gross.loading)) }),
          ]
            .filter(Boolean)
            .join('; ')}
          onClick={open('gross', 0)}
        />
      )}
      {gross && charged && (
        <Fact
          label={say('profit')}
          hint="profit"
          value={show(-gross.reserves[0])}
          onClick={() => look({ year: 0, working: { of: 'reserve', series: 'gross' } })}
        />
      )}
      {deficiency && deficiency[0] > 1e-9 * contract.benefit && (
        <Fact
          label={say('deficiencyAt', { year })}
          hint="deficiency"
          value={show(deficiency[year])}
          under={term(id)}
          onClick={() => look({ working: { of: 'deficiency', series: id } })}
        />
      )}
      {modificationYears > 0 ? (
        <>
          <Fact
            label={several ? `α, ${term(id)}` : term('alpha')}
            hint="alpha"
            value={show(alpha)}
            under={instalment(alpha)}
            onClick={open(id, 0)}
          />
          <Fact
            label={several ? `β, ${term(id)}` : term('beta')}
            hint="beta"
            value={show(beta)}
            under={instalment(beta)}
            onClick={open(id, 1)}
          />
          <Fact label={say('relief')} hint="relief" value={show(netPremium - alpha)} />
        </>
      ) : (
        <Fact label={term('singlePremium')} value={show(valuation.singlePremium)} />
      )}
      {modified
        .filter(([each, { modificationYears: k }]) => each !== id && k > 0)
        .map(([each, result]) => (
          <div key={each} className="other">
            <dt>{term(each)}</dt>
            {(['alpha', 'beta'] as const).map((name, from) => (
              <dd key={name}>
                {'αβ'[from]} <Button className="figure" label={show(result[name])} onClick={open(each, from)} />
              </dd>
            ))}
          </div>
        ))}
      {test && (
        <Fact
          label={`${say('testOf', { method: term(id) })}: ${say(test.passes ? 'passes' : 'fails')}`}
          hint="test"
          value={test.found}
          under={test.passes ? undefined : say('needs', { relation: test.needed })}
        />
      )}
    </Facts>
  );
}
