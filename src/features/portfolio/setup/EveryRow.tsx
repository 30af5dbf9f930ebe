import { omit } from 'es-toolkit';
import { useState, type ReactNode } from 'react';
import { columnOf, merged, type Layout } from '../../../book/read/layout/layout';
import { fieldName, FIELDS, fieldsGiving, recordOf, type Field } from '../../../text/fields';
import { Disclosure } from '../../../ui/blocks';
import { Button, IconButton } from '../../../ui/buttons';
import { optionsOf, SelectField, TextArea } from '../../../ui/fields/controls';
import { useLanguage, useSay } from '../../../ui/hooks';
import type { Book } from '../book';
import type { Picks } from './picks';
import { text } from './text';

/** One value for all rows, for a field that the file lacks. */
export function EveryRow({ book: { setup }, picks }: { book: Book; picks: Picks }): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const { layout, given, missing } = setup;
  const lacking = FIELDS.filter(
    (field) => field !== 'id' && !fieldsGiving(recordOf(field).gives).some((each) => columnOf(layout, each)),
  );
  const [draft, setDraft] = useState<{ field?: Field; value: string }>({ value: '' });
  const field = lacking.find((each) => each === (draft.field ?? missing[0])) ?? lacking[0];
  const without = (name: Field, whole: Layout): Layout => ({
    ...whole,
    every: omit(whole.every ?? {}, fieldsGiving(recordOf(name).gives)),
  });
  function add(): void {
    picks.replace((whole) => merged(without(field, whole), { every: { [field]: draft.value.trim() } }));
    setDraft({ value: '' });
  }
  const stated = FIELDS.filter((each) => given.every?.[each] !== undefined);
  return (
    <Disclosure title={say('everyRow')} open={missing.length > 0 || stated.length > 0}>
      <div className="stack">
        {stated.map((each) => (
          <div key={each} className="row">
            {fieldName(each, language)}: <b>{given.every?.[each]}</b>
            <IconButton
              name="delete"
              label={say('remove', { name: fieldName(each, language) })}
              onClick={() => picks.replace((whole) => without(each, whole))}
            />
          </div>
        ))}
        <form className="controls" onSubmit={(event) => (event.preventDefault(), add())}>
          <SelectField
            label={say('field')}
            value={field}
            options={optionsOf(lacking, (each) => fieldName(each, language))}
            onChange={(to) => setDraft({ ...draft, field: to })}
          />
          <TextArea
            rows={1}
            label={say('value')}
            value={draft.value}
            maxLength={60}
            onChange={(value) => setDraft({ ...draft, value })}
          />
          <Button type="submit" disabled={draft.value.trim() === ''} label={say('giveAll')} />
        </form>
      </div>
    </Disclosure>
  );
}
