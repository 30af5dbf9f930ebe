import type { ReactNode } from 'react';
import { suspectsIn } from '../../engine/check/habits';
import type { SeriesId } from '../../engine/check/trial';
import type { Model } from '../../engine/model';
import { methodsOf } from '../../engine/reserves';
import { useView } from '../../state/store';
import { suspectNames } from '../../text/explanations';
import { LinkButton } from '../../ui/buttons';
import { optionsOf, Segments, SelectField, TextArea } from '../../ui/fields/controls';
import { FileButton } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { ask, dropHabits, uploadFigures, useQuestion } from './question';
import { text } from './text';

export const seriesOf = ({ valuation }: Model): SeriesId[] => [
  ...methodsOf(valuation),
  ...(valuation.gross ? (['gross'] as const) : []),
];

export function QuestionFields({
  model,
  series,
  error,
}: {
  model: Model;
  series: SeriesId;
  error?: string;
}): ReactNode {
  const [language, term, { of, premiumYear, reserves, premium }] = [useLanguage(), useTerms(), useQuestion()];
  const habits = useView('habits') ?? {};
  const say = text(language);
  const premiums = seriesOf(model).flatMap((id) =>
    id === 'net-level' || id === 'gross'
      ? [{ id, year: 0, label: term(id === 'gross' ? 'grossPremium' : 'netPremium') }]
      : ['α', 'β'].map((letter, year) => ({ id: id as SeriesId, year, label: `${letter}, ${term(id)}` })),
  );
  const chosen = Math.max(
    0,
    premiums.findIndex(({ id, year }) => id === series && year === premiumYear),
  );
  const list = suspectsIn(habits)
    .map((id) => suspectNames(language)(id))
    .join('; ');
  return (
    <div className="stack question">
      <div className="row">
        <Segments
          label={say('kind')}
          value={of}
          options={optionsOf(['reserve', 'premium'] as const, say)}
          onChange={(to) => {
            dropHabits();
            ask({ of: to, series: undefined, premiumYear: 0 });
          }}
        />
        {of === 'reserve' && <FileButton quiet label={say('upload')} onFile={(file) => void uploadFigures(file)} />}
      </div>
      {of === 'reserve' ? (
        <>
          <SelectField
            label={say('series')}
            value={series}
            options={optionsOf(seriesOf(model), term)}
            onChange={(to) => ask({ series: to })}
          />
          <TextArea
            rows={6}
            label={say('figures')}
            value={reserves}
            maxLength={100_000}
            error={error}
            onChange={(to) =>
              ask({ reserves: to, series, reading: { ...useQuestion.getState().reading, pointing: undefined } })
            }
          />
        </>
      ) : (
        <>
          <SelectField
            label={say('whichPremium')}
            value={chosen}
            options={premiums.map(({ label }, value) => ({ value, label }))}
            onChange={(index) => ask({ series: premiums[index].id, premiumYear: premiums[index].year })}
          />
          <TextArea
            rows={1}
            label={say('yourPremium')}
            value={premium}
            maxLength={60}
            error={error}
            onChange={(to) => ask({ premium: to })}
          />
        </>
      )}
      {list && (
        <p className="aside">
          {say('adjusted', { list })} <LinkButton label={say('reset')} onClick={dropHabits} />
        </p>
      )}
    </div>
  );
}
