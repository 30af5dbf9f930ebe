import { SSF, type CellObject, type Range } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { cleanCell, NO_VALUE, type Cell } from './sheet';
import { unpack, unpackedCounter, zipParts, type ZipPart } from './zip-parts';

/**
 * Reads a large XLSX a piece at a time. The spreadsheet library holds a whole sheet as text, and an object for each cell,
 * which for a book of policies takes five times as long. A seeded test holds the two to the same cells.
 */

/** A sheet as it is stored, before its merged cells are filled. */
export interface RawSheet {
  rows: Cell[][];
  merges: Range[];
  hiddenRows: number[];
}

const attribute = (tag: string, name: string): string | undefined => {
  const from = tag.indexOf(` ${name}="`) + name.length + 3;
  return from < name.length + 3 ? undefined : tag.slice(from, tag.indexOf('"', from));
};

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const unescaped = (text: string): string =>
  !text.includes('&') && !text.includes('_x')
    ? text
    : text.replace(
        /&(\w+);|&#(x?[\da-f]{1,6});|_x([\da-f]{4})_/gi,
        (whole, name?: string, code?: string, hex?: string) =>
          name
            ? (ENTITIES[name] ?? whole)
            : String.fromCodePoint(Math.min(0x10ffff, Number(hex ? `0x${hex}` : `0${code}`) || 32)),
      );

/** The text of a string item, without any phonetic reading. */
const textIn = (xml: string): string =>
  unescaped(
    xml
      .replace(/<rPh[^]*?<\/rPh>/g, '')
      .match(/(?<=<t(?: [^>]*)?>)[^<]*/g)
      ?.join('') ?? '',
  );

const tagsIn = (xml: string, name: string): string[] => xml.match(new RegExp(`<${name}[ />][^>]*`, 'g')) ?? [];

type Counted = ZipPart & { count: (size: number) => void };

/** Hands over a part's text in runs that each end with a closing tag, and then whatever is left. */
function eachRun({ count, ...part }: Counted, closing: string, take: (xml: string) => void): void {
  const decoder = new TextDecoder();
  let left = '';
  function add(bytes: Uint8Array): void {
    count(bytes.length);
    const text = left + decoder.decode(bytes, { stream: true });
    const end = text.lastIndexOf(closing);
    left = end < 0 ? text : text.slice(end + closing.length);
    if (end >= 0) take(text.slice(0, end + closing.length));
  }
  unpack(part, add);
  take(left);
}

function formatsIn(styles: string): string[] {
  const own = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), unescaped(attribute(tag, 'formatCode') ?? '')]),
  );
  const builtIn: Record<string, string | undefined> = SSF.get_table();
  return tagsIn(/<cellXfs[^]*<\/cellXfs>/.exec(styles)?.[0] ?? '', 'xf')
    .map((tag) => attribute(tag, 'numFmtId') ?? '0')
    .map((id) => own.get(id) ?? builtIn[id] ?? 'General');
}

interface Lookups {
  strings: Cell[];
  formats: string[];
  cellOf: (cell: CellObject) => Cell;
}

const ROW_OR_CELL =
  /<row\b([^>]*)>|<c\b([^>]*?)(?:\/>|><v>([^<]*)<\/v><\/c>|>([^]*?)<\/c>)|<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"/g;

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = 26 * column + address.charCodeAt(at) - 64;
  return column - 1;
}

