/** How the file is read. The open questions come before any result, and everything else can be changed under them. */
import { useState, type ReactNode } from 'react';
import { attemptAsync } from '../../engine/problem';
import { columnOf, FIELDS, parseLayout, withHeading, writeLayout, type Layout } from '../../files/portfolio/layout';
import { readBlob } from '../../files/read-blob';
import { readJson } from '../../files/scenario-file';
import { tell, tellRefusal } from '../../state/messages';
import { valuation } from '../../state/valuation';
import { bookText } from '../../text/book';
import { fieldName } from '../../text/fields';
import type { Language } from '../../text/numbers';
import { Disclosure, Refusal } from '../../ui/blocks';
import { download, FileButton } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { changeLayout, isSettled, setLayout, type Book } from './book';
import { ChoiceList, OpenQuestions, pickedLayouts, type Picks } from './Choices';
import { text } from './text';

function Columns({ book: { setup }, onChange }: { book: Book; onChange: (change: Layout) => void }): ReactNode {
  const language = useLanguage();
  const { headings, cells, layout } = setup;
  return (
    <ul className="questions" aria-label={text(language)('columns')}>
      {headings.slice(0, 300).map((heading, column) => (
        <li key={heading}>
          <div className="row">
            <label htmlFor={`column-${column}`}>
              <b>{heading}</b>
            </label>
            <p className="samples">
              {cells[column].map((cell) => (
                <code key={cell}>{cell}</code>
              ))}
            </p>
          </div>
          <select
            id={`column-${column}`}
            value={FIELDS.find((field) => columnOf(layout, field)?.heading === heading) ?? ''}
            onChange={({ target }) =>
              onChange(
                withHeading(
                  layout,
                  heading,
                  FIELDS.find((field) => field === target.value),
                ),
              )
            }
          >
            <option value="">{text(language)('notUsed')}</option>
            {FIELDS.map((field) => (
              <option key={field} value={field}>
                {fieldName(field, language)}
              </option>
            ))}
          </select>
        </li>
      ))}
    </ul>
  );
}

function startAfresh(book: Book): void {
  setLayout(book, {});
  const action = { label: (language: Language) => uiText(language)('undo'), run: valuation.undo };
  tell({ topic: 'layout', kind: 'note', text: (language) => text(language)('afresh'), action });
}

async function openLayout(book: Book, saved: File): Promise<void> {
  const layout = await attemptAsync(async () => parseLayout(readJson(await readBlob(saved))));
  if (layout.ok) setLayout(book, layout.value);
  else tellRefusal('layout', layout.cause);
}

export function Setup({ book, productForm }: { book: Book; productForm: ReactNode }): ReactNode {
  const [language, words] = [useLanguage(), useSay(bookText)];
  const say = text(language);
  const { choices, missing, layout } = book.setup;
  const [pending, setPending] = useState({ book, picks: {} as Picks });
  const picks = pending.book === book ? pending.picks : {};
  const shared = {
    book,
    picks,
    productForm,
    onPick: (more: Picks) => setPending({ book, picks: { ...picks, ...more } }),
  };
  const open = missing.length > 0 ? [] : choices.filter((choice) => choice.open);
  const settled = (products: boolean): typeof choices =>
    choices.filter((choice) => !choice.open && (choice.code === 'product') === products);
  return (
    <>
      {missing.length > 0 && (
        <Refusal
          cause={{
            code: 'missingColumns',
            field: '',
            details: { columns: missing.map((field) => fieldName(field, language)).join(', ') },
          }}
        />
      )}
      {open.length > 0 && <OpenQuestions {...shared} choices={open} />}
      <Disclosure title={say('setup')} open={!isSettled(book)} key={String(isSettled(book))}>
        <div className="stack">
          <div className="bar">
            <h3>{say('columns')}</h3>
            <button
              type="button"
              className="link"
              onClick={() => download(words('layout'), 'json', new Blob([writeLayout(layout)]))}
            >
              {say('saveLayout')}
            </button>
            <FileButton quiet label={say('openLayout')} onFile={(saved) => void openLayout(book, saved)} />
            <button type="button" className="link" onClick={() => startAfresh(book)}>
              {say('forget')}
            </button>
          </div>
          <Columns book={book} onChange={(change) => changeLayout(book, ...pickedLayouts(picks), change)} />
          {[true, false].map(
            (products) =>
              settled(products).length > 0 && (
                <section key={String(products)}>
                  <h3>{say(products ? 'products' : 'codes')}</h3>
                  <ChoiceList {...shared} choices={settled(products)} />
                </section>
              ),
          )}
        </div>
      </Disclosure>
      {open.length === 0 && pickedLayouts(picks).length > 0 && (
        <div className="row spread stale-note">
          {say('notApplied')}
          <button type="button" className="primary" onClick={() => changeLayout(book, ...pickedLayouts(picks))}>
            {say('apply')}
          </button>
        </div>
      )}
    </>
  );
}
