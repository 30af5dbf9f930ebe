import { range } from 'es-toolkit';
import { useMemo, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import type { Model } from '../../../engine/model';
import { lastAgeOf } from '../../../engine/mortality/extend';
import { ratesOf } from '../../../engine/mortality/life';
import { PLANS } from '../../../engine/plans';
import { attempt } from '../../../engine/problem';
import { RateBook } from '../../../engine/rate-book';
import { rateBookSchema, type RateBookOptions } from '../../../engine/rate-book-options';
import { LIMITS, SEXES } from '../../../engine/scenario';
import type { Value } from '../../../files/cell-text';
import { describeCombination, rateBookText } from '../../../files/rate-book/text';
import type { Skipped } from '../../../files/rate-book/write-csv';
import { withBothSexes } from '../../../state/book-tables';
import { useTables } from '../../../state/library';
import { editView, useView } from '../../../state/store';
import { choiceOf } from '../../../state/table-choices';
import { formatFixed } from '../../../text/numbers';
import { phrasebook } from '../../../text/phrases';
import { wordProblem } from '../../../text/problems';
import { readList, writeList } from '../../../text/read-list';
import { Lead, Refusal } from '../../../ui/blocks';
import { Button } from '../../../ui/buttons';
import { mayExport } from '../../../ui/export-guard';
import { binder } from '../../../ui/fields/bind';
import { optionsOf, SelectField } from '../../../ui/fields/controls';
import { NumberField, OptionalField } from '../../../ui/fields/NumberField';
import { TypedField } from '../../../ui/fields/TypedField';
import { saveBlob } from '../../../ui/files';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { freshJob } from '../../../ui/job';
import { DataTable } from '../../../ui/table/DataTable';
import type { Column } from '../../../ui/table/Row';
import TableEnd from '../../../ui/TableEnd';
import { useRunning } from '../../../ui/use-running';
import type { RateWork } from './rate-book.worker';

const text = phrasebook({
  lead: [
    'The policy on the form, at every age and term that you name: {{policies}} policies, in {{rows}} rows.',
    'Polis pada formulir, untuk setiap usia dan jangka waktu yang Anda pilih: {{policies}} polis, dalam {{rows}} baris.',
  ],
  ages: ['Issue ages', 'Usia masuk'],
  terms: ['Terms', 'Jangka waktu'],
  premiumYears: ['Premium terms', 'Masa bayar'],
  own: ['As the policy', 'Seperti polis'],
  sexes: ['Sexes', 'Jenis kelamin'],
  both: ['Both', 'Keduanya'],
  per: ['Per', 'Per'],
  decimals: ['Decimals', 'Desimal'],
  all: ['All', 'Semua'],
  badList: [
    'Type whole numbers, such as 20-60 or 10, 15, 20.',
    'Ketik bilangan bulat, misalnya 20-60 atau 10, 15, 20.',
  ],
  sample: ['A sample: the first policy', 'Contoh: polis pertama'],
  csv: ['Download CSV, for a system', 'Unduh CSV, untuk sistem'],
  xlsx: ['Download a workbook, for people', 'Unduh Excel, untuk dibaca'],
  writing: ['Writing the rate book', 'Menulis buku tarif'],
  unfit: [
    '{{count}} more do not fit the table. The download lists them, with the reasons.',
    '{{count}} polis lain tidak muat dalam tabel. Unduhan mencantumkannya beserta alasannya.',
  ],
  unfit_one: [
    'One more does not fit the table. The download names it, with the reason.',
    'Satu polis lain tidak muat dalam tabel. Unduhan mencantumkannya beserta alasannya.',
  ],
  skipped: [
    'These {{count}} policies could not be valued, and are not in the book:',
    '{{count}} polis berikut tidak dapat dihitung, dan tidak dimuat:',
  ],
  skipped_one: [
    'This policy could not be valued, and is not in the book:',
    'Polis berikut tidak dapat dihitung, dan tidak dimuat:',
  ],
});

const writer = freshJob<RateWork>(
  () => new Worker(new URL('./rate-book.worker.ts', import.meta.url), { type: 'module' }),
);

const USUAL: RateBookOptions = {
  ages: range(20, 61),
  sexes: [...SEXES],
  decimals: 4,
};

function Fields({
  options,
  hasTerm,
  hasSexes,
}: {
  options: RateBookOptions;
  hasTerm: boolean;
  hasSexes: boolean;
}): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const edit = (change: RateBookOptions): void => editView({ rateBook: { ...options, ...change } });
  const bind = binder(options, edit);
  const listField = (key: 'ages' | 'terms' | 'premiumYears'): ReactNode => (
    <TypedField
      label={say(key)}
      placeholder={say('own')}
      written={writeList(options[key] ?? [])}
      read={(typed) => {
        const values = readList(typed);
        const change = { [key]: values?.length ? values : undefined };
        return values && v.is(rateBookSchema, change) ? { apply: () => edit(change) } : { error: say('badList') };
      }}
    />
  );
  return (
    <div className="controls stacked short-lists">
      {listField('ages')}
      {hasTerm && listField('terms')}
      {listField('premiumYears')}
      {hasSexes && (
        <SelectField
          label={say('sexes')}
          value={options.sexes?.length === 1 ? options.sexes[0] : 'both'}
          options={[{ value: 'both' as const, label: say('both') }, ...optionsOf(SEXES, term)]}
          onChange={(to) => edit({ sexes: to === 'both' ? [...SEXES] : [to] })}
        />
      )}
      <NumberField label={say('per')} kind="amount" within={[1e-6, LIMITS.benefit]} {...bind('per', 1000)} />
      <OptionalField
        label={say('decimals')}
        kind="count"
        within={[0, 15]}
        placeholder={say('all')}
        {...bind('decimals')}
      />
    </div>
  );
}

