import type { ReactNode } from 'react';
import { useEdited } from '../../state/editor';
import { useSay } from '../../ui/hooks';
import { text } from './text';

const [WIDTH, ABOVE, BELOW] = [270, 40, 14];

/** What is paid out each year, above the line, and paid in, below it. The two have their own scales. */
export function FlowsPicture(): ReactNode {
  const say = useSay(text);
  const contract = useEdited(({ model }) => model()?.contract);
  if (!contract) return null;
  const { paid, flows, lastYear, lifelong } = contract;
  const years = lifelong ? lastYear + 1 : lastYear;
  const living = paid.survival.map((amount, t) => amount + paid.annuity[t] + (t === years - 1 ? paid.maturity : 0));
  const shown = (amounts: number[]): number[] => amounts.slice(0, years);
  const step = WIDTH / years;
  const bars = (amounts: number[], height: number, inset: number): string =>
    shown(amounts)
      .map((amount, t) =>
        amount > 0
          ? `M${(t + inset) * step} ${ABOVE}v${Math.sign(height) * Math.max(1, Math.abs(amount * height))}h${(1 - 2 * inset) * step}V${ABOVE}z`
          : '',
      )
      .join('');
  const out = -ABOVE / Math.max(...shown(paid.death), ...shown(living));
  return (
    <figure className="flows">
      <svg viewBox={`0 0 ${WIDTH} ${ABOVE + BELOW}`} role="img" aria-label={say('flows', { years })}>
        <path className="on-death" d={bars(paid.death, out, 0.06)} />
        <path className="to-living" d={bars(living, out, 0.22)} />
        <path className="paid-in" d={bars(flows.weight, BELOW / Math.max(...flows.weight), 0.14)} />
        <path stroke="var(--muted)" strokeWidth="0.6" d={`M0 ${ABOVE}H${WIDTH}`} />
      </svg>
      <figcaption>
        {(['on-death', 'to-living', 'paid-in'] as const).map((key) => (
          <span key={key} className={key}>
            {say(key)}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
