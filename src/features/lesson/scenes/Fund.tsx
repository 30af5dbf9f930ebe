import { useMemo, type ReactNode } from 'react';
import { useNextReveals } from '../../../state/next-reveals';
import type { Extent } from '../../../ui/chart/scales';
import {
  AmountLines,
  blocksOf,
  boxOf,
  inset,
  Label,
  lineOf,
  paired,
  plotOf,
  Title,
  YearAxis,
  type Area,
} from '../drawing';
import { fundAt, holding, premiumStep } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { move, settle, useGuess, useHandle } from '../store';

/** Places of the handle. At 100 is the premium that balances. */
const RANGE: Extent = [40, 190];
const GUESSES = [55, 115, 180];

export function Fund({ contract }: SceneProps): ReactNode {
  const { say, write, short } = useWords();
  const [percent, guessed] = [useHandle('premium'), useGuess('fund')];
  const step = useMemo(() => premiumStep(contract, 100 - RANGE[0]), [contract]);
  const premiumAt = (place: number): number => contract.netPremium * (1 + step * (place - 100));
  const { fund, left, shares } = fundAt(contract, premiumAt(percent));
  const exact = useMemo(() => fundAt(contract, contract.netPremium), [contract]);
  const years = contract.coverYears;
  const [isAsking, isExact] = [guessed === undefined, percent === 100];
  // A fund that dips below 0 on its way to ending at 0 has a negative reserve, and has not failed.
  const dry =
    left < 0 && !isExact
      ? Math.max(1, fund.findLastIndex((amount) => amount >= 0) + Number(fund[years] < 0))
      : undefined;
  const details = { premium: write(premiumAt(percent)), left: write(Math.abs(left)), year: dry ?? years };
  const finding = say(isExact ? 'fundExact' : left > 0 ? 'fundOver' : 'fundShort', details);
  const peak = Math.max(...exact.fund.map(Math.abs));

  useNextReveals(!isExact || isAsking ? () => settle('fund', { premium: 100 }) : false);

  function draw(whole: Area): ReactNode {
    const [group, each] = paired(whole, 0.6, 0.6);
    const ghost = guessed === undefined || guessed < 0 ? undefined : fundAt(contract, premiumAt(GUESSES[guessed]));
    const extent = holding([-0.85 * peak, 1.75 * peak], isAsking ? [] : [...fund, left, ...(ghost?.fund ?? [])]);
    const plot = plotOf(inset(group, 1.8, 1, 2.6, 0.4), [0, years * 1.08], extent);
    const end = (amount: number): string => boxOf(plot, years + 0.3, years * 1.08, 0, amount);
    const most = Math.max(...exact.shares.map(Math.abs));
    const shareExtent = holding([Math.min(0, ...exact.shares), 1.2 * most], isAsking ? [] : shares);
    const reserves = plotOf(inset(each, 1.8, 1, 2.6, 0.4), [0, exact.shares.length - 1], shareExtent);
    const isShort = left < 0 && !isExact;
    const leftAt = isShort ? Math.min(plot.bottom - 4, plot.y(left) + 1.1 * plot.em) : plot.y(0) + 1.4 * plot.em;
    const middle = Math.round(0.72 * (exact.shares.length - 1));
    return (
      <>
        <Title area={group}>{say('fundTitle')}</Title>
        <AmountLines plot={plot} extent={extent} write={short} />
        {isAsking ? (
          <Label x={(plot.left + plot.right) / 2} y={plot.y(0.6 * peak)} anchor="middle" className="huge muted">
            ?
          </Label>
        ) : (
          <>
            <path className="in" d={blocksOf(plot, years, (t) => fund[t + 1] >= 0 && [0, fund[t + 1]])} />
            <path className="bad" d={blocksOf(plot, years, (t) => fund[t + 1] < 0 && [0, fund[t + 1]])} />
            {fund[years] - left > 0.3 * peak && left > -0.1 * peak && (
              <>
                <path
                  className="hollow out"
                  d={boxOf(plot, years + 0.3, years * 1.08, isExact ? 0 : left, fund[years])}
                />
                <Label {...plot.at(years * 1.08, fund[years], -0.5)} anchor="end" className="out small">
                  {say('paidToSurvivors')}
                </Label>
              </>
            )}
            {isExact ? (
              <circle className="paid" cx={plot.x(years * 1.04 + 0.15)} cy={plot.y(0)} r={7} />
            ) : (
              <path className={isShort ? 'bad' : 'paid'} d={end(left)} />
            )}
            <Label x={plot.x(years * 1.08)} y={leftAt} anchor="end" className={isShort ? 'bad' : 'paid'}>
              {say('leftAtEnd', { left: isExact ? '0' : write(left) })}
            </Label>
          </>
        )}
        {ghost && GUESSES[guessed ?? 0] !== percent && (
          <>
            <path className="line guess" d={lineOf(plot, ghost.fund)} />
            <Label {...plot.at(0.6 * years, ghost.fund[Math.round(0.6 * years)], -0.5)} anchor="end" className="muted">
              {say('yourGuess')}
            </Label>
          </>
        )}
        <YearAxis plot={plot} last={years} name={say('policyYear')} />
        <Title area={each}>{say('shareTitle')}</Title>
        <AmountLines plot={reserves} extent={shareExtent} write={short} />
        {!isAsking && <path className={isExact ? 'line paid' : 'line in'} d={lineOf(reserves, shares)} />}
        {isExact && !isAsking && (
          <Label {...reserves.at(middle, shares[middle], -0.5, -0.5)} anchor="end" className="paid">
            {say('theReserve')}
          </Label>
        )}
        <YearAxis plot={reserves} last={exact.shares.length - 1} name={say('policyYear')} />
      </>
    );
  }

  return (
    <SceneFrame
      words={say('fund')}
      draw={draw}
      finding={finding}
      isGood={isExact}
      title={isAsking ? say('fundTitle') : undefined}
      guess={
        isAsking && {
          scene: 'fund',
          question: say('fundGuess', { benefit: write(contract.benefit), count: contract.premiumYears }),
          answers: GUESSES.map((share) => write(premiumAt(share))),
          onGuess: (answer) => move({ premium: GUESSES[answer] }),
        }
      }
    >
      <Handle
        label={say('yearlyPremium')}
        value={percent}
        shown={details.premium}
        range={RANGE}
        onChange={(to) => move({ premium: Math.abs(to - 100) === 1 && Math.abs(percent - 100) > 1 ? 100 : to })}
      />
    </SceneFrame>
  );
}