function Sample({ book }: { book: RateBook }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const outcomes = book.combinations.slice(0, 50).map((each) => book.rowsOf(each));
  const first = outcomes.find(({ ok }) => ok) ?? outcomes.at(0);
  if (!first?.ok) return first && <Refusal cause={first.cause} />;
  const write = (figure: number): string => formatFixed(figure, language, book.options.decimals ?? 6);
  const columns = [...book.keys, ...book.figures].map((header, place): Column<Value[]> => ({
    header,
    value: (row) => row[place],
    write: place < book.keys.length ? undefined : write,
  }));
  return <DataTable title={say('sample')} columns={columns} rows={first.value} />;
}

function Downloads({ book }: { book: RateBook }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const { progress, run } = useRunning(say('writing'));
  const [written, setWritten] = useState<{ book: RateBook; skipped: Skipped[] }>();
  async function save(format: 'csv' | 'xlsx'): Promise<void> {
    const result =
      mayExport() &&
      (await run((watch) => writer.ask('write', [book.scenario, book.options, format, language], watch)));
    if (!result) return;
    saveBlob(rateBookText(language)('title'), format, result.file);
    setWritten({ book, skipped: result.skipped });
  }
  const skipped = written?.book === book ? written.skipped : [];
  const reasons = skipped.map(({ cause, ...combination }) => [
    describeCombination(combination, language),
    wordProblem(cause, language),
  ]);
  return (
    <>
      <div className="row no-print">
        {(['csv', 'xlsx'] as const).map((format) => (
          <Button
            key={format}
            className={format === 'csv' ? 'primary' : undefined}
            label={say(format)}
            disabled={book.rowCount === 0 || Boolean(progress)}
            onClick={() => void save(format)}
          />
        ))}
      </div>
      {progress}
      {reasons.length > 0 && (
        <DataTable
          title={say('skipped', { count: reasons.length })}
          rows={reasons}
          columns={[rateBookText(language)('skipped'), ''].map((header, place) => ({
            header,
            text: true,
            value: (row: string[]) => row[place],
          }))}
        />
      )}
    </>
  );
}

export default function RateBookView({ model }: { model: Model }): ReactNode {
  const [say, options, closedAt] = [useSay(text), useView('rateBook') ?? USUAL, useView('closedAt')];
  const { scenario } = model;
  const hasSexes = choiceOf(scenario.mortality, useTables())?.bothSexes ?? false;
  const { hasTerm } = PLANS[scenario.policy.plan];
  const book = useMemo(() => {
    const closeTable = closedAt === lastAgeOf(ratesOf(scenario.mortality));
    return attempt(
      () =>
        new RateBook(withBothSexes(scenario), {
          ...options,
          closeTable,
          ...(!hasSexes && { sexes: undefined }),
          ...(!hasTerm && { terms: undefined }),
        }),
    );
  }, [scenario, options, hasSexes, hasTerm, closedAt]);
  const unfit = book.ok ? book.value.combinations.length - book.value.policyCount : 0;
  return (
    <>
      {book.ok && <Lead>{say('lead', { policies: book.value.policyCount, rows: book.value.rowCount })}</Lead>}
      <Fields options={options} hasTerm={hasTerm} hasSexes={hasSexes} />
      {book.ok ? (
        <>
          {book.value.doubt ? <TableEnd details={book.value.doubt} /> : <Downloads book={book.value} />}
          {!book.value.doubt && unfit > 0 && <p className="aside">{say('unfit', { count: unfit })}</p>}
          <Sample book={book.value} />
        </>
      ) : (
        <Refusal cause={book.cause} />
      )}
    </>
  );
}
