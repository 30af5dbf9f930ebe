import type { ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { sendTable } from '../files';
import { useSay } from '../hooks';
import { Menu } from '../Menu';
import { uiText } from '../text';

/** A table's title bar, with its exports. `cells` gives the header and every row, unrounded. */
export function TableFrame({
  title,
  tools,
  cells,
  children,
}: {
  title: string;
  tools?: ReactNode;
  cells: () => Value[][];
  children: ReactNode;
}): ReactNode {
  const say = useSay(uiText);
  const send = (to: 'csv' | 'clipboard') => () => sendTable(title, cells(), to);
  return (
    <section className="table-frame">
      <div className="bar">
        <h3>{title}</h3>
        {tools}
        <Menu
          label={say('exportOf', { title })}
          icon="download"
          items={() => [
            { label: say('csv'), run: send('csv') },
            { label: say('copy'), run: send('clipboard') },
          ]}
        />
      </div>
      {children}
    </section>
  );
}
