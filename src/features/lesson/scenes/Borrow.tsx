import { clamp } from 'es-toolkit';
import { useMemo, useState, type ReactNode } from 'react';
import { firstYearCost, type Contract } from '../../../engine/contract';
import { useNextReveals } from '../../../state/next-reveals';
import { blocksOf, Grip, inset, isNarrow, Label, plotOf, stacked, Title, type Area } from '../drawing';
import { loanAt, type Loan } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { move, settle, useGuess, useHandle } from '../store';
import { Owed } from './Owed';

/** α as a percent of P. Until it is moved it covers the first year's claims, so that the scene opens on a sound loan. */
function useAlpha(contract: Contract): number {
  const floor = (100 * firstYearCost(contract)) / contract.netPremium;
  return useHandle('alpha') ?? clamp(Math.ceil(floor + 5), 35, 95);
}

/** The student's own loan, which the last scene puts among the methods. */
export function useOwnLoan({ scenario, contract }: SceneProps): Loan {
  const [alpha, years] = [useAlpha(contract), Math.min(contract.premiumYears, useHandle('repayBy'))];
  return useMemo(
    () => loanAt(scenario, contract.netPremium * (1 - alpha / 100), years),
    [scenario, contract, alpha, years],
  );
}

export function Borrow(props: SceneProps): ReactNode {
  const { say, write } = useWords();
  const { netPremium, premiumYears } = props.contract;
  const [loan, percent, guessed] = [useOwnLoan(props), useAlpha(props.contract), useGuess('borrow')];
  const { alpha, beta, relief, years, firstReserve } = loan;
  const isAsking = guessed === undefined;
  const shown = Math.min(premiumYears, 45);
  // Without interest, with it, and far too much.
  const [asked] = useState(() => ({
    percent,
    years,
    rises: [relief / (years - 1), beta - netPremium, 2.2 * (beta - netPremium)],
  }));
  const details = {
    relief: write(relief),
    rise: write(beta - netPremium),

    year: years,
    count: years - 1,
  };
  const isNegative = firstReserve < -1e-9 * netPremium;
  const guess =
    guessed !== undefined && asked.percent === percent && asked.years === years ? asked.rises[guessed] : undefined;
  const answer =
    guess === undefined || guessed === undefined
      ? ''
      : `${say((['guessLow', 'guessRight', 'guessHigh'] as const)[guessed])} `;
  const finding = answer + say(percent === 100 ? 'borrowNothing' : isNegative ? 'borrowTooMuch' : 'borrowed', details);
  useNextReveals(isAsking && (() => settle('borrow')));

  function draw(whole: Area): ReactNode {
    const [above, below] = stacked(whole, 0.58);
    const plot = plotOf(
      inset(above, 1.8, 1, 0.4, 0.4),
      [0, shown],
      [0, Math.max(1.45 * netPremium, 1.15 * (netPremium + Math.max(beta - netPremium, guess ?? 0)))],
    );
    const [{ em }, level] = [plot, plot.y(netPremium)];
    const middle = clamp(plot.x((1 + years) / 2), plot.left + 8.5 * em, plot.right - 8.5 * em);
    return (
      <>
        <Title area={above}>{say('premiumsTitle')}</Title>
        <path className="in soft" d={blocksOf(plot, shown, (t) => t > 0 && [0, netPremium])} />
        <path className="in" d={blocksOf(plot, 1, () => [0, alpha])} />
        <path className="hollow out" d={blocksOf(plot, 1, () => [alpha, netPremium])} />
        {!isAsking && <path className="paid" d={blocksOf(plot, years, (t) => t > 0 && [netPremium, beta])} />}
        <path className="line dashed" d={`M${plot.left} ${level}H${plot.right}`} />
        <Label x={plot.right} y={level + 1.2 * em} anchor="end">
          {say('netPremiumP', { premium: write(netPremium) })}
        </Label>
        {relief > 0.25 * netPremium && (
          <Label
            x={plot.x(1) + 1.1 * em}
            y={Math.min(level + (isNarrow(whole) ? 2.4 : 1.3) * em, plot.y(alpha) - 0.9 * em)}
            className="out"
          >
            {say('borrowedLabel', details)}
          </Label>
        )}
        <Label
          x={plot.x(1) + 1.1 * em}
          y={Math.min(plot.bottom - 1.1 * em, Math.max(level + 2.4 * em, plot.y(alpha) + 0.4 * em))}
          className="in"
        >
          {say('alphaLabel', { alpha: write(alpha) })}
        </Label>
        <Label
          x={middle}
          y={plot.y(isAsking ? netPremium : Math.max(beta, netPremium + (guess ?? 0))) - 0.45 * em}
          anchor="middle"
          className="paid"
        >
          {say('betaLabel', { beta: isAsking ? '?' : write(beta) })}
        </Label>
        {guess !== undefined && (
          <>
            <path className="line guess" d={`M${plot.x(1)} ${plot.y(netPremium + guess)}H${plot.x(years)}`} />
            <Label
              x={plot.x(1)}
              y={plot.y(Math.max(beta, netPremium + guess)) - 0.45 * em - (isNarrow(whole) ? 1.2 * em : 0)}
              className="muted small"
            >
              {`- - ${say('yourGuess')}`}
            </Label>
          </>
        )}
        {!isAsking && (
          <>
            <Owed area={below} loan={loan} years={shown} most={Math.max(1.1 * netPremium, ...loan.owed)} />
            <Grip
              plot={plot}
              x={plot.x(0.5) + 4}
              y={plot.y(alpha)}
              way="up"
              onDrag={(_, to) => move({ alpha: clamp(Math.round((100 * to) / netPremium), 0, 100) })}
            />
            <path className="line thin" d={`M${plot.x(years)} ${plot.y(beta)}V${plot.bottom}`} />
            <Grip
              plot={plot}
              x={plot.x(years)}
              y={plot.bottom - 4}
              way="across"
              onDrag={(to) => move({ repayBy: clamp(Math.round(to), 2, shown) })}
            />
          </>
        )}
      </>
    );
  }

  return (
    <SceneFrame
      words={say('borrow')}
      draw={draw}
      finding={finding}
      title={isAsking ? say('premiumsTitle') : undefined}
      guess={isAsking && { scene: 'borrow', question: say('borrowGuess', details), answers: asked.rises.map(write) }}
    >
      <Handle
        label={say('firstPremium')}
        value={percent}
        shown={write(alpha)}
        range={[0, 100]}
        onChange={(to) => move({ alpha: to })}
      />
      <Handle label={say('repaidBy')} value={years} range={[2, shown]} onChange={(repayBy) => move({ repayBy })} />
    </SceneFrame>
  );
}
