import { useEffect, useState, type ReactNode } from 'react';
import type { Cause } from '../engine/problem';
import type { Pointing } from '../files/grid/pointing';
import { placeNamed, type Separator } from '../files/grid/sheet';
import { Disclosure } from './blocks';
import { LinkButton } from './buttons';
import { CellGrid, run } from './CellGrid';
import { Checkbox, optionsOf, SelectField } from './fields/controls';
import { NumberField, OptionalField } from './fields/NumberField';
import { SeparatorField } from './fields/SeparatorField';
import type { GridWork } from './grid.worker';
import { useSay } from './hooks';
import { startJob, type Job } from './job';
import { uiText } from './text';
import { useJob } from './use-job';

/** What the user has said of where a file's figures are. */
export interface Pointed {
  separator?: Separator;
  pointing?: Pointing;
}

interface Props {
  /** It must not change: give the component a key. */
  file: Blob;
  pointed: Pointed;
  /** The cells that the reader took, if it took any. */
  taken?: Pointing;
  /** Why the reader refused the file. The cell that it names is shown and marked. */
  refusal?: Cause;
  /** What the two columns are called. */
  names: { key: string; value: string };
  /** They are figures to check, which need no column of years. */
  ofFigures?: boolean;
  onChange: (pointed: Pointed) => void;
}

const SHOWN = { rows: 120, columns: 20, above: 4 };

const inOrder = (places: number[]): number[] => [...new Set(places)].sort((a, b) => a - b);

/** The file's cells stay in a worker for as long as the pointer is in sight. */
function useGridJob(): Job<GridWork> {
  const [job, setJob] = useState<Job<GridWork>>({ ask: () => new Promise(() => undefined) });
  useEffect(() => {
    const started = startJob<GridWork>(new Worker(new URL('./grid.worker.ts', import.meta.url), { type: 'module' }));
    setJob(started);
    return started.stop;
  }, []);
  return job;
}

/** The way out of any misreading: the user points at a sheet, two columns and some rows. It is absent if the file has no cells. */
function Pointer({
  file,
  pointed: { separator, pointing },
  taken,
  refusal,
  names,
  ofFigures = false,
  onChange,
}: Props): ReactNode {
  const say = useSay(uiText);
  const now = pointing ?? taken ?? { sheet: 0, key: 0, value: 1, firstRow: 0 };
  const { sheet, across, key, value, firstRow, lastRow } = now;
  const [firstColumn, setFirstColumn] = useState(0);
  const named = placeNamed(String(refusal?.details?.cell ?? ''));
  const fault = named && across ? { row: named.column, column: named.row } : named;
  const columns = inOrder([key ?? value, value, fault?.column ?? value, ...run(firstColumn, SHOWN.columns, Infinity)]);
  const rows = inOrder([
    ...run(Math.max(0, firstRow - SHOWN.above), SHOWN.rows, Infinity),
    ...(fault ? run(Math.max(0, fault.row - 2), 5, Infinity) : []),
  ]);
  const seen = useJob(useGridJob(), 'look', [file, ofFigures, { separator, sheet, across, columns, rows }]).value;
  if (!seen) return null;

  const point = (change: Partial<Pointing>): void => onChange({ separator, pointing: { ...now, ...change } });
  const afresh = { key: 0, value: 1, firstRow: 0, lastRow: undefined };
  const roleOfColumn = (column: number): 'key' | 'value' | undefined =>
    column === value ? 'value' : column === key ? 'key' : undefined;

  /** A column that gives up a needed role takes it back from the other, so the two change places. */
  function give(column: number, role?: 'key' | 'value'): void {
    if (role === 'value') point({ value: column, key: column === key ? value : key });
    else if (role === 'key') point({ key: column, value: column === value ? (key ?? column + 1) : value });
    else if (column === key && ofFigures) point({ key: undefined });
  }

  return (
    <div className="stack">
      <div className="controls stacked">
        {seen.sheets.length > 1 && (
          <SelectField
            label={say('sheet')}
            value={sheet}
            options={seen.sheets.map((label, place) => ({ value: place, label }))}
            onChange={(to) => point({ ...afresh, sheet: to })}
          />
        )}
        {seen.sheets[0] === '' && <SeparatorField value={separator} onChange={(to) => onChange({ separator: to })} />}
        <NumberField
          label={say('firstRow')}
          kind="count"
          value={firstRow + 1}
          within={[1, seen.height]}
          onChange={(row) => point({ firstRow: row - 1 })}
        />
        <OptionalField
          label={say('lastRow')}
          kind="count"
          value={lastRow === undefined ? undefined : lastRow + 1}
          placeholder={String(seen.height)}
          within={[1, seen.height]}
          onChange={(row) => point({ lastRow: row && row - 1 })}
        />
        {seen.width > SHOWN.columns && (
          <NumberField
            label={say('moreColumns')}
            kind="count"
            value={firstColumn + 1}
            within={[1, seen.width]}
            onChange={(column) => setFirstColumn(column - 1)}
          />
        )}
        <Checkbox label={say('across')} checked={Boolean(across)} onChange={(on) => point({ ...afresh, across: on })} />
      </div>
      <CellGrid
        window={seen}
        turned={across}
        fault={(refusal?.details?.sheet ?? '') === seen.sheets[sheet] ? fault : undefined}
        roleOf={(row, column) =>
          (pointing ?? taken) && row >= firstRow && row <= (lastRow ?? Infinity) ? roleOfColumn(column) : undefined
        }
        onChooseRow={(row) => point({ firstRow: row })}
        roles={{
          options: optionsOf(['key', 'value'] as const, (role) => names[role]),
          of: (column) => (pointing ?? taken) && roleOfColumn(column),
          isNeeded: (role) => role === 'value' || !ofFigures,
          onChoose: give,
        }}
      />
      {pointing ? (
        <p>
          <LinkButton label={say('findAgain')} onClick={() => onChange({ separator })} />
        </p>
      ) : (
        <p className="aside">{say('pointHelp')}</p>
      )}
    </div>
  );
}

/** The pointer, folded away until it is asked for or the file is refused. */
export function PointerDisclosure(props: Props): ReactNode {
  return (
    <Disclosure title={useSay(uiText)('point')} open={props.refusal !== undefined}>
      <Pointer {...props} />
    </Disclosure>
  );
}
