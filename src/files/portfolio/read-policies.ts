import type { FileNotice } from '../../text/file-notices';
import type { DateOrder } from '../grid/dates';
import { textOf, type Cell } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { batchesOf, headerRow, type Batch, type ByteSource } from './batches';
import { BookBuilder, type Policies } from './book-builder';
import { columnNotices, unitsOf } from './column-units';
import { matchColumns, missingColumns, type Mapping } from './columns';

export interface PolicyOptions {
  /** Replaces the matching of columns by name. */
  mapping?: Mapping;
  order?: DateOrder;
  /** Where a file has both durations and issue dates, use the dates. */
  preferDates?: boolean;
}

export interface Layout {
  header: string[];
  mapping: Mapping;
}

export type PolicyFile = Policies & Layout & { notices: FileNotice[] };

function layoutOf({ rows }: Batch, { mapping: given, preferDates }: PolicyOptions): Layout & { row: number } {
  const { row } = headerRow(rows);
  const header = (rows[row] ?? []).map((cell) => textOf(cell).trim());
  const mapping = { ...(given ?? matchColumns(header)) };
  if (mapping.duration !== undefined && mapping.issue_date !== undefined) {
    if (preferDates) delete mapping.duration;
    else delete mapping.issue_date;
  }
  return { row, header, mapping };
}

/** Only the header, and what was matched in it. */
export async function readLayout(source: ByteSource, options: PolicyOptions = {}): Promise<Layout> {
  for await (const batch of batchesOf(source)) return layoutOf(batch, options);
  return refuseFile('emptyFile');
}

const linesWithin = (row: Cell[]): number =>
  row.reduce<number>(
    (count, cell) => (typeof cell === 'string' && cell.includes('\n') ? count + cell.split('\n').length - 1 : count),
    0,
  );

export async function readPolicies(
  source: ByteSource,
  options: PolicyOptions = {},
  onProgress?: (share: number) => void,
): Promise<PolicyFile> {
  let reading: (Layout & { builder: BookBuilder }) | undefined;
  const notices: FileNotice[] = [];
  let line = 1;
  for await (const batch of batchesOf(source)) {
    const { rows, quoted } = batch;
    let from = 0;
    if (!reading) {
      const { row, header, mapping } = layoutOf(batch, options);
      const missing = missingColumns(mapping);
      if (missing.length > 0) refuseFile('missingColumns', { columns: missing.join(', ') });
      from = row + 1;
      const sample = rows.slice(from, from + 5000);
      // In a workbook a cell cannot have been split, so one beyond the header is only a note.
      const width = sample.some((cells) => cells.some((cell) => typeof cell !== 'string')) ? 1e5 : header.length;
      const units = unitsOf(header, mapping);
      reading = { header, mapping, builder: new BookBuilder(mapping, sample, width, units, options.order) };
      notices.push(...columnNotices(header, mapping, units));
      if (reading.builder.sexCodes) notices.push({ code: 'sex-codes' });
      if (batch.notice) notices.push(batch.notice);
    }
    for (let index = 0; index < rows.length; index++) {
      if (index >= from) reading.builder.add(rows[index], line);
      line += quoted ? 1 + linesWithin(rows[index]) : 1;
    }
    reading.builder.checkLimit();
    onProgress?.(batch.done);
  }
  const { header, mapping, builder } = reading ?? refuseFile('emptyFile');
  const policies = builder.finish();
  const { count, examples } = policies.ids.repeats();
  if (count > 0) notices.push({ code: 'repeated-ids', found: count, ids: examples.join(', ') });
  return { ...policies, header, mapping, notices };
}
