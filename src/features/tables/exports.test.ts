import { expect, test } from 'vitest';
import { ratesOf } from '../../engine/mortality/life';
import { delimited } from '../../files/csv';
import { tablesOf } from '../../files/testing';
import { storedTableOf } from '../../state/stored-table';
import { tableChoices } from '../../state/table-choices';
import { rowsOf } from './table-rows';

const select = ratesOf({ table: 'standard-select' });
const lighter = { ...select, q: select.q.map((q) => (q === 1 ? 1 : q * 0.75)) };
const pair = storedTableOf('A select pair', [
  { ...select, sex: 'male' },
  { ...lighter, sex: 'female' },
]);

test.each(tableChoices([pair]).flatMap((choice) => ['en', 'id'].map((language) => ({ choice, language }))))(
  '$choice.name, downloaded in $language, uploads as itself',
  async ({ choice, language }) => {
    const tables = await tablesOf(delimited(rowsOf(choice, language), language));
    const expected = (choice.bothSexes ? ['male', 'female'] : [undefined]).map((sex) => ratesOf(choice.forSex(sex)));
    expect(tables.map(({ rates }) => rates)).toEqual(
      expected.map(({ firstAge, q, select }) => ({ firstAge, q, select })),
    );
  },
);
