import type { ReactNode } from 'react';
import type { Verdict } from '../../engine/check/explain';
import { figuresOf, type Trial } from '../../engine/check/trial';
import { attempt } from '../../engine/problem';
import { LIMITS } from '../../engine/scenario';
import { suspectNames, wordExplanation } from '../../text/explanations';
import { formatFixed, formatPlain, type Language } from '../../text/numbers';
import { Button } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { pen } from '../../ui/chart/series';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { applyExplanation, decimalsOf } from './question';
import { text } from './text';

export function verdictLine({ matches, compared }: Verdict, of: Trial['of'], language: Language): string {
  const say = text(language);
  const first = compared.find(({ agrees }) => !agrees);
  if (matches || !first) return say('match', { count: compared.length });
  if (first.ours === undefined) return say('beyond', { year: first.year });
  const [yours, ours] = [first.value, first.ours].map((value) => formatFixed(value, language, decimalsOf(first)));
  return say(of === 'premium' ? 'premiumDiffers' : 'differ', { year: first.year, yours, ours });
}

export function Explanations({ verdict: { matches, explanations, tried } }: { verdict: Verdict }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  if (matches) return null;
  if (explanations.length === 0) {
    return (
      <div className="card stack">
        <p>{say('nothing')}</p>
        <p className="aside">{say('tried', { list: tried.map((id) => suspectNames(language)(id)).join('; ') })}</p>
      </div>
    );
  }
  return (
    <ol className="explanations" aria-label={say('explanations')}>
      {explanations.map((explanation, index) => (
        <li key={index} className={explanation.weak ? 'card weak' : 'card'}>
          <p>{wordExplanation(explanation, language)}</p>
          {explanation.changes.length > 0 && (
            <Button
              className={index === 0 && !explanation.weak ? 'primary' : undefined}
              label={say('apply')}
              onClick={() => applyExplanation(explanation)}
            />
          )}
        </li>
      ))}
    </ol>
  );
}

export function Differences({ verdict: { compared }, trial }: { verdict: Verdict; trial: Trial }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const ours = attempt(() => figuresOf(trial));
  const curve = ours.ok ? Array.from({ length: LIMITS.age + 2 }, (_, year) => ours.value(year)) : [];
  const decimals = Math.max(...compared.map(decimalsOf));
  const write = (value: number): string => formatFixed(value, language, decimals);
  const x = compared.map(({ year }) => year);
  const differences = compared.map(({ value, ours: figure }) => (figure === undefined ? undefined : value - figure));
  const first = compared.find(({ agrees }) => !agrees);
  const marker = first && { x: first.year, label: say('first', { year: first.year }) };
  const yours = { label: say('yours'), ...pen(1), kind: 'dots' as const, x };
  return (
    <>
      <div className="pair">
        <Chart
          title={say('chart')}
          xTitle={term('policyYear')}
          yTitle={term('reserve')}
          write={write}
          marker={marker}
          series={[
            { label: say('ours'), ...pen(0), y: curve },
            { ...yours, y: compared.map(({ value }) => value) },
          ]}
        />
        <Chart
          title={say('difference')}
          xTitle={term('policyYear')}
          yTitle={say('difference')}
          write={(value) => formatPlain(value, language, 6)}
          marker={marker}
          series={[{ ...yours, y: differences.map((value, row) => (compared[row].agrees ? 0 : value)) }]}
        />
      </div>
      <DataTable
        title={say('table')}
        rows={compared}
        columns={[
          { header: term('year'), value: ({ year }) => year },
          { header: say('yours'), value: (row) => row.value, write },
          { header: say('ours'), value: (row) => row.ours, write },
          { header: say('difference'), value: (_, row) => differences[row], write },
          { header: say('agrees'), value: (row) => term(row.agrees ? 'yes' : 'no') },
        ]}
      />
    </>
  );
}
