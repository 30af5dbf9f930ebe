import { useRef, useState, type ReactNode } from 'react';
import { merged, roleOf, withHeading, type Layout, type Role } from '../../../book/read/layout/layout';
import { openOnes } from '../../../files/detect/question';
import { fieldName, FIELDS } from '../../../text/fields';
import { CellGrid, run } from '../../../ui/CellGrid';
import { optionsOf, SelectField } from '../../../ui/fields/controls';
import { OptionalField } from '../../../ui/fields/NumberField';
import { SeparatorField } from '../../../ui/fields/SeparatorField';
import { useLanguage, useSay } from '../../../ui/hooks';
import { uiText } from '../../../ui/text';
import type { Book } from '../book';
import type { Picks } from './picks';
import { text } from './text';

const ROLES: Role[] = [...FIELDS, 'exit_date'];

/** Other cells have other headings, so the roles of the old ones go. A rule whose column is lost is asked about. */
const repointed =
  (change: Layout) =>
  ({ columns, exits, blocks, ...layout }: Layout): Layout => ({ ...layout, ...change });

/** A row's number takes effect when the field is left, since each digit on the way would read the file anew. */
function RowField({
  label,
  value,
  least,
  onChange,
}: {
  label: string;
  value?: number;
  least: number;
  onChange: (row?: number) => void;
}): ReactNode {
  const [typed, setTyped] = useState(value);
  const commit = (): void => void (typed !== value && onChange(typed));
  return (
    <form className="contents" onBlur={commit} onSubmit={(event) => (event.preventDefault(), commit())}>
      <OptionalField label={label} kind="count" value={typed} within={[least, 1e7]} onChange={setTyped} />
    </form>
  );
}

function WhereFields({ book: { setup }, picks }: { book: Book; picks: Picks }): ReactNode {
  const [say, ui] = [useSay(text), useSay(uiText)];
  const { sheets, layout, headerRow } = setup;
  return (
    <div className="controls">
      {sheets.length > 1 && (
        <SelectField
          label={ui('sheet')}
          value={layout.sheets?.[0] ?? ''}
          options={optionsOf(sheets, String)}
          onChange={(name) => picks.replace(repointed({ sheets: [name], headerRow: undefined }))}
        />
      )}
      {sheets.length === 0 && (
        <SeparatorField value={layout.separator} onChange={(separator) => picks.replace(repointed({ separator }))} />
      )}
      <RowField
        key={`header ${headerRow}`}
        label={say('headerRow')}
        value={headerRow}
        least={0}
        onChange={(row) => picks.replace(repointed({ headerRow: row }))}
      />
      <RowField
        key={`last ${layout.lastRow}`}
        label={ui('lastRow')}
        value={layout.lastRow}
        least={1}
        onChange={(lastRow) => picks.apply({ lastRow })}
      />
    </div>
  );
}

/** The file's first rows, with what each column is taken for over it. A doubt is marked with a question mark. */
export function ColumnsGrid({ book, picks }: { book: Book; picks: Picks }): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const { headings, lines, headerRow, body, layout: read, choices } = book.setup;
  const open = openOnes(choices).filter(({ code }) => ['column', 'unused', 'exit-dates'].includes(code));
  const layout = merged(read, ...open.map((decision) => picks.answerTo(decision)?.sets ?? {}));
  const rows = run(Math.max(0, headerRow - 3), 12, Math.min(lines.length, body + 4));
  const columns = run(0, 300, headings.length);
  const nameOf = (role: Role): string => (role === 'exit_date' ? say('exitDate') : fieldName(role, language));

  // Arrow keys choose each role that they pass. While a menu has the focus, each choice therefore starts again from the
  // layout before the first, so that a role that was passed goes back to its own column.
  const entered = useRef<{ given: Layout; shown: Layout }>(undefined);
  function choose(column: number, role: Role | undefined, menu: HTMLSelectElement): void {
    picks.replace((given) => {
      const before = entered.current ?? { given, shown: layout };
      entered.current = document.activeElement === menu ? before : undefined;
      return merged(before.given, withHeading(before.shown, headings[column], role));
    });
  }

  return (
    <>
      <WhereFields book={book} picks={picks} />
      <CellGrid
        window={{ rows, columns, cells: rows.map((row) => columns.map((column) => lines[row][column] ?? '')) }}
        roleOf={(row, column) =>
          row < headerRow - 1
            ? 'unread'
            : row < body
              ? 'heading'
              : roleOf(layout, headings[column])
                ? undefined
                : 'unread'
        }
        rowLabel={(row) => say('headingsAt', { row: row + 1 })}
        onChooseRow={(row) => picks.replace(repointed({ headerRow: row + 1 }))}
        roles={{
          options: optionsOf(ROLES, nameOf),
          of: (column) => roleOf(layout, headings[column]),
          label: (column) => headings[column],
          isDoubted: (column) => open.some(({ details }) => details.heading === headings[column]),
          onChoose: choose,
          onLeave: () => (entered.current = undefined),
        }}
      />
    </>
  );
}
