/** A book's best estimate, with one assumption changed at a time. */
import type { ReactNode } from 'react';
import { bookText, nameOfStress } from '../../book/words';
import { STRESS_NAMES, USUAL_STRESSES, type StressSizes } from '../../engine/estimate/stress';
import { editValuation, useValuation } from '../../state/valuation';
import { JobStatus } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { NumberField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { useJob } from '../../ui/use-job';
import type { Shown } from './shown';
import { text } from './text';

function StressTable({ book, valuing, report, stale, write, sizes }: Shown & { sizes: StressSizes }): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const answer = useJob(book.job, 'stresses', [valuing, sizes], stale);
  const results = answer.status === 'done' ? answer.value : undefined;
  return (
    <>
      <div className="controls">
        {STRESS_NAMES.map((name) => (
          <NumberField
            key={name}
            label={words(`stress:${name}`)}
            kind="percent"
            within={[0, name === 'curve' ? 0.1 : name === 'mortality' ? 0.99 : 1]}
            value={sizes[name]}
            onChange={(size) => editValuation({ stresses: { ...sizes, [name]: size } })}
          />
        ))}
      </div>
      <JobStatus label={say('valuing')} job={answer} />
      {results && (
        <DataTable
          title={words('stresses')}
          rows={results}
          columns={[
            { header: words('stress'), text: true, value: (row) => nameOfStress(row, language) },
            { header: term('bestEstimate'), value: (row) => row.total, write },
            { header: words('change'), value: (row) => row.total - (report.bestEstimate?.total ?? 0), write },
            { header: words('floored'), value: (row) => row.floored, write },
          ]}
        />
      )}
    </>
  );
}

export function Stresses(shown: Shown): ReactNode {
  const [say, words, sizes] = [useSay(text), useSay(bookText), useValuation('stresses')];
  return (
    <>
      <div className="row no-print">
        <Button
          label={sizes ? say('hideStresses') : words('stresses')}
          aria-expanded={Boolean(sizes)}
          onClick={() => editValuation({ stresses: sizes ? undefined : USUAL_STRESSES })}
        />
      </div>
      {sizes && <StressTable {...shown} sizes={sizes} />}
    </>
  );
}
