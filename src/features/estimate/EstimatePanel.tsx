import { sum } from 'es-toolkit';
import type { ReactNode } from 'react';
import { GAP_STEPS, gapSteps } from '../../engine/estimate/gap';
import { PolicyEstimate } from '../../engine/estimate/policy';
import type { Model } from '../../engine/model';
import { useYear } from '../../state/model';
import { wordNotice } from '../../text/notices';
import { Notes } from '../../ui/blocks';
import { CashFlows } from '../../ui/CashFlows';
import { useAmounts, useLanguage } from '../../ui/hooks';
import { CurveChart } from './CurveChart';
import { text } from './text';

/** The chosen year's best estimate: why it is not the net level reserve, its six present values and its cash flows. */
export default function EstimatePanel({ model }: { model: Model }): ReactNode {
  const [language, year] = [useLanguage(), useYear(model)];
  const say = text(language);
  const { scenario, contract, valuation } = model;
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const { bestEstimate: estimate } = scenario;
  if (!estimate) return null;

  const steps = gapSteps(model, estimate, year);
  const gap = sum(steps);
  const side = gap < 0 ? 'below' : 'above';
  const pushes = steps.map((step) => step * Math.sign(gap));
  const isNothing = (amount: number): boolean => show(Math.abs(amount)) === show(0);
  const listed = GAP_STEPS.flatMap((name, at) =>
    isNothing(steps[at]) ? [] : `${say(`step:${name}`)} ${steps[at] > 0 ? '+' : ''}${show(steps[at])}`,
  );
  const policy = new PolicyEstimate(scenario, estimate, contract, valuation.methods['net-level'].reserves);
  const start = { month: 12 * year, early: false };
  return (
    <section id="estimate" className="part" aria-label={say('title', { year })} tabIndex={-1}>
      <h3>{say('title', { year }) + unit}</h3>
      <p>
        {say(isNothing(gap) ? 'same' : side, {
          year,
          gap: show(Math.abs(gap)),
          reason: say(`because:${GAP_STEPS[pushes.indexOf(Math.max(...pushes))]}`, { context: side }),
        })}
      </p>
      {listed.length > 0 && <p className="aside">{say('steps', { steps: listed.join('; ') })}</p>}
      <Notes
        notes={valuation.notices
          .filter(({ code }) => code === 'premium-assumed' || code === 'lapses-forfeit')
          .map((notice) => wordNotice(notice, language, show))}
      />
      <CashFlows
        presentValues={policy.presentValues(start)}
        cashFlows={policy.cashFlows(start)}
        scale={scale}
        write={write}
      />
      {'curve' in estimate.discount && <CurveChart curve={estimate.discount.curve} />}
    </section>
  );
}
