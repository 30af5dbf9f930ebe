import { difference, omit } from 'es-toolkit';
import { useState, type ReactNode } from 'react';
import { parseLayout, type Rule } from '../../../book/read/layout/layout';
import { bookText, describeRule } from '../../../book/words';
import { dayOfIso, isoOf } from '../../../engine/dates';
import { attempt } from '../../../engine/problem';
import type { Product } from '../../../engine/scenario';
import { formatFixed } from '../../../text/numbers';
import { Refusal } from '../../../ui/blocks';
import { IconButton, MainButton } from '../../../ui/buttons';
import { Dialog } from '../../../ui/Dialog';
import { binder } from '../../../ui/fields/bind';
import { optionsOf, SelectField, Ticks } from '../../../ui/fields/controls';
import { DateField } from '../../../ui/fields/DateField';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { uiText } from '../../../ui/text';
import { useJob } from '../../../ui/use-job';
import type { Book } from '../book';
import { OwnAssumptions, OwnRate, OwnTable } from './OwnAssumptions';
import { text } from './text';

const MOST_CODES = 120;

function Codes({
  book,
  heading,
  ticked,
  onChange,
}: {
  book: Book;
  heading: string;
  ticked: string[];
  onChange: (codes: string[]) => void;
}): ReactNode {
  const [language, words] = [useLanguage(), useSay(bookText)];
  const { outcome } = useJob(book.job, 'codes', [heading]);
  if (!outcome?.ok) return outcome && <Refusal cause={outcome.cause} />;
  const commonest = outcome.value.toSorted((a, b) => b[1] - a[1]).slice(0, MOST_CODES);
  const codes = new Map(
    [...ticked.map((code): [string, number] => [code, 0]), ...commonest].sort(([a], [b]) =>
      a.localeCompare(b, 'en', { numeric: true }),
    ),
  );
  const options = [...codes].map(([value, rows]) => ({
    value,
    label: `${value || words('blank')} (${formatFixed(rows, language, 0)})`,
  }));
  return <Ticks label={heading} options={options} value={ticked} onChange={onChange} />;
}

function Conditions({ book, rule, onChange }: { book: Book; rule: Rule; onChange: (rule: Rule) => void }): ReactNode {
  const [say, ui] = [useSay(text), useSay(uiText)];
  const { when = {}, issued = {} } = rule;
  const { headings, dated } = book.setup;
  const dateField = (end: 'from' | 'until'): ReactNode => (
    <DateField
      label={say(end)}
      value={dayOfIso(issued[end] ?? '')}
      onChange={(day) => onChange({ ...rule, issued: { ...issued, [end]: isoOf(day) } })}
      onClear={() => onChange({ ...rule, issued: { ...issued, [end]: undefined } })}
    />
  );
  return (
    <div className="stack">
      <h3>{say('where')}</h3>
      {Object.entries(when).map(([heading, codes]) => (
        <div key={heading}>
          <div className="bar">
            <b>{heading}</b>
            <IconButton
              name="delete"
              label={say('remove', { name: heading })}
              onClick={() => onChange({ ...rule, when: omit(when, [heading]) })}
            />
          </div>
          <Codes
            book={book}
            heading={heading}
            ticked={codes}
            onChange={(to) => onChange({ ...rule, when: { ...when, [heading]: to } })}
          />
        </div>
      ))}
      <div className="controls stacked">
        <SelectField
          label={say('column')}
          value=""
          options={[{ value: '', label: ui('choose') }, ...optionsOf(difference(headings, Object.keys(when)), String)]}
          onChange={(heading) => onChange({ ...rule, when: { ...when, [heading]: [] } })}
        />
        {dated && dateField('from')}
        {dated && dateField('until')}
      </div>
    </div>
  );
}

export function RuleDialog({
  book,
  rule: first,
  number,
  onClose,
}: {
  book: Book;
  rule: Rule;
  number: number;
  onClose: (rule?: Rule) => void;
}): ReactNode {
  const [language, say, term] = [useLanguage(), useSay(text), useTerms()];
  const [rule, setRule] = useState(first);
  const { use } = rule;
  const set = (change: Product): void => setRule({ ...rule, use: { ...use, ...change } });
  const clean = JSON.parse(
    JSON.stringify(rule, (key, part: unknown) =>
      key && key !== 'use' && JSON.stringify(part) === '{}' ? undefined : part,
    ),
  ) as Rule;
  const checked = attempt(() => parseLayout({ rules: [clean] }));
  const isWhole = Object.values(rule.when ?? {}).every(({ length }) => length > 0) && Object.keys(clean.use).length > 0;
  return (
    <Dialog title={say('rule', { number })} onClose={() => onClose()}>
      <Conditions book={book} rule={rule} onChange={setRule} />
      <h3>{say('use')}</h3>
      <form className="inputs" onSubmit={(event) => event.preventDefault()}>
        <fieldset>
          <OwnTable label={term('table')} tables={use} onChange={set} />
          <OwnRate label={term('interestRate')} {...binder(use, set)('interest')} />
          <OwnAssumptions part={use} onChange={set} />
        </fieldset>
      </form>
      {checked.ok ? (
        <p className="read-back">{isWhole ? describeRule(clean, language) : say('ruleUnfinished')}</p>
      ) : (
        <Refusal cause={checked.cause} />
      )}
      <div className="row actions">
        <MainButton label={say('useRule')} disabled={!isWhole || !checked.ok} onClick={() => onClose(clean)} />
      </div>
    </Dialog>
  );
}
