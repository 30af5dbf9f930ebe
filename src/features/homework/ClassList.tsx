import { useState, type ReactNode } from 'react';
import { attemptAsync, type Cause } from '../../engine/problem';
import { widthOf, type Sheet } from '../../files/grid/sheet';
import { windowOf } from '../../files/grid/window';
import { readBlob } from '../../files/read-blob';
import { firstRowOf, hasLeadingZero, proposeColumns, studentsIn } from '../../homework/class-list';
import { MOST_STUDENTS, type HomeworkSet } from '../../homework/set';
import { editSet } from '../../state/homework';
import { Notes, Refusal } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { CellGrid, run } from '../../ui/CellGrid';
import { FileButton } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import { PasteButton } from '../../ui/PasteButton';
import { text } from './text';

const ROWS_SHOWN = 60;
const COLUMNS_SHOWN = 20;

/** A class list in the grid that every file has, with a tick over each column that is taken for the student numbers. */
export function ClassList({ set: { students = [] } }: { set: HomeworkSet }): ReactNode {
  const say = useSay(text);
  const [list, setList] = useState<{ sheet: Sheet; columns: number[] }>();
  const [cause, setCause] = useState<Cause>();

  function take(sheet: Sheet, columns: number[]): void {
    const found = studentsIn(sheet, columns);
    setList({ sheet, columns });
    editSet({ students: found.length > MOST_STUDENTS ? undefined : found });
  }
  async function read(file: Blob): Promise<void> {
    const outcome = await attemptAsync(async () =>
      (await import('../../files/grid/read-grid')).readGrid(await readBlob(file)),
    );
    const sheet = outcome.ok && (outcome.value.find((each) => proposeColumns(each).length > 0) ?? outcome.value[0]);
    setCause(outcome.ok ? undefined : outcome.cause);
    if (sheet) take(sheet, proposeColumns(sheet));
  }

  function grid({ sheet, columns }: NonNullable<typeof list>): ReactNode {
    const [rows, shown] = [run(0, ROWS_SHOWN, sheet.rows.length), run(0, COLUMNS_SHOWN, widthOf(sheet))];
    const [first, count] = [firstRowOf(sheet), studentsIn(sheet, columns).length];
    const toggle = (column: number): void =>
      take(
        sheet,
        shown.filter((each) => columns.includes(each) !== (each === column)),
      );
    return (
      <>
        <CellGrid
          window={windowOf(sheet, rows, shown)}
          roleOf={(row, column) => (row >= first && columns.includes(column) ? 'value' : undefined)}
          roles={{
            options: [{ value: 'numbers', label: say('holdsNumbers') }],
            of: (column) => (columns.includes(column) ? 'numbers' : undefined),
            onChoose: toggle,
          }}
        />
        <Notes notes={count > MOST_STUDENTS ? [say('tooMany', { most: MOST_STUDENTS, count })] : []} />
        <p className="aside">{say('tickColumns')}</p>
      </>
    );
  }

  return (
    <section className="part" aria-label={say('classList')}>
      <h3>{say('classList')}</h3>
      <p className="aside">
        {students.length > 0
          ? say('listRead', { count: students.length, first: students.slice(0, 3).join(', ') })
          : say('aboutList')}{' '}
        {students.some(hasLeadingZero) && say('zeros')}
      </p>
      <div className="controls">
        <FileButton quiet label={say('uploadList')} onFile={(file) => void read(file)} />
        <PasteButton
          title={say('classList')}
          label={say('pasteList')}
          onPaste={(cells) => void read(new Blob([cells]))}
        />
        {students.length > 0 && (
          <LinkButton label={say('clearList')} onClick={() => (setList(undefined), editSet({ students: undefined }))} />
        )}
      </div>
      {cause && <Refusal cause={cause} />}
      {list && grid(list)}
    </section>
  );
}
