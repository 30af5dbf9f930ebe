/** A results chapter for Word: its working as equations, and its figures as tables and charts. Heavy: load it lazily. */
import { obstacleOf } from '../../engine/contract';
import type { Model } from '../../engine/model';
import type { Language } from '../../text/numbers';
import { caption, heading, title, writeDocx, type Block } from './blocks';
import { alterationSection, profitSection, recursionSection } from './chapter/accounts';
import { basisSection, commutationSection, loanSection, sourcesSection } from './chapter/basis';
import { cashSection, riskSection } from './chapter/cash-and-risk';
import { Chapter, type ChapterOptions, type Part } from './chapter/chapter';
import { findingsSection } from './chapter/findings';
import { interestSection } from './chapter/interest';
import { lawSection } from './chapter/law';
import { modifiedSection, premiumsSection, testedMethods, testSection, valuesSection } from './chapter/premiums';
import { casesSection, livesSection, reservesSection } from './chapter/reserves';
import { SECTION_IDS, type SectionId } from './section-ids';

interface Section {
  write: (chapter: Chapter) => Part[];
  /** Whether the policy has anything for it. By default it has. */
  has?: (chapter: Chapter) => unknown;
  /** Whether it is written without being asked for. By default it is. */
  isUsual?: (chapter: Chapter) => unknown;
}

const never = (): boolean => false;

const SECTIONS: Record<SectionId, Section> = {
  basis: { write: basisSection },
  law: { write: lawSection, has: ({ model }) => 'law' in model.scenario.mortality },
  interest: { write: interestSection, has: ({ model }) => 'model' in model.scenario.interest },
  loan: { write: loanSection, has: ({ model }) => model.contract.flows.months?.loanRate !== undefined },
  commutation: { write: commutationSection },
  values: { write: valuesSection },
  premiums: { write: premiumsSection },
  test: { write: testSection, has: (chapter) => testedMethods(chapter).length > 0 },
  modified: {
    write: modifiedSection,
    has: ({ modified, model }) => modified.length > 0 && model.contract.premiumYears > 1,
  },
  reserves: { write: reservesSection },
  lives: { write: livesSection, has: ({ model }) => model.scenario.policy.secondLife },
  recursion: { write: recursionSection, isUsual: ({ options }) => options.duration !== undefined },
  cash: {
    write: cashSection,
    has: ({ model }) => !obstacleOf(model.contract),
    isUsual: ({ model }) => model.scenario.nonforfeiture,
  },
  risk: { write: riskSection, isUsual: never },
  profit: { write: profitSection, has: ({ model }) => model.scenario.profitTest },
  alteration: { write: alterationSection, has: ({ model }) => model.valuation.altered },
  cases: { write: casesSection, has: ({ cases }) => cases.length > 0 },
  findings: { write: findingsSection },
  sources: { write: sourcesSection },
};

export interface OutlineEntry {
  id: SectionId;
  title: string;
  isUsual: boolean;
}

/** The sections that this policy can have, in their order. */
export function outlineOf(chapter: Chapter): OutlineEntry[] {
  const holds = (test?: Section['has']): boolean => !test || Boolean(test(chapter));
  return SECTION_IDS.filter((id) => holds(SECTIONS[id].has)).map((id) => ({
    id,
    title: chapter.say(id),
    isUsual: holds(SECTIONS[id].isUsual),
  }));
}

function numbered(parts: Part[], { say }: Chapter): Block[] {
  const counts = { table: 0, figure: 0 };
  return parts.map((part) =>
    'captionOf' in part
      ? caption(say(part.captionOf), ++counts[part.captionOf], part.text, part.captionOf === 'table')
      : part,
  );
}

/** It yields its progress, and gives the file. */
export function* writeChapter(
  model: Model,
  options: ChapterOptions,
  language: Language,
): Generator<number, Promise<Uint8Array<ArrayBuffer>>> {
  const chapter = new Chapter(model, options, language);
  const outline = outlineOf(chapter).filter(({ id, isUsual }) => options.sections?.includes(id) ?? isUsual);
  const written = new Map<SectionId, Part[]>();
  // The commutation table has the rows that the other sections' working reads.
  for (const { id } of outline.toSorted((a, b) => Number(a.id === 'commutation') - Number(b.id === 'commutation'))) {
    yield written.size / (outline.length + 1);
    written.set(id, SECTIONS[id].write(chapter));
  }
  yield written.size / (outline.length + 1);
  const parts = outline.flatMap(({ id, title: name }) => [heading(name), ...(written.get(id) ?? [])]);
  return writeDocx(chapter.say('title'), [title(chapter.say('title')), ...numbered(parts, chapter)], language);
}
