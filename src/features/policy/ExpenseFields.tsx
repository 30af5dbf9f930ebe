import type { ReactNode } from 'react';
import { expenseYears } from '../../engine/cash-flows';
import type { Expenses, YearExpenses } from '../../engine/scenario';
import { useEdited, useEditor } from '../../state/editor';
import { IconButton } from '../../ui/buttons';
import { binder } from '../../ui/fields/bind';
import { Checkbox } from '../../ui/fields/controls';
import { OptionalField } from '../../ui/fields/NumberField';
import { useSay, useTerms } from '../../ui/hooks';
import { text } from './text';

interface YearProps {
  title: string;
  field: string;
  year?: YearExpenses;
  onChange: (year: YearExpenses) => void;
  onRemove?: () => void;
}

function YearFields({ title, field, year, onChange, onRemove }: YearProps): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const bind = binder(year ?? {}, (change) => onChange({ ...year, ...change }), field);
  return (
    <fieldset className="inner contract-part">
      <legend>{title}</legend>
      {!field.endsWith('afterPremiums') && (
        <OptionalField label={term('ofPremium')} kind="percent" placeholder="0" {...bind('ofPremium')} />
      )}
      <OptionalField label={term('perPolicy')} kind="amount" placeholder="0" {...bind('perPolicy')} />
      <OptionalField label={term('ofBenefit')} kind="percent" placeholder="0" {...bind('ofBenefit')} />
      {onRemove && <IconButton name="close" label={say('remove', { part: title })} onClick={onRemove} />}
    </fieldset>
  );
}

function ExpenseFields({ expenses, withClaims }: { expenses: Expenses; withClaims: boolean }): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  const { byYear, afterPremiums } = expenses;
  const edit = (change: Expenses): void => editor.edit({ expenses: { ...expenses, ...change } });
  const bind = binder(expenses, edit, 'expenses');
  const years = expenseYears(expenses);
  const last = years[years.length - 1];
  const setYears = (to: YearExpenses[]): void =>
    edit(
      to.length === 2
        ? { firstYear: to[0], renewal: to[1], byYear: undefined }
        : { firstYear: undefined, renewal: undefined, byYear: to },
    );
  return (
    <>
      {years.map((year, t) => {
        const name = t === 0 ? 'firstYear' : 'renewal';
        return (
          <YearFields
            key={t}
            title={byYear ? say(t === years.length - 1 ? 'fromYear' : 'inYear', { year: t + 1 }) : term(name)}
            field={byYear ? `expenses.byYear.${t}` : `expenses.${name}`}
            year={year}
            onChange={(to) => setYears(years.with(t, to))}
            onRemove={t > 1 && t === years.length - 1 ? () => setYears(years.slice(0, -1)) : undefined}
          />
        );
      })}
      {afterPremiums && (
        <YearFields
          title={term('afterPremiums')}
          field="expenses.afterPremiums"
          year={afterPremiums}
          onChange={(to) => edit({ afterPremiums: to })}
          onRemove={() => edit({ afterPremiums: undefined })}
        />
      )}
      <div className="additions">
        <button type="button" className="link" onClick={() => setYears([...years, last])}>
          <span aria-hidden="true">+</span>
          {say('anotherYear')}
        </button>
        {!afterPremiums && (
          <button
            type="button"
            className="link"
            onClick={() => edit({ afterPremiums: { ...last, ofPremium: undefined } })}
          >
            <span aria-hidden="true">+</span>
            {term('afterPremiums')}
          </button>
        )}
      </div>
      {withClaims && <OptionalField label={term('perClaim')} kind="amount" placeholder="0" {...bind('perClaim')} />}
    </>
  );
}

const SOME_EXPENSES = { firstYear: { ofPremium: 0.4 }, renewal: { ofPremium: 0.05 } };

export function OptionalExpenses({ withClaims }: { withClaims: boolean }): ReactNode {
  const [say, { edit }, expenses] = [useSay(text), useEditor(), useEdited(({ scenario }) => scenario().expenses)];
  return (
    <>
      <Checkbox
        label={say('withExpenses')}
        hint="expenses"
        checked={Boolean(expenses)}
        onChange={(on) => edit({ expenses: on ? SOME_EXPENSES : undefined })}
      />
      {expenses && <ExpenseFields expenses={expenses} withClaims={withClaims} />}
    </>
  );
}
