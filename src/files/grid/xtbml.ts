/** The Society of Actuaries' XTbML, laid out as the grid of their CSV export, so that one reader serves both. */
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { refuseFile } from '../refuse';
import { cleanCell, type Cell, type Sheet } from './sheet';

/** With these parser options every element is a list of nodes. */
interface Node {
  '#text'?: string;
  '@t'?: string;
  [child: string]: Node[] | string | undefined;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  removeNSPrefix: true,
  parseTagValue: false,
  alwaysCreateTextNode: true,
  htmlEntities: true,
  isArray: (_name, _path, _leaf, isAttribute) => !isAttribute,
});

function children(node: Node | undefined, name: string): Node[] {
  const found = node?.[name];
  return Array.isArray(found) ? found : [];
}

const textAt = (node: Node | undefined, name: string): Cell => cleanCell(children(node, name)[0]?.['#text'] ?? '');

/** Each rate with its coordinates, outermost first. */
function ratesIn(node: Node, outer: string[] = []): { at: string[]; rate: Cell }[] {
  const at = node['@t'] === undefined ? outer : [...outer, node['@t']];
  return [
    ...children(node, 'Y').map((y) => ({ at: [...at, y['@t'] ?? ''], rate: cleanCell(y['#text'] ?? '') })),
    ...children(node, 'Axis').flatMap((axis) => ratesIn(axis, at)),
  ];
}

function tableRows(table: Node, index: number, all: Node[]): Cell[][] {
  const [meta] = children(table, 'MetaData');
  const rates = children(table, 'Values').flatMap((values) => ratesIn(values));
  const axes = children(meta, 'AxisDef').map((axis) => `${String(axis['@id'])} ${String(textAt(axis, 'AxisName'))}`);
  const declared = axes.length === 0 ? 0 : axes.findIndex((name) => /\bage/i.test(name));
  if (declared < 0 || rates.length === 0 || rates.some(({ at }) => at.length > 2)) return [];
  const ageAxis = Math.min(declared, rates[0].at.length - 1);

  const columns = new Map<string, number>();
  const rows = new Map<string, Cell[]>();
  const repeats: Cell[][] = [];
  for (const { at, rate } of rates) {
    const key = at[1 - ageAxis] ?? '1';
    const column = columns.get(key) ?? columns.size + 1;
    if (column > 1000) refuseFile('notXtbml');
    columns.set(key, column);
    const row = rows.get(at[ageAxis]) ?? [at[ageAxis]];
    rows.set(at[ageAxis], row);
    if (column in row) repeats.push([...row]);
    row[column] = rate;
  }
  // A lone column is a select year if it is a first duration, with the ultimate table still to come.
  const isSelect =
    index < all.length - 1 &&
    /dur/i.test(axes[1 - ageAxis] ?? '') &&
    rates[0].at.length === 2 &&
    (columns.has('0') || columns.has('1'));
  return [
    [],
    ['Table Description:', textAt(meta, 'TableDescription')],
    ['Scaling Factor:', textAt(meta, 'ScalingFactor')],
    [],
    ['Row\\Column', ...(columns.size === 1 ? [isSelect ? 'q[x]' : '1'] : columns.keys())],
    ...[...rows.values(), ...repeats].map((row) => Array.from(row)),
  ];
}

function parse(xml: string): Node {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) refuseFile('badXml', { line: verdict.err.line });
  try {
    return parser.parse(xml) as Node;
  } catch {
    return refuseFile('notXtbml');
  }
}

export function readXtbml(xml: string): Sheet[] {
  const [root] = children(parse(xml.trimStart()), 'XTbML');
  const [about] = children(root, 'ContentClassification');
  const tables = children(root, 'Table').flatMap(tableRows);
  if (tables.length === 0) refuseFile('notXtbml');
  return [
    {
      name: '',
      rows: [['Table Name:', textAt(about, 'TableName')], ['Content Type:', textAt(about, 'ContentType')], ...tables],
    },
  ];
}
