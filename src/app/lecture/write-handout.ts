import { heading, note, paragraph, picture, table, title, writeDocx } from '../../files/word/blocks';
import { equationsOf } from '../../files/word/equations';
import type { Language } from '../../text/numbers';
import type { HandoutPage } from './capture';

/** A slide to a page. Heavy: load it lazily. */
export function writeHandout(name: string, pages: HandoutPage[], language: Language): Promise<Uint8Array<ArrayBuffer>> {
  const blocks = pages.flatMap((page, place) => [
    heading(`${place + 1}. ${page.title}`, 1, place > 0),
    ...page.paragraphs.map((words) => paragraph(words)),
    ...(page.working
      ? [paragraph(`${page.working.name}:`, true), ...equationsOf(page.working.symbol, page.working.lines)]
      : []),
    ...page.pictures.flatMap((each) =>
      page.pictures.length > 1 ? [picture(each, 600 / page.pictures.length), note(each.title)] : [picture(each)],
    ),
    ...(page.table ? [table(page.table[0], page.table.slice(1))] : []),
  ]);
  return writeDocx(name, [title(name), ...blocks], language);
}
