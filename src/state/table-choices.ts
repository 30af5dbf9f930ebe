/** Built-in tables, uploaded tables and laws as one list of choices, each with a key. */
import { BUILT_IN, builtInFor, hasSexes } from '../engine/mortality/built-in';
import { multiplesOf } from '../engine/mortality/life';
import { SEXES, TABLE_IDS, type Mortality, type Sex } from '../engine/scenario';
import { ownerOf } from './library';
import { partFor, type StoredTable } from './stored-table';

export interface TableChoice {
  key: string;
  name: string;
  bothSexes: boolean;
  stored?: StoredTable;
  forSex: (sex?: Sex) => Mortality;
}

export const choiceFor = (stored: StoredTable): TableChoice => ({
  key: stored.id,
  name: stored.name,
  bothSexes: stored.parts.length > 1,
  stored,
  forSex: (sex) => partFor(stored, sex),
});

/** A deleted table is among them only for a life that is `using` it. */
export const tableChoices = (library: StoredTable[], using?: Mortality): TableChoice[] => [
  ...TABLE_IDS.map((id): TableChoice => ({
    key: id,
    name: BUILT_IN[id].name,
    bothSexes: hasSexes(id),
    forSex: (sex) => builtInFor(id, sex),
  })),
  ...library.filter((stored) => !stored.deleted || (using && ownerOf(using, library) === stored)).map(choiceFor),
];

export const keyOf = (mortality: Mortality, library: StoredTable[]): string =>
  'table' in mortality
    ? mortality.table
    : 'law' in mortality
      ? mortality.law
      : (ownerOf(mortality, library)?.id ?? 'unlisted');

export const choiceOf = (mortality: Mortality, library: StoredTable[]): TableChoice | undefined =>
  tableChoices(library, mortality).find(({ key }) => key === keyOf(mortality, library));

export const sexOf = (mortality: Mortality): Sex | undefined => ('sex' in mortality ? mortality.sex : undefined);

/** Another table for the same life: its sex and its multiples carry over. */
export const switched = (from: Mortality, to: Pick<TableChoice, 'forSex'>, sex = sexOf(from)): Mortality => ({
  ...to.forSex(sex),
  ...multiplesOf(from),
});

/** Its one table, or the male and the female one. */
export const partsOfChoice = ({ bothSexes, forSex }: TableChoice): Mortality[] =>
  bothSexes ? SEXES.map(forSex) : [forSex()];
