/** A lecture or a homework set that comes as a file, or is kept from a link. */
import { attempt } from '../engine/problem';
import { newId, parseSet } from '../homework/set';
import { homeworkSets } from './homework';
import type { KeptWorks, Titled } from './kept-works';
import { lectures, parseLecture } from './lectures';
import { tellRefusal } from './messages';
import { goTo } from './places';

/** One that differs from the kept one of its id is opened as a copy, so that neither is lost. */
export function takeIn<Item extends Titled>(
  works: KeptWorks<Item>,
  parse: (record: unknown) => Item,
  item: Item,
): void {
  const kept = works.useAll.getState().find(({ id }) => id === item.id);
  works.open(!kept ? item : JSON.stringify(parse(kept)) === JSON.stringify(item) ? kept : { ...item, id: newId() });
}

export function openTeachingFile(input: { kind: unknown }): void {
  const page = input.kind === 'lecture' ? 'lecture' : 'homework';
  const outcome = attempt(() =>
    page === 'lecture'
      ? takeIn(lectures, parseLecture, parseLecture(input))
      : takeIn(homeworkSets, parseSet, parseSet(input)),
  );
  if (outcome.ok) goTo({ place: 'teaching', page });
  else tellRefusal('open', outcome.cause);
}
