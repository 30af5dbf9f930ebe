import { clamp } from 'es-toolkit';
import { useMemo, type ReactNode } from 'react';
import { useNextReveals } from '../../../state/next-reveals';
import { boxOf, Grip, inset, Label, lineOf, plotOf, YearAxis, type Area } from '../drawing';
import { byTerm } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { move, useHandle } from '../store';

export function Floor({ scenario, contract }: SceneProps): ReactNode {
  const { say, write } = useWords();
  const terms = useMemo(() => byTerm(scenario, contract), [scenario, contract]);
  const [first, last] = [terms[0].term, terms[terms.length - 1].term];
  const now = terms[clamp(useHandle('term') || first + 3, first, last) - first];
  const { premium, twentyPay, floor, alpha, applies } = now;
  const finding = say(applies ? 'floorAbove' : 'floorReached', {
    premium: write(premium),
    twentyPay: write(twentyPay),
    alpha: write(alpha),
    floor: write(floor),
    term: now.term,
  });
  const cheaper = terms.find((each) => !each.applies)?.term ?? last;
  useNextReveals(useHandle('term') === 0 && applies && (() => move({ term: Math.min(last, cheaper + 4) })));

  function draw(whole: Area): ReactNode {
    const lowest = Math.min(0, ...terms.map(({ formulaAlpha }) => formulaAlpha));
    const plot = plotOf(
      inset(whole, 0.6, 1, 2.6, 1),
      [first, last],
      [lowest - 0.09 * terms[0].premium, 1.1 * terms[0].premium],
    );
    const turn = (terms.find((each) => !each.applies)?.term ?? last) - 0.5;
    const [{ em }, x] = [plot, plot.x(now.term)];
    const curve = (key: 'premium' | 'alpha' | 'formulaAlpha'): string =>
      lineOf(
        plot,
        terms.map((each) => each[key]),
        first,
      );
    const across = (amount: number): string => `M${plot.left} ${plot.y(amount)}H${plot.right}`;
    return (
      <>
        <path className="lit other" d={boxOf(plot, turn, last, -Infinity, Infinity)} />
        <Label x={plot.x(turn) - 0.6 * em} y={plot.top + 1.2 * em} anchor="end" className="title">
          Illinois
        </Label>
        <Label x={plot.x(turn) + 0.6 * em} y={plot.top + 1.2 * em} className="title">
          {say('fpt')}
        </Label>
        <path className="line dashed" d={across(twentyPay)} />
        <Label x={plot.right - 4} y={plot.y(twentyPay) - 0.4 * em} anchor="end">
          {say('twentyPayPremium')}
        </Label>
        <path className="line thin bad" d={across(floor)} />
        <Label x={plot.left} y={plot.y(0) + 1.1 * em} className="muted">
          0
        </Label>
        <Label x={plot.left} y={plot.y(floor) - 0.35 * em} className="bad">
          {say('floorLabel')}
        </Label>
        <path className="line guess" d={curve('formulaAlpha')} />
        <Label
          x={plot.right - 4}
          y={Math.max(plot.y(0), plot.y(terms[terms.length - 1].formulaAlpha)) + 1.1 * em}
          anchor="end"
          className="muted small"
        >
          {say('formulaAlpha')}
        </Label>
        <path className="line" d={curve('premium')} />
        <path className="line in" d={curve('alpha')} />
        <path className="line wide out" d={`M${x} ${plot.y(premium)}V${plot.y(alpha)}`} />
        <circle className="in" cx={x} cy={plot.y(alpha)} r={6} />
        {/* The three figures stand in the empty corner, since no place beside their points is free at every term. */}
        <Label x={plot.right - 4} y={plot.top + 3.9 * em} anchor="end">
          {say('netPremiumP', { premium: write(premium) })}
        </Label>
        <Label x={plot.right - 4} y={plot.top + 5.1 * em} anchor="end" className="out">
          {say('borrowedLabel', { relief: write(premium - alpha) })}
        </Label>
        <Label x={plot.right - 4} y={plot.top + 6.3 * em} anchor="end" className="in">{`α = ${write(alpha)}`}</Label>
        <Label x={plot.left + 0.8 * em} y={plot.y(terms[0].premium) - 0.2 * em}>
          P
        </Label>
        <Label x={plot.left + 0.8 * em} y={plot.y(terms[0].alpha) - 0.2 * em} className="in">
          α
        </Label>
        <YearAxis plot={plot} first={first} last={last} name={say('term')} />
        <Grip
          plot={plot}
          x={x}
          y={plot.y(premium)}
          way="across"
          onDrag={(to) => move({ term: clamp(Math.round(to), first, last) })}
        />
      </>
    );
  }

  return (
    <SceneFrame words={say('floor')} draw={draw} finding={finding}>
      <Handle label={say('term')} value={now.term} range={[first, last]} onChange={(term) => move({ term })} />
    </SceneFrame>
  );
}
