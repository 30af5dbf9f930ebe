import type { ReactNode } from 'react';
import { columnOf } from '../../../book/read/layout/layout';
import { Button } from '../../../ui/buttons';
import { useSay } from '../../../ui/hooks';
import { changeLayout, type Book } from '../book';
import { text } from './text';

/** A list with a status and no causes of exit can take them from the status's codes, which the user then has to name. */
export function CauseOffer({ book }: { book: Book }): ReactNode {
  const say = useSay(text);
  const { layout } = book.setup;
  const heading = columnOf(layout, 'status')?.heading;
  const hasExits = Object.values(layout.values?.status ?? {}).includes('ended');
  if (heading === undefined || !hasExits || columnOf(layout, 'exit_cause')) return null;
  return (
    <ul className="questions open no-print">
      <li className="doubt">
        <p>{say('noCauses')}</p>
        <Button
          label={say('causesFrom', { heading })}
          onClick={() => changeLayout(book, { columns: { exit_cause: heading } })}
        />
      </li>
    </ul>
  );
}
