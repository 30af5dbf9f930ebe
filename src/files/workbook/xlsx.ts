import { Zip, ZipDeflate } from 'fflate';
import { columnName } from '../grid/sheet';
import { onSheet, type BookCell, type BookSheet } from './cells';

/** Writes sheets of cells as XLSX, piece by piece. The spreadsheet library would hold every cell, several times over, and writes no styles. */

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const LONGEST_TEXT = 32_000;
const PIECE = 1 << 18;

const escaped = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** XML cannot hold control characters. The format writes them as _x0000_, so text that looks like that is escaped too. */
const cellString = (text: string): string =>
  /^[\w .-]{0,6}$|^[a-zA-Z\d .-]{0,200}$/.test(text)
    ? text
    : escaped(text.slice(0, LONGEST_TEXT)).replace(
        /[^\t\n -\ufffd]|_(?=x[\da-f]{4}_)/gi,
        (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, '0')}_`,
      );

const aligned = (how: string): string => ` applyAlignment="1"><alignment ${how}/></xf>`;
const BOLD = 'fontId="1" fillId="2" applyFont="1" applyFill="1"';
const LOOKS = {
  plain: 'fontId="0" fillId="0"/>',
  text: `fontId="0" fillId="0"${aligned('horizontal="left" indent="1"')}`,
  input: 'fontId="0" fillId="3" applyFill="1"/>',
  overText: BOLD + aligned('horizontal="left" indent="1" wrapText="1" vertical="center"'),
  overFigures: BOLD + aligned('horizontal="right" wrapText="1" vertical="center"'),
};
const LOOK_NAMES = Object.keys(LOOKS) as (keyof typeof LOOKS)[];

/** Each number format has a style for each look. */
function stylesXml(formats: string[]): string {
  const fill = (colour: string): string =>
    `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
  const font = '<sz val="11"/><name val="Calibri"/>';
  const styles = formats.flatMap((_, place) =>
    Object.values(LOOKS).map(
      (look) => `<xf numFmtId="${place && 163 + place}" borderId="0" xfId="0" applyNumberFormat="1" ${look}`,
    ),
  );
  return [
    `<styleSheet ${MAIN}><numFmts count="${formats.length - 1}">`,
    ...formats.slice(1).map((format, place) => `<numFmt numFmtId="${164 + place}" formatCode="${escaped(format)}"/>`),
    `</numFmts><fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
    `<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fill('E8EEF4')}${fill('FFF6CC')}</fills>`,
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join('');
}

/** What the sheets have used so far. */
interface Used {
  formats: string[];
  names: string[];
}

function* sheetXml(
  { name: sheetName, widths, rows, more = [], frozen, ownNames }: BookSheet,
  place: number,
  used: Used,
): Generator<string> {
  const pane = frozen ? '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>' : '';
  yield `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  yield `<cols>${widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width + 1}" customWidth="1"/>`).join('')}</cols><sheetData>`;
  const letters: string[] = [];
  let r = 0;

  function cellXml({ value, formula, format = '', look, name }: BookCell, c: number, followsAnother: boolean): string {
    const letter = (letters[c] ??= columnName(c));
    const isText = typeof value === 'string';
    const overFigures = (): boolean => rows.slice(r, r + 2).some((row) => typeof row[c]?.value === 'number');
    const dress =
      look === 'heading' ? (overFigures() ? 'overFigures' : 'overText') : (look ?? (isText ? 'text' : 'plain'));
    if (!used.formats.includes(format)) used.formats.push(format);
    if (name)
      used.names.push(
        `<definedName name="${name}"${ownNames ? ` localSheetId="${place}"` : ''}>${escaped(onSheet(sheetName))}$${letter}$${r}</definedName>`,
      );
    // A cell that follows another needs no address, and a large book is a third smaller without them.
    const start = `<c${followsAnother ? '' : ` r="${letter}${r}"`} s="${used.formats.indexOf(format) * LOOK_NAMES.length + LOOK_NAMES.indexOf(dress)}"`;
    const rule = formula ? `<f>${escaped(formula)}</f>` : '';
    if (!isText) return Number.isFinite(value) ? `${start}>${rule}<v>${value}</v></c>` : `${start}>${rule}</c>`;
    return formula
      ? `${start} t="str">${rule}<v>${cellString(value)}</v></c>`
      : `${start} t="inlineStr"><is><t xml:space="preserve">${cellString(value)}</t></is></c>`;
  }

  for (const part of [rows, more])
    for (const row of part) {
      let xml = `<row r="${++r}"${frozen && r === 1 ? ' ht="48" customHeight="1"' : ''}>`;
      for (let c = 0; c < (row?.length ?? 0); c++) {
        const cell = row[c];
        if (cell) xml += cellXml(cell, c, part === more && row[c - 1] !== undefined);
      }
      yield `${xml}</row>`;
    }
  yield '</sheetData><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>';
}

/** The parts that tie the sheets together, by their paths. */
function frameXml(sheets: string[], { formats, names }: Used): Record<string, string> {
  const relation = (id: number, type: string, target: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = (list: string[]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
  const typed = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      typed('workbook', 'sheet.main'),
      typed('styles', 'styles'),
      ...sheets.map((_, at) => typed(`worksheets/sheet${at + 1}`, 'worksheet')),
      '</Types>',
    ].join(''),
    '_rels/.rels': relations([relation(1, 'officeDocument', 'xl/workbook.xml')]),
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, at) => relation(at + 1, 'worksheet', `worksheets/sheet${at + 1}.xml`)),
      relation(sheets.length + 1, 'styles', 'styles.xml'),
    ]),
    'xl/workbook.xml': [
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...sheets.map((name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`),
      `</sheets>${names.length > 0 ? `<definedNames>${names.join('')}</definedNames>` : ''}</workbook>`,
    ].join(''),
    'xl/styles.xml': stylesXml(formats),
  };
}

/** Hands each piece of the file to `take`, and yields after each so that the caller can show progress. */
export function* streamXlsx(
  sheets: Iterable<BookSheet>,
  take: (piece: Uint8Array<ArrayBuffer>) => void,
): Generator<void> {
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    take(new Uint8Array(piece));
  });
  const encoder = new TextEncoder();
  function* write(path: string, pieces: Iterable<string>): Generator<void> {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    let text = HEAD;
    for (const piece of pieces) {
      if ((text += piece).length < PIECE) continue;
      file.push(encoder.encode(text));
      text = '';
      yield;
    }
    file.push(encoder.encode(text), true);
  }

  const used: Used = { formats: ['', '0'], names: [] };
  const names: string[] = [];
  for (const sheet of sheets)
    yield* write(`xl/worksheets/sheet${names.push(sheet.name)}.xml`, sheetXml(sheet, names.length - 1, used));
  for (const [path, xml] of Object.entries(frameXml(names, used))) yield* write(path, [xml]);
  zip.end();
}

export function writeXlsx(sheets: BookSheet[]): Uint8Array<ArrayBuffer> {
  const pieces: Uint8Array[] = [];
  Array.from(streamXlsx(sheets, (piece) => pieces.push(piece)));
  const bytes = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}
