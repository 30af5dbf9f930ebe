/** One table as the Society of Actuaries' XTbML. */
import type { Rates, Sex } from '../../engine/scenario';
import { terms } from '../../text/terms';
import { writeXml } from '../xml';

const axisOf = (id: 'Age' | 'Duration', first: number, count: number): object => ({
  '@id': id,
  ScaleType: id === 'Age' ? { '@tc': 3, '#text': 'Age' } : { '@tc': 2, '#text': 'Ordinal Date' },
  AxisName: id,
  MinScaleValue: first,
  MaxScaleValue: first + count - 1,
  Increment: 1,
});

const cellsOf = (first: number, rates: (number | null)[]): object => ({
  Y: rates.map((rate, place) => ({ '@t': first + place, '#text': rate ?? '' })),
});

export function writeXtbml(name: string, { firstAge, q, select }: Rates, sex?: Sex): string {
  const table = (about: string, AxisDef: object[], Axis: object): object => ({
    MetaData: {
      ScalingFactor: 0,
      DataType: { '@tc': 2, '#text': 'Floating Point' },
      TableDescription: [about, sex && terms('en')(sex)].filter(Boolean).join(', '),
      AxisDef,
    },
    Values: { Axis },
  });
  const ultimate = table(
    select ? 'Ultimate mortality rates' : 'Mortality rates',
    [axisOf('Age', firstAge, q.length)],
    cellsOf(firstAge, q),
  );
  const selected =
    select &&
    table(
      'Select mortality rates',
      [axisOf('Age', select.firstAge, select.q.length), axisOf('Duration', 1, select.q[0].length)],
      select.q.map((row, place) => ({ '@t': select.firstAge + place, Axis: cellsOf(1, row) })),
    );
  const ContentClassification = {
    ContentType: { '@tc': 4, '#text': 'Insured Lives Mortality' },
    TableName: sex ? `${name} - ${terms('en')(sex)}` : name,
  };
  return writeXml({ XTbML: { ContentClassification, Table: selected ? [selected, ultimate] : [ultimate] } });
}
