import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { handInsIn, handInsOf, type Received } from '../../homework/hand-in';
import { markAll, type Marks } from '../../homework/marks';
import type { HomeworkSet } from '../../homework/set';
import { homeworkText } from '../../homework/wording';
import { formatPlain } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { Notes } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { TextArea } from '../../ui/fields/controls';
import { FileButton } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import type { Column } from '../../ui/table/Row';
import { useRunning } from '../../ui/use-running';
import { ClassList } from './ClassList';
import { text } from './text';

/** What has been handed in stays while the instructor looks elsewhere on this visit. */
const useHandIns = create(() => ({ fromFiles: new Array<Received>(), pasted: '' }));

async function addFiles(files: File[]): Promise<void> {
  const received = (await Promise.all(files.map(handInsOf))).flat();
  useHandIns.setState(({ fromFiles }) => ({ fromFiles: [...fromFiles, ...received] }));
}

function MarksSheet({ set, marks: { students, faults, questions } }: { set: HomeworkSet; marks: Marks }): ReactNode {
  const [say, words, language] = [useSay(text), useSay(homeworkText), useLanguage()];
  const most = set.questions.reduce((total, { marks }) => total + marks, 0);
  const numbers = questions.map((_, place) => ({ place, number: place + 1 }));
  const columns: Column<Marks['students'][0]>[] = [
    { header: words('student'), text: true, value: (row) => row.student },
    { header: say('status'), text: true, value: (row) => say(row.status) },
    { header: say('total', { most }), value: (row) => row.total },
    ...numbers.map(({ place, number }): Column<Marks['students'][0]> => ({
      header: say('earned', { number }),
      value: (row) => row.answers[place]?.marks,
    })),
    ...numbers.flatMap(({ place, number }): Column<Marks['students'][0]>[] => [
      { header: say('typed', { number }), value: (row) => row.answers[place]?.typed },
      {
        header: say('ours', { number }),
        value: (row) => row.answers[place]?.right,
        write: (key) => formatPlain(key, language, 10),
      },
    ]),
  ];
  return (
    <>
      <Notes notes={faults.map(({ from, cause }) => `${from}: ${wordProblem(cause, language)}`)} />
      {students.length > 0 && <DataTable isList title={say('sheet')} columns={columns} rows={students} />}
      <ul className="changes">
        {questions
          .filter(({ of }) => of > 0)
          .map((each) => {
            const { right, of, slip } = each;
            const number = questions.indexOf(each) + 1;
            return (
              <li key={number}>
                {say('byQuestion', { number, right, of })}{' '}
                {slip && say('commonest', { count: slip.count, slip: slip.words })}
              </li>
            );
          })}
      </ul>
    </>
  );
}

export function MarksView({ set }: { set: HomeworkSet }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const { fromFiles, pasted } = useHandIns();
  const [marked, setMarked] = useState<Marks>();
  const { progress, run, cancel } = useRunning(say('markingNow'));
  const received = useMemo(() => [...fromFiles, ...handInsIn(pasted, '')], [fromFiles, pasted]);
  const mark = useEffectEvent(() => void run(markAll(set, received, language)).then(setMarked));
  useEffect(() => (mark(), cancel), [set, received, language, cancel]);
  return (
    <div
      className="stack"
      onDrop={(event) => {
        if (event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        void addFiles([...event.dataTransfer.files]);
      }}
    >
      <p>
        {say('aboutMarks')} {say('noExam')}
      </p>
      <div className="controls">
        <FileButton label={say('uploadHandIns')} onFiles={(files) => void addFiles(files)} />
        {received.length > 0 && (
          <LinkButton label={say('clearHandIns')} onClick={() => useHandIns.setState({ fromFiles: [], pasted: '' })} />
        )}
      </div>
      <TextArea rows={3} label={say('codes')} value={pasted} onChange={(to) => useHandIns.setState({ pasted: to })} />
      {progress || (received.length > 0 && marked && <MarksSheet set={set} marks={marked} />)}
      <ClassList set={set} />
    </div>
  );
}
