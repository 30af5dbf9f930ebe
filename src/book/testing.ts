import { readFileSync } from 'node:fs';
import { openOnes } from '../files/detect/question';
import { finished } from '../files/finished';
import { blobSource } from '../files/grid/byte-source';
import { refuseFile } from '../files/refuse';
import { writeAudit } from './audit/write-audit';
import { OpenBook } from './open-book';
import { parseLayout } from './read/layout/layout';
import { readPolicies } from './read/read-policies';
import { parseBasis } from './value/basis';
import { Portfolio } from './value/portfolio';

export const DATE = 20251231;

/** A book, with its set-up and its open questions. */
export async function load(content, layout?, date = DATE) {
  const { setup, file } = await readPolicies(blobSource(new Blob([content].flat())), {
    layout,
    date,
    usualSex: 'male',
  });
  return Object.assign(new Portfolio(file ?? refuseFile('missingColumns')), {
    setup,
    questions: openOnes(setup.choices),
  });
}

export const USUAL_ROW = { plan: 'endowment', sex: 'M', age: 40, term: 20, benefit: 1000, issue_date: '2020-06-30' };

/** A book of rows that each differ from the usual one. A cell of `undefined` takes its column away. */
export function bookOf(changes, layout = {}) {
  const rows = changes.map((change) => ({ ...USUAL_ROW, ...change }));
  const headings = Object.keys(rows[0]).filter((heading) => rows[0][heading] !== undefined);
  const columns = Object.fromEntries(headings.map((heading) => [heading, heading]));
  const lines = [headings, ...rows.map((row) => headings.map((heading) => row[heading]))];
  return load(lines.map((cells) => cells.join(';')).join('\n'), {
    ...layout,
    columns: { ...columns, ...layout.columns },
  });
}

export const valued = (book, basis, options?, date = DATE) => finished(book.value(basis, date, options));

export const companyFile = (name) => readFileSync(new URL(`./fixtures/company/${name}`, import.meta.url), 'utf8');

/** The made-up company's book at the end of 2025, or with `-before` a year earlier. `change` edits the file's text. */
export async function company(suffix = '', change = (text) => text) {
  const date = suffix ? 20241231 : DATE;
  const portfolio = await load(
    change(companyFile(`policies${suffix}.csv`)),
    parseLayout(JSON.parse(companyFile(`layout${suffix}.json`))),
    date,
  );
  return { portfolio, basis: parseBasis(JSON.parse(companyFile(`basis${suffix}.json`))), date };
}

export async function auditOf({ portfolio, basis, date }, language, more = {}) {
  const pieces = [];
  const summary = valued(portfolio, basis, {}, date);
  finished(
    writeAudit(
      { name: '=1+1.csv', fingerprint: 'f', portfolio, setup: portfolio.setup, basis, date, summary, ...more },
      language,
      (piece) => pieces.push(piece),
    ),
  );
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

export const openText = (text, opening) =>
  OpenBook.open({ ...blobSource(new Blob([text])), name: 'book.csv' }, opening);

export const companyValuation = (suffix = '') => ({
  basis: parseBasis(JSON.parse(companyFile(`basis${suffix}.json`))),
  layout: parseLayout(JSON.parse(companyFile(`layout${suffix}.json`))),
});

export const openCompany = (suffix = '') =>
  openText(companyFile(`policies${suffix}.csv`), { valuation: companyValuation(suffix) });
