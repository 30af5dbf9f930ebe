/** A lecture is a list of slides. The lesson, the examples and Present are all lectures. */
import { mapScenarioTables } from '../../engine/mortality/tables-in';
import type { Scenario } from '../../engine/scenario';
import { GROUPS, type Example } from '../../features/examples/example';
import { EXAMPLES } from '../../features/examples/examples';
import { SCENES, type Scene } from '../../features/lesson/scenes';
import { text as lessonText } from '../../features/lesson/text';
import { refuseFile } from '../../files/refuse';
import { OPENING, type Document } from '../../state/document';
import { lectures, unpackLecture, type OwnLecture, type OwnSlide } from '../../state/lectures';
import { identified } from '../../state/link';
import { LANGUAGES, type Language } from '../../text/numbers';
import { text as appText } from '../text';
import { text } from './text';

/** A `caption` is the instructor's own, and stands over the slide. */
export type Slide = { title: (language: Language) => string; caption?: string } & (
  { scene: Scene; policy?: Scenario } | { document: Document }
);

export interface Lecture {
  /** Addresses store it. */
  id: string;
  title: (language: Language) => string;
  slides: Slide[];
}

export const LESSON: Slide[] = SCENES.map((scene) => ({
  scene,
  title: lessonText.later(`${scene.id}Heading`),
}));

const slideOf = ({ id, title, scenario, view }: Example): Slide => ({
  title: (language) => title[LANGUAGES.indexOf(language)],
  document: { scenario: mapScenarioTables(scenario, identified), view: { ...OPENING.view, ...view, example: id } },
});

export const BY_TOPIC: Lecture[] = GROUPS.map((id) => ({
  id,
  title: text.later(id),
  slides: EXAMPLES.filter(({ group }) => group === id).map(slideOf),
}));

const papers = new Set(EXAMPLES.flatMap(({ paper }) => paper?.authors ?? []));

export const BY_PAPER: Lecture[] = [...papers].map((authors) => {
  const examples = EXAMPLES.filter(({ paper }) => paper?.authors === authors);
  return { id: examples[0].id, title: () => authors, slides: examples.map(slideOf) };
});

export function slidesOf(id?: string, presented?: Document): Slide[] {
  if (presented) return [{ document: presented, title: text.later('presentation') }];
  return [...BY_TOPIC, ...BY_PAPER].find((lecture) => lecture.id === id)?.slides ?? LESSON;
}

export function slideOfOwn(own: OwnSlide): Slide {
  const caption = own.caption.trim() || undefined;
  if ('document' in own)
    return {
      document: own.document,
      caption,
      title: (language) => caption ?? appText(language)(own.document.view.tab),
    };
  const lesson = LESSON.find((slide) => 'scene' in slide && slide.scene.id === own.scene) ?? LESSON[0];
  return { ...lesson, policy: own.policy, caption, title: (language) => caption ?? lesson.title(language) } as Slide;
}

export const OWN_LECTURE = 'own-lecture/';
export const SENT_LECTURE = 'lecture/';

/** One that this browser keeps, or one that is whole in the address. */
export function lectureAt(link: string): OwnLecture {
  if (link.startsWith(SENT_LECTURE)) return unpackLecture(link.slice(SENT_LECTURE.length));
  return lectures.useAll.getState().find(({ id }) => OWN_LECTURE + id === link) ?? refuseFile('lectureElsewhere');
}
