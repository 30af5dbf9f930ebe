/** The instructor's own lectures. A lecture is a stored format: add to its names, never change them. Load it lazily. */
import { compact, uniqBy } from 'es-toolkit';
import * as v from 'valibot';
import type { Scenario } from '../engine/scenario';
import { list, parseScenario, refuseNewer } from '../engine/schema';
import { pack, unpack } from '../files/packed';
import { refuseFile } from '../files/refuse';
import { newId } from '../homework/set';
import { phrasebook } from '../text/phrases';
import { tablesOf, type Document } from './document';
import { createKeptWorks } from './kept-works';
import { ownerOf, useLibrary } from './library';
import { parseDocument, tablesBrought, withoutRecipes } from './link';
import { tell } from './messages';
import { goTo } from './places';
import { setStage } from './stage';
import { currentDocument } from './store';
import type { StoredTable } from './stored-table';

const LECTURE_VERSION = 1;
export const MOST_SLIDES = 60;
export const LONGEST_CAPTION = 300;

const text = phrasebook({
  added: ['It is slide {{number}} of your lecture.', 'Tampilan ini menjadi slide {{number}} pada kuliah Anda.'],
  full: ['A lecture has at most {{most}} slides.', 'Satu kuliah memuat paling banyak {{most}} slide.'],
  open: ['Open the lecture', 'Buka kuliah'],
});

/** A view of the explorer, or a scene of the lesson by its id, perhaps on a policy of its own. */
export type OwnSlide = { caption: string } & ({ document: Document } | { scene: string; policy?: Scenario });

export interface OwnLecture {
  kind: 'lecture';
  version: typeof LECTURE_VERSION;
  id: string;
  title: string;
  slides: OwnSlide[];
  /** The uploaded tables that its slides use or compare, with both sexes' rates. */
  tables: StoredTable[];
}

const any = v.optional(v.unknown());
const slideSchema = v.object({ caption: v.string(), document: any, scene: v.optional(v.string()), policy: any });
const schema = v.object({
  kind: v.literal('lecture'),
  version: v.literal(LECTURE_VERSION),
  id: v.string(),
  title: v.string(),
  slides: list(slideSchema, 0, MOST_SLIDES),
});

export function parseLecture(input: unknown): OwnLecture {
  refuseNewer(input, LECTURE_VERSION);
  const parsed = v.safeParse(schema, input);
  const { slides, ...lecture } = parsed.success ? parsed.output : refuseFile('notALecture');
  return {
    ...lecture,
    slides: slides.map(({ caption, document, scene, policy }) =>
      scene
        ? { caption, scene, ...(policy !== undefined && { policy: parseScenario(policy) }) }
        : { caption, document: parseDocument(document) },
    ),
    tables: tablesBrought(input),
  };
}

/** A table whose slides have all been removed does not travel. */
export const forTravel = (lecture: OwnLecture): OwnLecture => ({
  ...lecture,
  tables: tablesUsed(lecture.slides, lecture.tables),
});

export const packLecture = (lecture: OwnLecture): string => pack(LECTURE_VERSION, forTravel(lecture));
export const unpackLecture = (packed: string): OwnLecture => parseLecture(unpack(LECTURE_VERSION, packed));

export const lectures = createKeptWorks('lectures', parseLecture);

export const newLecture = (): OwnLecture => ({
  kind: 'lecture',
  version: LECTURE_VERSION,
  id: newId(),
  title: '',
  slides: [],
  tables: [],
});

function tablesUsed(slides: OwnSlide[], known: StoredTable[]): StoredTable[] {
  const documents = slides.flatMap((slide) => ('document' in slide ? slide.document : []));
  const used = documents.flatMap((document) => [
    ...tablesOf(document).map((table) => ownerOf(table, known)),
    ...(document.view.tab === 'tables' ? known.filter(({ id }) => document.view.compared.includes(id)) : []),
  ]);
  return withoutRecipes(uniqBy(compact(used), ({ id }) => id)).map(({ deleted, ...table }) => table);
}

export function setSlides(slides: OwnSlide[]): void {
  if (!lectures.work.inputs().open) lectures.open(newLecture());
  lectures.edit({
    slides,
    tables: tablesUsed(slides, [...useLibrary.getState().tables, ...(lectures.work.inputs().open?.tables ?? [])]),
  });
}

/** What is on the screen. What the Plan menu has set aside is no part of it. */
export const slideOnScreen = (caption = ''): OwnSlide => ({
  caption,
  document: { ...currentDocument(), shelf: undefined },
});

export function addToLecture(slide = slideOnScreen()): void {
  const slides = lectures.work.inputs().open?.slides ?? [];
  if (slides.length >= MOST_SLIDES)
    return tell({ topic: 'lecture', kind: 'error', text: text.later('full', { most: MOST_SLIDES }) });
  setSlides([...slides, slide]);
  setStage({ isLecturing: true });
  tell({
    topic: 'lecture',
    kind: 'brief',
    text: text.later('added', { number: slides.length + 1 }),
    action: { label: text.later('open'), run: () => goTo({ place: 'teaching', page: 'lecture' }) },
  });
}