function readSheet(part: Counted, { strings, formats, cellOf }: Lookups): RawSheet {
  const sheet: RawSheet = { rows: [], merges: [], hiddenRows: [] };
  /** Codes repeat, and each is kept once, apart from the text that it was cut from. */
  const texts = new Map<string, Cell>();
  const textCell = (text: string): Cell => {
    const cell = texts.get(text) ?? cleanCell([...text].join(''));
    if (texts.size < 5000) texts.set(text, cell);
    return cell;
  };

  function valueOf(tag: string, plain: string | undefined, inner = ''): Cell {
    const [type, value] = [attribute(tag, 't') ?? 'n', plain ?? /<v[^>]*>([^<]+)/.exec(inner)?.[1]];
    if (type === 'inlineStr') return textCell(textIn(inner));
    if (!value) return inner.includes('<f') && !(type === 'str' && inner.includes('<v')) ? NO_VALUE : undefined;
    if (type === 's') return strings[Number(value)];
    if (type === 'n') return cellOf({ t: 'n', v: Number(value), z: formats[Number(attribute(tag, 's') ?? 0)] });
    return textCell(type === 'b' ? String(value === '1') : type === 'd' ? value.slice(0, 10) : unescaped(value));
  }

  let [row, place, column] = [[] as Cell[], -1, -1];
  eachRun(part, '</row>', (xml) => {
    for (const [, rowTag, tag, plain, inner, left, top, right, bottom] of xml.matchAll(ROW_OR_CELL)) {
      if (tag !== undefined) {
        const [address, cell] = [attribute(tag, 'r'), valueOf(tag, plain, inner)];
        column = address ? columnOf(address) : column + 1;
        if (cell === undefined || column >= 2 ** 14) continue;
        while (row.length < column) row.push(undefined);
        row[column] = cell;
      } else if (rowTag !== undefined) {
        [row, place, column] = [[], Math.min(2 ** 20, Number(attribute(rowTag, 'r')) || place + 2) - 1, -1];
        while (sheet.rows.length < place) sheet.rows.push([]);
        sheet.rows[place] = row;
        if (/ hidden="(1|true)"/.test(rowTag)) sheet.hiddenRows.push(place);
      } else
        sheet.merges.push({
          s: { r: Number(top) - 1, c: columnOf(left) },
          e: { r: Number(bottom) - 1, c: columnOf(right) },
        });
    }
  });
  return sheet;
}

/** There is no result for a workbook that is laid out in any but the usual way. The library reads that. */
export function readLargeXlsx(
  bytes: Uint8Array,
  cellOf: (cell: CellObject, date1904: boolean) => Cell,
): (RawSheet & { name: string; hidden: boolean })[] | undefined {
  const small = unzipSync(bytes, {
    filter: ({ name }) => /^xl\/(workbook.xml|styles.xml|_rels\/workbook.xml.rels)$/.test(name),
  });
  const [book, styles, relations] = ['workbook.xml', 'styles.xml', '_rels/workbook.xml.rels'].map((name) =>
    strFromU8(small[`xl/${name}`] ?? new Uint8Array()),
  );
  const count = unpackedCounter();
  const parts = new Map([...zipParts(bytes)].map(([name, part]) => [name, { ...part, count }]));
  const partOf = (tag = ''): Counted | undefined =>
    parts.get((attribute(tag, 'Target') ?? '').replace(/^(\/?xl\/)?/, 'xl/'));
  const links = tagsIn(relations, 'Relationship');
  const sheets = tagsIn(book, 'sheet').flatMap((tag) => {
    const part = partOf(links.find((link) => attribute(link, 'Id') === attribute(tag, 'r:id')));
    return part
      ? { part, name: unescaped(attribute(tag, 'name') ?? ''), hidden: /hidden/i.test(attribute(tag, 'state') ?? '') }
      : [];
  });
  if (sheets.length === 0 || sheets.length < tagsIn(book, 'sheet').length) return undefined;

  const strings: Cell[] = [];
  const shared = partOf(links.find((link) => link.includes('/sharedStrings"')));
  if (shared)
    eachRun(shared, '</si>', (xml) =>
      xml.match(/<si\/>|<si>[^]*?<\/si>/g)?.forEach((item) => strings.push(cleanCell(textIn(item)))),
    );
  const date1904 = / date1904="(1|true)"/.test(book);
  const lookups = { strings, formats: formatsIn(styles), cellOf: (cell: CellObject) => cellOf(cell, date1904) };
  const read = sheets.map(({ part, ...sheet }) => ({ ...sheet, ...readSheet(part, lookups) }));
  return read.some(({ rows }) => rows.length > 0) ? read : undefined;
}
