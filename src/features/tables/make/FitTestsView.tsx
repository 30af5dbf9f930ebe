import type { ReactNode } from 'react';
import type { Counts } from '../../../engine/recipe/counts';
import type { FitTests } from '../../../engine/recipe/fit-tests';
import { formatFixed, formatPercent } from '../../../text/numbers';
import { recipeText, wordTests } from '../../../text/recipe';
import { Chart } from '../../../ui/chart/Chart';
import { ACCENT } from '../../../ui/chart/series';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { Icon } from '../../../ui/Icon';
import { DataTable } from '../../../ui/table/DataTable';
import { makeText } from './text';

export function FitTestsView({ counts, tests }: { counts: Counts; tests: FitTests }): ReactNode {
  const [say, words, term, language] = [useSay(makeText), useSay(recipeText), useTerms(), useLanguage()];
  const { bands, deviations } = tests;
  const twoPlaces = (figure: number): string => formatFixed(figure, language, 2);
  return (
    <section className="stack" aria-label={words('tests')}>
      <h3>{words('tests')}</h3>
      <ul className="verdicts">
        {wordTests(tests, language).map(({ sentence, passes }, place) => (
          <li key={place} className={passes ? undefined : 'fails'}>
            <Icon name={passes ? 'check' : 'info'} />
            {sentence}
          </li>
        ))}
      </ul>
      <div className="pair">
        <Chart
          title={words('deviation')}
          xTitle={term('age')}
          yTitle="(A − E) ÷ √E"
          yStyle="plain"
          basis={[]}
          write={twoPlaces}
          series={[
            {
              label: words('deviation'),
              kind: 'bars',
              ...ACCENT,
              x: deviations.map((_, place) => counts.firstAge + place),
              y: deviations.map((deviation) => deviation ?? undefined),
            },
          ]}
        />
        <DataTable
          title={say('byBand')}
          rows={bands}
          columns={[
            { header: words('ages'), text: true, value: (row) => `${row.from}–${row.to}` },
            { header: words('deaths'), value: (row) => row.actual },
            { header: words('expected'), value: (row) => row.expected, write: twoPlaces },
            {
              header: words('actualOverExpected'),
              value: (row) => (row.expected ? row.actual / row.expected : undefined),
              write: (ratio) => formatPercent(ratio, language, 3),
            },
          ]}
        />
      </div>
    </section>
  );
}
