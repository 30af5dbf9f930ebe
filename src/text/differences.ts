/** What differs between a pinned scenario and the current one. */
import { scenarioTables } from '../engine/mortality/tables-in';
import { SEXES, type Scenario } from '../engine/scenario';
import { describeInputs, describeMortality, tableName } from './describe';
import { formatPercent, formatPlain, type Language } from './numbers';
import { phrasebook } from './phrases';
import { terms } from './terms';

const text = phrasebook({
  curve: ['Yield curve at year {{years}}', 'Kurva imbal hasil pada tenor {{years}} tahun'],
  more: ['Yield curve: {{count}} more points differ', 'Kurva imbal hasil: {{count}} titik lain berbeda'],
  rates: ['The rates of "{{name}}" are not the same', 'Isi tabel "{{name}}" tidak sama'],
  loan: ['Premium loan', 'Pinjaman premi'],
});

const MOST_POINTS = 4;

function curveChanges(
  { bestEstimate: one }: Scenario,
  { bestEstimate: other }: Scenario,
  language: Language,
): string[] {
  if (!one || !other || !('curve' in one.discount && 'curve' in other.discount)) return [];
  const [before, after] = [new Map(one.discount.curve), new Map(other.discount.curve)];
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (years) => before.get(years) !== after.get(years),
  );
  const write = (rate?: number): string => (rate === undefined ? '–' : formatPercent(rate, language, 12));
  const lines = changed
    .slice(0, MOST_POINTS)
    .map((years) => `${text(language)('curve', { years })}: ${write(before.get(years))} → ${write(after.get(years))}`);
  return changed.length > MOST_POINTS
    ? [...lines, text(language)('more', { count: changed.length - MOST_POINTS })]
    : lines;
}

/** Two uploaded tables may have one name. */
function rateChanges(before: Scenario, after: Scenario, language: Language): string[] {
  const others = scenarioTables(before);
  return scenarioTables(after).flatMap((table, place) => {
    const other = others.at(place);
    const differs =
      other &&
      'q' in table &&
      'q' in other &&
      table.name === other.name &&
      table.sex === other.sex &&
      table.id !== other.id;
    return differs ? text(language)('rates', { name: tableName(table, language) }) : [];
  });
}

function inputsOf(scenario: Scenario, language: Language): [name: string, value: string][] {
  const { mortalityBySex: bySex, nonforfeiture: { loan = {} } = {} } = scenario;
  const tables = bySex && SEXES.map((sex) => describeMortality(bySex[sex], language)).join('; ');
  const rate = loan.rate === undefined ? '' : `, ${formatPercent(loan.rate, language, 12)}`;
  return [
    ...describeInputs(scenario, language, 'all').map(([name, value]): [string, string] => [
      terms(language)(name),
      (name === 'table' && tables) || value,
    ]),
    [text(language)('loan'), formatPlain(loan.balance ?? 0, language) + rate],
  ];
}

/** Of an input with many parts, such as the best estimate, only those that differ are named. */
function changeIn(before: string, after: string): string {
  const [earlier, later] = [before.split('; '), after.split('; ')];
  const gone = earlier.filter((part) => !later.includes(part));
  const come = later.filter((part) => !earlier.includes(part));
  if (gone.length + come.length === 0) return `${before} → ${after}`;
  return `${gone.join('; ') || '–'} → ${come.join('; ') || '–'}`;
}

/** A line for each input that differs, as "Interest: 6% → 5%". */
export function differences(before: Scenario, after: Scenario, language: Language): string[] {
  const earlier = inputsOf(before, language);
  const inputs = inputsOf(after, language).flatMap(([name, value], place) =>
    value === earlier[place][1] ? [] : `${name}: ${changeIn(earlier[place][1], value)}`,
  );
  return [...inputs, ...curveChanges(before, after, language), ...new Set(rateChanges(before, after, language))];
}
