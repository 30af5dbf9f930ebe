import type { ReactNode } from 'react';
import { expenseYears } from '../../engine/cash-flows';
import type { Expenses, YearExpenses } from '../../engine/scenario';
import { useEdited, useEditor } from '../../state/editor';
import { AddButton, IconButton } from '../../ui/buttons';
import { binder } from '../../ui/fields/bind';
import { Checkbox } from '../../ui/fields/controls';
import { OptionalField } from '../../ui/fields/NumberField';
import { YearExpenseFields } from '../../ui/fields/YearExpenseFields';
import { useSay, useTerms } from '../../ui/hooks';
import { text } from './text';

function ExpenseFields({ expenses, withClaims }: { expenses: Expenses; withClaims: boolean }): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  const { byYear, afterPremiums } = expenses;
  const edit = (change: Expenses): void => editor.edit({ expenses: { ...expenses, ...change } });
  const bind = binder(expenses, edit, 'expenses');
  const years = expenseYears(expenses);
  const last = years[years.length - 1];
  const remover = (part: string, remove: () => void): ReactNode => (
    <IconButton name="close" label={say('remove', { part })} onClick={remove} />
  );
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
        const isLast = t === years.length - 1;
        const title = byYear ? say(isLast ? 'fromYear' : 'inYear', { year: t + 1 }) : term(name);
        return (
          <YearExpenseFields
            key={t}
            title={title}
            field={byYear ? `expenses.byYear.${t}` : `expenses.${name}`}
            value={year}
            ofPremium={term('ofPremium')}
            onChange={(to) => setYears(years.with(t, to))}
          >
            {t > 1 && isLast && remover(title, () => setYears(years.slice(0, -1)))}
          </YearExpenseFields>
        );
      })}
      {afterPremiums && (
        <YearExpenseFields title={term('afterPremiums')} {...bind('afterPremiums')}>
          {remover(term('afterPremiums'), () => edit({ afterPremiums: undefined }))}
        </YearExpenseFields>
      )}
      <div className="additions">
        <AddButton label={say('anotherYear')} onClick={() => setYears([...years, last])} />
        {!afterPremiums && (
          <AddButton
            label={term('afterPremiums')}
            onClick={() => edit({ afterPremiums: { ...last, ofPremium: undefined } })}
          />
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
