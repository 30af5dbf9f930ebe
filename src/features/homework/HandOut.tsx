import { useState, type ReactNode } from 'react';
import { scenarioTables } from '../../engine/mortality/tables-in';
import { attempt } from '../../engine/problem';
import { MOST_STUDENTS, packSet, type HomeworkSet } from '../../homework/set';
import type { HomeworkFormat } from '../../homework/write-homework';
import { editSet } from '../../state/homework';
import { isUsers } from '../../state/library';
import { addressOf } from '../../state/link';
import { HOMEWORK_PREFIX, openHomework } from '../../state/places';
import { Refusal } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { mayExport } from '../../ui/export-guard';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { saveBlob } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { useRunning } from '../../ui/use-running';
import { ClassList } from './ClassList';
import { text } from './text';

function Files({ set }: { set: HomeworkSet }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const [count, setCount] = useState(30);
  const { progress, run } = useRunning(say('writing'));
  const students = set.students?.length ? set.students : Array.from({ length: count }, (_, place) => String(place + 1));
  async function save(format: HomeworkFormat): Promise<void> {
    if (!mayExport()) return;
    const { writeHomework, HOMEWORK_FORMATS } = await import('../../homework/write-homework');
    const file = await run(writeHomework(set, students, format, language));
    if (file) saveBlob(`${set.title || say('practice')} ${format}`, HOMEWORK_FORMATS[format], file);
  }
  return (
    <section className="part" aria-label={say('files')}>
      <h3>{say('files')}</h3>
      <div className="row">
        {!set.students?.length && (
          <NumberField
            label={say('variants')}
            kind="count"
            within={[1, MOST_STUDENTS]}
            value={count}
            onChange={setCount}
          />
        )}
        {(['word', 'moodle', 'qti', 'key'] as const).map((format) => (
          <Button key={format} label={say(format)} disabled={Boolean(progress)} onClick={() => void save(format)} />
        ))}
      </div>
      {progress}
    </section>
  );
}

export function HandOut({ set }: { set: HomeworkSet }): ReactNode {
  const say = useSay(text);
  const link = attempt(() => HOMEWORK_PREFIX + packSet(set));
  return (
    <>
      <div className="controls">
        <SelectField
          label={say('marking')}
          options={optionsOf(['at-once', 'hand-in'] as const, say)}
          {...binder(set, editSet)('marking')}
        />
      </div>
      <p className="aside">
        {[say('aboutLink'), scenarioTables(set.basis).some(isUsers) && say('ownRates'), say('noExam')]
          .filter(Boolean)
          .join(' ')}
      </p>
      {link.ok ? (
        <LinkField label={say('link')} link={addressOf(link.value)}>
          <Button label={say('tryIt')} onClick={() => openHomework(link.value)} />
        </LinkField>
      ) : (
        <Refusal cause={link.cause} />
      )}
      <Files set={set} />
      <ClassList set={set} />
    </>
  );
}
