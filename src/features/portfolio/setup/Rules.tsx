import { useState, type ReactNode } from 'react';
import type { Layout, Rule } from '../../../book/read/layout/layout';
import { productRows, productsIn, ruleRows, rulesIn } from '../../../book/read/pasted-parts';
import { describeRule } from '../../../book/words';
import { attempt, type Cause } from '../../../engine/problem';
import type { Value } from '../../../files/cell-text';
import { Button, IconButton, LinkButton } from '../../../ui/buttons';
import { copyTable } from '../../../ui/clipboard';
import { useLanguage, useSay } from '../../../ui/hooks';
import { PasteButton } from '../../../ui/PasteButton';
import { useJob } from '../../../ui/use-job';
import type { Book } from '../book';
import type { Picks } from './picks';
import { RuleDialog } from './RuleDialog';
import { text } from './text';

interface Props {
  book: Book;
  picks: Picks;
}

function CopyAndPaste({
  what,
  rows,
  read,
  picks,
}: {
  what: 'Products' | 'Rules';
  rows: Value[][];
  read: (cells: string) => Layout;
  picks: Picks;
}): ReactNode {
  const say = useSay(text);
  function paste(cells: string): Cause | undefined {
    const layout = attempt(() => read(cells));
    if (!layout.ok) return layout.cause;
    picks.apply(layout.value);
    return undefined;
  }
  return (
    <>
      <PasteButton title={say(`paste${what}`)} label={say(`paste${what}`)} help={say(`help${what}`)} onPaste={paste} />
      {rows.length > 1 && <LinkButton label={say(`copy${what}`)} onClick={() => copyTable(rows)} />}
    </>
  );
}

export const ProductsAsCells = ({ picks }: Pick<Props, 'picks'>): ReactNode => (
  <div className="row">
    <CopyAndPaste
      what="Products"
      rows={productRows(picks.layout.products)}
      read={(cells) => productsIn(cells, picks.layout.products)}
      picks={picks}
    />
  </div>
);

/** Assumptions that vary by row. A later rule comes before an earlier one. */
export function Rules({ book, picks }: Props): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const {
    layout: { rules = [] },
    headings,
  } = book.setup;
  const [editing, setEditing] = useState<number>();
  const counts = useJob(book.job, 'ruleCounts', []).value;
  function close(rule?: Rule): void {
    if (rule && editing !== undefined) picks.apply({ rules: rules.toSpliced(editing, 1, rule) });
    setEditing(undefined);
  }
  return (
    <section className="part" aria-label={say('rules')}>
      <h3>{say('rules')}</h3>
      {rules.length === 0 && <p className="aside">{say('rulesHelp')}</p>}
      <ol className="rules">
        {rules.map((rule, place) => {
          const name = say('rule', { number: place + 1 });
          return (
            <li key={place}>
              <span>
                <b>{place + 1}.</b> {describeRule(rule, language)}
              </span>
              <span className="aside">{counts && say('rows', { count: counts.rows[place] ?? 0 })}</span>
              <IconButton
                name="up"
                label={say('moveUp', { name })}
                disabled={place === 0}
                onClick={() => picks.apply({ rules: rules.toSpliced(place - 1, 2, rule, rules[place - 1]) })}
              />
              <IconButton name="rename" label={say('edit', { name })} onClick={() => setEditing(place)} />
              <IconButton
                name="delete"
                label={say('remove', { name })}
                onClick={() => picks.apply({ rules: rules.toSpliced(place, 1) })}
              />
            </li>
          );
        })}
      </ol>
      {counts && rules.length > 0 && <p className="aside">{say('noRuleRows', { rows: counts.none })}</p>}
      <div className="row">
        <Button label={say('addRule')} onClick={() => setEditing(rules.length)} />
        <CopyAndPaste what="Rules" rows={ruleRows(rules)} read={(cells) => rulesIn(cells, headings)} picks={picks} />
      </div>
      {editing !== undefined && (
        <RuleDialog book={book} rule={rules.at(editing) ?? { use: {} }} number={editing + 1} onClose={close} />
      )}
    </section>
  );
}
