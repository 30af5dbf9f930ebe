/** A chart of Word's own, which keeps its figures and can be restyled there. */
import { AlignmentType, Paragraph } from 'docx';
import { ChartRun } from 'docx/charts';
import { printable } from './blocks';

export interface ChartCurve {
  label: string;
  values: (number | null | undefined)[];
  /** Which colour and dash it has. By default they go by its place. */
  pen?: number;
  /** By default 0, 1, 2… */
  x?: number[];
}

export interface Drawing {
  title: string;
  xTitle: string;
  yTitle: string;
  curves: ChartCurve[];
  /** A number format of Word's for the y-axis. */
  format?: string;
}

/** Colour and dash both differ, for grey print. */
const COLOURS = ['1F2A37', 'C2500A', '0069AA', '00805C', 'A8487F', '8A6D00', '2F8FC4'];
const DASHES = ['solid', 'dash', 'shortDot', 'dashDot', 'longDash'] as const;

export function chart({ title, xTitle, yTitle, curves, format }: Drawing): Paragraph {
  const series = curves.flatMap(({ label, values, x, pen }, order) => {
    const points = values.flatMap((y, at) => (typeof y === 'number' ? { x: x?.[at] ?? at, y } : []));
    const place = pen ?? order;
    const color = COLOURS[place % COLOURS.length];
    return points.length > 0
      ? { name: printable(label), points, color, line: { color, width: 1.5, dash: DASHES[place % DASHES.length] } }
      : [];
  });
  const [xs, ys] = (['x', 'y'] as const).map((axis) =>
    series.flatMap(({ points }) => points.map((point) => point[axis])),
  );
  const largest = ys.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const run =
    series.length > 0 &&
    new ChartRun({
      type: 'scatter',
      lines: 'straight',
      markers: false,
      series,
      legend: series.length > 1 && { position: 'bottom' },
      xAxis: {
        title: xTitle,
        gridlines: false,
        numberFormat: '0',
        minimum: Math.floor(Math.min(...xs)),
        maximum: Math.floor(Math.min(...xs)) + Math.max(1, Math.ceil(Math.max(...xs)) - Math.floor(Math.min(...xs))),
      },
      yAxis: { title: yTitle, numberFormat: format ?? (largest >= 100 ? '#,##0' : 'General') },
      transformation: { width: 560, height: 290 + 8 * series.length },
      altText: { name: printable(title), title: printable(title), description: printable(title) },
    });
  return new Paragraph({
    alignment: AlignmentType.CENTER,
    keepNext: true,
    spacing: { before: 160 },
    children: run ? [run] : [],
  });
}
