import type { CSSProperties, ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { useStage } from '../../state/stage';
import { copyTable } from '../clipboard';
import { saveCsv } from '../files';
import { useSay } from '../hooks';
import { Menu, type MenuItem } from '../Menu';
import { uiText } from '../text';

/** A table wider than this many letters is printed on its side. */
const UPRIGHT = 130;

/** About how many letters wide the table is, for fitting it to paper. Words can wrap, and figures cannot. */
function widthOf([header, ...rows]: Value[][]): number {
  const lettersOf = (value: Value): number =>
    typeof value === 'number'
      ? 1.34 * Math.abs(value).toFixed(0).length + (Number.isInteger(value) ? 0 : Math.abs(value) < 1e4 ? 7 : 4)
      : 0;
  return header.reduce<number>(
    (total, _, column) => total + 2 + Math.max(10, ...rows.map((row) => lettersOf(row[column]))),
    0,
  );
}

/** A table's title bar, with its exports. `cells` gives the header and every row, unrounded, or as they are shown. */
export function TableFrame({
  title,
  tools,
  cells,
  columns,
  children,
}: {
  title: string;
  tools?: ReactNode;
  cells: (shown?: boolean) => Value[][];
  /** The columns that can be shown or hidden. */
  columns?: () => MenuItem[];
  children: ReactNode;
}): ReactNode {
  const say = useSay(uiText);
  const letters = useStage(({ printing }) => printing) ? widthOf(cells()) : 0;
  return (
    <section
      className={letters > UPRIGHT ? 'table-frame wide' : 'table-frame'}
      style={{ '--letters': letters || undefined } as CSSProperties}
    >
      <div className="bar">
        <h3>{title}</h3>
        {tools}
        {columns && <Menu label={say('columns')} items={columns} />}
        <Menu
          label={say('exportOf', { title })}
          icon="download"
          items={() => [
            { label: say('csv'), run: () => saveCsv(title, cells()) },
            { label: say('copy'), run: () => copyTable(cells(), cells(true)) },
          ]}
        />
      </div>
      {children}
    </section>
  );
}
