/** What a course page's frame shows: one chart, its sentence and a few inputs. It needs no storage. */
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../engine/problem';
import { doubtOfTableEnd } from '../engine/table-end';
import { AgeField, InterestField, PremiumYearsField, TermField } from '../features/policy/MainFields';
import { ReserveCharts } from '../features/reserves/ReserveCharts';
import { Sentence } from '../features/reserves/Sentence';
import { borrowExplorer, giveExplorerBack } from '../state/borrowed-explorer';
import { readEmbed, type Embedded } from '../state/embed';
import { addressOf, writeLink } from '../state/link';
import { useCause, useModel } from '../state/model';
import { useTeachingPlace } from '../state/places';
import { usePreferences } from '../state/preferences';
import { currentDocument, useView } from '../state/store';
import { phrasebook } from '../text/phrases';
import { wordProblem } from '../text/problems';
import { Notes, Refusal } from '../ui/blocks';
import { useSay } from '../ui/hooks';
import './embed.css';

const text = phrasebook({ open: ['Open in Reserve Explorer', 'Buka di Reserve Explorer'] });

const FIELDS = { age: AgeField, term: TermField, premiumYears: PremiumYearsField, interest: InterestField };

function Frame({ embedded: { chart, inputs } }: { embedded: Embedded }): ReactNode {
  const [say, model, cause] = [useSay(text), useModel(), useCause()];
  const closedAt = useView('closedAt');
  const whole = attempt(() => addressOf(writeLink(currentDocument(), true)));
  const doubt = model && doubtOfTableEnd(model, closedAt);
  return (
    <>
      {doubt && (
        <Notes
          notes={[wordProblem({ code: 'pastTableEnd', field: '', details: doubt }, usePreferences.getState().language)]}
        />
      )}
      {model && !doubt && (
        <div className={cause ? 'stack stale' : 'stack'}>
          <Sentence model={model} />
          <ReserveCharts model={model} only={chart} />
        </div>
      )}
      {!model && cause && <Refusal cause={cause} />}
      <div className="sliders">
        {inputs.map((input) => {
          const Field = FIELDS[input];
          return <Field key={input} />;
        })}
      </div>
      {whole.ok && !cause && (
        <a href={whole.value} target="_blank" rel="noopener">
          {say('open')}
        </a>
      )}
    </>
  );
}

export default function Embed(): ReactNode {
  const link = useTeachingPlace((away) => away.link) ?? '';
  const outcome = useMemo(() => attempt(() => readEmbed(link)), [link]);
  const [started, setStarted] = useState<typeof outcome>();
  useLayoutEffect(() => {
    if (!outcome.ok) return undefined;
    usePreferences.setState({ language: outcome.value.language });
    borrowExplorer(outcome.value.document);
    setStarted(outcome);
    return giveExplorerBack;
  }, [outcome]);
  return (
    <main className="embed">
      {outcome.ok ? started === outcome && <Frame embedded={outcome.value} /> : <Refusal cause={outcome.cause} />}
    </main>
  );
}
