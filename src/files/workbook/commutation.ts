/** The Commutation sheet: the columns that the working uses, from the issue age on. Nothing else rests on it. */
import type { Model } from '../../engine/model';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { columnHeading, commutationTable } from '../../working/commutation-table';
import { Columns } from './columns';
import { workbookText } from './text';

const FORMAT = '#,##0.000000';

export function commutationSheet(model: Model, years: Columns, language: Language): Columns {
  const say = workbookText(language);
  const { rows: all, issue, columns } = commutationTable(model);
  const rows = all.slice(issue);
  const sheet = new Columns(say('commutation'));
  sheet.addDurations([say('duration'), terms(language)('age')], rows.length, model.scenario.policy.age);
  sheet.add(
    'l',
    'lₓ',
    rows.map(({ l }) => l),
    FORMAT,
    (t) => (t > 0 ? `${sheet.at('l', t - 1)}*(1-${years.from('q', t - 1)})` : undefined),
  );
  const atIssue = `${sheet.at('l', 0)}${'rate' in model.scenario.interest ? `*${years.from('v', 0)}^${sheet.at('age', 0)}` : ''}`;
  columns.forEach(({ symbol, values, flow, isSum }, index) => {
    const key = String(index);
    sheet.add(key, columnHeading(symbol), values.slice(issue), FORMAT, (t) => {
      if (isSum) return sheet.at(String(index - 1), t) + (t + 1 < rows.length ? `+${sheet.at(key, t + 1)}` : '');
      if (flow === 'yearly') return t === 0 ? atIssue : `${sheet.at(key, t - 1)}*${years.from('carry', t - 1)}`;
      return `${sheet.at('0', t)}*${flow === 'year-end' ? `${years.from('v', t)}*${years.from('q', t)}` : years.from(flow, t)}`;
    });
  });
  return sheet;
}
