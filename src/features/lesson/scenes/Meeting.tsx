import { clamp } from 'es-toolkit';
import { useMemo, type ReactNode } from 'react';
import { YARDSTICK_YEARS } from '../../../engine/contract';
import { useNextReveals } from '../../../state/next-reveals';
import {
  blocksOf,
  boxOf,
  Grip,
  inset,
  Label,
  lineOf,
  paired,
  plotOf,
  stacked,
  Title,
  YearAxis,
  type Area,
} from '../drawing';
import { illinoisPaidFor, meetingYear, mostPremiumYears } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { settle, useGuess, useHandle, useLesson } from '../store';
import { Owed } from './Owed';

function payFor(premiumYears: number): void {
  useLesson.setState(({ tried: [least, most] }) => ({
    premiumYears,
    tried: [Math.min(least, premiumYears), Math.max(most, premiumYears)],
  }));
}

function Overlap({
  area,
  years,
  paying,
  onDrag,
}: {
  area: Area;
  years: number;
  paying: number;
  /** There is none while the guess is open, and then the overlap is not shown either, since it is the answer. */
  onDrag?: (years: number) => void;
}): ReactNode {
  const { say } = useWords();
  const plot = plotOf(inset(area, 0, 1, 0.2, 0.4), [0, years], [0, 10]);
  const [both, { em }] = [Math.min(paying, YARDSTICK_YEARS), plot];
  const row = (count: number, foot: number, words: string): ReactNode => (
    <>
      <path className="out" d={blocksOf(plot, 1, () => [foot, foot + 1.9])} />
      <path className={onDrag ? 'paid' : 'gone'} d={blocksOf(plot, both, (t) => t > 0 && [foot, foot + 1.9])} />
      <path className="gone" d={blocksOf(plot, count, (t) => t >= both && [foot, foot + 1.9])} />
      <Label x={plot.left} y={plot.y(foot + 1.9) - 0.35 * em} className="title">
        {words}
      </Label>
    </>
  );
  return (
    <>
      {onDrag && <path className="lit" d={boxOf(plot, 0, both, 0, 8.3)} />}
      {row(paying, 6.2, say('thisPolicyPays', { years: paying }))}
      {row(YARDSTICK_YEARS, 2.1, say('twentyPayPays'))}
      {onDrag && (
        <Label x={plot.left + 3} y={plot.y(2.1) + 1.05 * em} className="paid small">
          {say('bothPay', { years: both })}
        </Label>
      )}
      {onDrag && <Grip plot={plot} {...plot.at(paying, 7.15)} way="across" onDrag={onDrag} />}
    </>
  );
}

export function Meeting({ scenario, contract }: SceneProps): ReactNode {
  const { say } = useWords();
  const { most, loans } = useMemo(() => {
    const longest = mostPremiumYears(scenario, contract);
    return {
      most: longest,
      loans: Array.from({ length: longest + 1 }, (_, years) => illinoisPaidFor(scenario, Math.max(2, years))),
    };
  }, [scenario, contract]);
  const [guessed, tried] = [useGuess('meeting'), useLesson((state) => state.tried)];
  const isAsking = guessed === undefined;
  // The guess is about the policy's own premium years, where those tell the two limits apart.
  const { premiumYears: own } = contract;
  const asked = own > 1 && own <= most && own !== YARDSTICK_YEARS ? own : Math.min(25, most);
  const paying = Math.min(most, useHandle('premiumYears') ?? asked);
  const highest = Math.max(asked, YARDSTICK_YEARS);
  const answers = [Math.min(asked, YARDSTICK_YEARS), highest, highest + 5];
  const year = meetingYear(loans[paying]);
  const finding = say(
    paying < YARDSTICK_YEARS ? 'meetsEarly' : paying > YARDSTICK_YEARS ? 'meetsAtTwenty' : 'meetsBoth',
    { years: paying, year },
  );

  const furthest = Math.max(paying, tried[1]);
  useNextReveals(isAsking && (() => settle('meeting')));

  function draw(whole: Area): ReactNode {
    const [left, right] = paired(whole, 0.6, 0.64);
    const [above, below] = stacked(left, 0.5);
    const plot = plotOf(inset(right, 1.8, 1, 2.6, 1.8), [0, most], [0, highest + 7]);
    const traced = loans.slice(tried[0], Math.min(most, furthest) + 1).map(meetingYear);
    const isFlat = furthest > YARDSTICK_YEARS + 1;
    const { em } = plot;
    return (
      <>
        <Overlap
          area={above}
          years={most}
          paying={isAsking ? asked : paying}
          onDrag={isAsking ? undefined : (to) => payFor(clamp(Math.round(to), 2, most))}
        />
        {!isAsking && (
          <Owed
            area={below}
            loan={loans[paying]}
            years={most}
            most={1.35 * Math.max(...loans.flatMap(({ owed }) => owed))}
          />
        )}
        <Title area={right}>{say('traceTitle')}</Title>
        {[10, 20, 30]
          .filter((tick) => tick < highest + 7)
          .map((tick) => (
            <g key={tick} className="muted">
              <path className="faint" d={`M${plot.left} ${plot.y(tick)}H${plot.right}`} />
              <Label x={plot.left - 0.4 * em} y={plot.y(tick) + 0.35 * em} anchor="end">
                {String(tick)}
              </Label>
            </g>
          ))}
        <YearAxis plot={plot} last={most} name={say('premiumYearsH')} />
        {guessed !== undefined && guessed >= 0 && (
          <>
            <circle className="hollow muted" cx={plot.x(asked)} cy={plot.y(answers[guessed])} r={9} />
            <Label {...plot.at(asked, answers[guessed], -0.6, -0.8)} anchor="end" className="muted small">
              {say('yourGuess')}
            </Label>
          </>
        )}
        {!isAsking && (
          <>
            <path className="line paid" d={lineOf(plot, traced, tried[0])} />
            <circle className="paid" cx={plot.x(paying)} cy={plot.y(year)} r={6} />
            {isFlat && (
              <Label x={plot.right} y={plot.y(YARDSTICK_YEARS) + 2 * em} anchor="end" className="paid title">
                min(h, 20)
              </Label>
            )}
          </>
        )}
      </>
    );
  }

  return (
    <SceneFrame
      words={say('meeting')}
      draw={draw}
      finding={finding}
      title={isAsking ? say('traceTitle') : undefined}
      guess={
        isAsking && {
          scene: 'meeting',
          question: say('meetingGuess', { years: asked }),
          answers: answers.map((each) => say('inYear', { year: each })),
        }
      }
    >
      <Handle label={say('premiumYearsH')} value={paying} range={[2, most]} onChange={payFor} />
    </SceneFrame>
  );
}
