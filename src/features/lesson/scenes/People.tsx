import { shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { clamp, range } from 'es-toolkit';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { textbookOf, type Contract } from '../../../engine/contract';
import { useNextReveals } from '../../../state/next-reveals';
import { Button } from '../../../ui/buttons';
import { AmountLines, boxOf, Grip, inset, Label, paired, plotOf, Title, YearAxis, type Area } from '../drawing';
import { deathsIn, firstYearKind, groupFlows, PEOPLE } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { move, useHandle } from '../store';

const YEAR_MS = 280;

/** The order in which the dots die is scattered, and always the same. */
const ORDER = shuffler(randomLcg(0.4))(range(PEOPLE));

/** A thousand dots are three paths of round strokes with no length, so that a drag rewrites little. */
function Dots({
  area: { left, top, right, bottom },
  dead,
  lately,
  paid,
}: {
  area: Area;
  dead: number;
  lately: number;
  paid: boolean;
}): ReactNode {
  const { dots, size } = useMemo(() => {
    const fits = (columns: number): number => Math.min((right - left) / columns, (bottom - top) / (PEOPLE / columns));
    const [columns] = [25, 40, 50].sort((a, b) => fits(b) - fits(a));
    const step = fits(columns);
    return {
      size: 0.72 * step,
      dots: ORDER.map(
        (place) =>
          `M${(left + step * (0.5 + (place % columns))).toFixed(1)} ${(top + step * (0.5 + Math.floor(place / columns))).toFixed(1)}h0`,
      ),
    };
  }, [left, top, right, bottom]);
  return (
    <g className="dots" strokeWidth={size}>
      <path className="gone" d={dots.slice(0, dead - lately).join('')} />
      <path className="out" d={dots.slice(dead - lately, dead).join('')} />
      <path className={paid ? 'paid' : 'in'} d={dots.slice(dead).join('')} />
    </g>
  );
}

function paysOf(contract: Contract): 'paysBoth' | 'paysOnDeath' | 'paysAlive' | 'paysAnnuity' | 'paysVarying' {
  const kind = textbookOf(contract);
  if (!kind) return 'paysVarying';
  if (kind.annuity) return 'paysAnnuity';
  if (!kind.onDeath) return 'paysAlive';
  return kind.atMaturity ? 'paysBoth' : 'paysOnDeath';
}

export function People({ scenario, contract }: SceneProps): ReactNode {
  const { say, write, short } = useWords();
  const { alive, premiums, claims, maturity } = useMemo(() => groupFlows(contract), [contract]);
  const last = alive.findLastIndex((people, t) => t === 0 || alive[t - 1] >= 0.5 || people >= 0.5);
  const year = Math.min(last, useHandle('year'));
  const [playing, setPlaying] = useState(false);
  const isPlaying = playing && year < last;
  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => move({ year: year + 1 }), YEAR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, year]);

  const deadBy = (t: number): number => PEOPLE - Math.round(alive[Math.max(0, t)]);
  const isPaid = year === contract.coverYears && maturity > 0;
  const details = {
    year,
    alive: PEOPLE - deadBy(year),
    died: deathsIn(alive, year),
    premiums: write(premiums[Math.max(0, year - 1)] ?? 0),
    claims: write(claims[Math.max(0, year - 1)] ?? 0),
    maturity: write(maturity),
  };
  const finding = say(
    year === 0 ? `start:${firstYearKind(premiums[0], claims[0])}` : isPaid ? 'peopleEnd' : 'peopleYear',
    details,
  );
  useNextReveals(year === 0 && (() => move({ year: last })));
  const most = Math.max(...premiums, ...claims);
  const context = scenario.policy.secondLife ? 'couples' : '';
  const isLevel = contract.flows.weight.slice(0, contract.premiumYears).every((weight) => weight === 1);
  const opening = [
    say('people', { age: scenario.policy.age, context }),
    say(paysOf(contract), { benefit: write(contract.benefit), count: contract.term }),
    say(isLevel ? 'peoplePay' : 'peoplePayUneven', { count: contract.premiumYears }),
  ].join(' ');

  function draw(whole: Area): ReactNode {
    const [crowd, money] = paired(whole, 0.46, 0.52);
    const plot = plotOf(inset(money, 2, 1, 2.6, 1), [0, last], [0, 1.12 * most]);
    const bars = (amounts: number[], from: number, to: number, shown: boolean): string =>
      amounts
        .slice(0, last)
        .map((amount, t) => (t < year === shown ? boxOf(plot, t + from, t + to, 0, amount) : ''))
        .join('');
    return (
      <>
        <Title area={crowd}>{say('peopleAlive', { ...details, context })}</Title>
        <Dots
          area={inset(crowd, 1.7, 0, 0.4, 0)}
          dead={deadBy(year)}
          lately={deadBy(year) - deadBy(year - 1)}
          paid={isPaid}
        />
        <Title area={money}>{say('peopleMoney')}</Title>

        <path className="in ahead" d={bars(premiums, 0.08, 0.5, false)} />
        <path className="out ahead" d={bars(claims, 0.5, 0.92, false)} />
        <path className="in" d={bars(premiums, 0.08, 0.5, true)} />
        <path className="out" d={bars(claims, 0.5, 0.92, true)} />
        <AmountLines plot={plot} extent={[0, 1.12 * most]} write={short} />
        <Label {...plot.at(last / 7, premiums[0], -0.4)} className="in">
          {say('premiumsIn')}
        </Label>
        <Label
          {...plot.at(claims.indexOf(Math.max(...claims)) + 1, Math.max(...claims), -0.4)}
          anchor="end"
          className="out"
        >
          {say('claimsOut')}
        </Label>
        <YearAxis plot={plot} last={last} name={say('policyYear')} />
        <Grip
          plot={plot}
          x={plot.x(year)}
          y={plot.bottom}
          way="across"
          onDrag={(to) => move({ year: clamp(Math.round(to), 0, last) })}
        />
      </>
    );
  }

  function play(): void {
    if (year === last) move({ year: 0 });
    setPlaying(!isPlaying);
  }

  return (
    <SceneFrame words={opening} draw={draw} finding={finding} isGood={isPaid}>
      <Button className="play" label={say(isPlaying ? 'pause' : 'play')} onClick={play} />
      <Handle
        label={say('year')}
        value={year}
        range={[0, last]}
        onChange={(to) => (setPlaying(false), move({ year: to }))}
      />
    </SceneFrame>
  );
}
