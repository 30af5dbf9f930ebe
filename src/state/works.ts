/** All the works together: what an address gives to each, and what of them outlives a reload. */
import type { SavedTotals, SavedValuation } from '../book/saved-valuation';
import { wholeOf, type Earlier } from '../book/valuation';
import { withSurrenderStated } from '../engine/estimate/years';
import type { OwnTable, Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { bookBasisOf } from './book-tables';
import { giveExplorerBack, ownDocument } from './borrowed-explorer';
import { OPENING, tablesOf, type Document, type View } from './document';
import { adoptTables, holdTables, ownerOf, ownersOf, ownTables, saveTable, withRates } from './library';
import { readLink, tablesInLink, writeLink } from './link';
import {
  comeBack,
  currentPlace,
  goTo,
  HOMEWORK_PREFIX,
  openHomework,
  openStage,
  useTeachingPlace,
  type Away,
} from './places';
import { upgradedShelf } from './released-shelf';
import { currentDocument, explorer, look } from './store';
import type { StoredTable } from './stored-table';
import { editValuation, useLinked, valuation, type ValuationInputs } from './valuation';

export const VALUATION_ADDRESS = 'valuation';
const TEACHING_ADDRESS = /^teaching(?:\/(lecture|homework))?$/;
/** A lecture in the address, or one that this browser keeps, and then its slide. */
const LECTURE_ADDRESS = /^((?:own-)?lecture\/[^/]*)(?:\/(\d\d?))?$/;
const STAGE_ADDRESS = /^(?:lesson|examples\/([\w-]+))(?:\/(\d\d?))?$/;
const PRESENT_PREFIX = 'present/';

/** What follows the # for the place on show. A valuation is a company's data, so its address only names the place. */
export function addressOfPlace(): string {
  const place = currentPlace();
  const { lecture, presented, scene, page, link } = useTeachingPlace.getState();
  if (link) return place === 'lesson' ? `${link}/${scene + 1}` : link;
  if (place === 'lesson' && presented) return PRESENT_PREFIX + writeLink(presented);
  if (place === 'lesson') return `${lecture ? `examples/${lecture}` : 'lesson'}/${scene + 1}`;
  if (place === 'teaching') return page ? `teaching/${page}` : 'teaching';
  if (place === 'valuation') return VALUATION_ADDRESS;
  parseScenario(currentDocument().scenario);
  return writeLink(currentDocument());
}

/** The first release held an instructor's homework in links and history entries. */
interface OlderHomework {
  basis?: Scenario;
  set: NonNullable<View['practice']>;
  classList?: string;
}

function adopt({ basis, set, classList }: OlderHomework): void {
  if (basis) void import('./homework').then(({ adoptReleased }) => adoptReleased(basis, set, classList));
}

/** Gives each part of a link to the work that owns it. While `opening` the page, there is nothing to undo. */
function openLink(link: Document, opening: boolean): void {
  const { date, stresses, practice, ...view } = link.view;
  const scenario = withSurrenderStated(link.scenario);
  const pinned = link.pinned && withSurrenderStated(link.pinned);
  if (practice) adopt({ basis: scenario, set: practice });
  if (view.tab === 'portfolio' || date !== undefined || stresses) {
    useLinked.setState((count) => count + 1);
    editValuation({
      basis: bookBasisOf(scenario),
      pin: pinned && { basis: bookBasisOf(pinned), layout: {} },
      date,
      stresses,
      method: view.method,
      unconfirmed: undefined,
    });
  }
  explorer[opening ? 'reset' : 'commit']({
    scenario,
    pinned,
    view,
    shelf: link.shelf,
    ...(link.cases && { cases: link.cases }),
  });
  return comeBack();
}

/** Opens what follows the # of an address. `known` are rates that the link may only name. */
export function openAddress(fragment: string, { opening = false, ownName = '', known = [] as OwnTable[] } = {}): void {
  const [isStage, lecture, slide = 1] = STAGE_ADDRESS.exec(fragment) ?? [];
  if (isStage) return openStage({ lecture, scene: Math.max(0, Number(slide) - 1) });
  const [isTeaching, page] = TEACHING_ADDRESS.exec(fragment) ?? [];
  if (isTeaching) return goTo({ place: 'teaching', page: page as Away['page'] });
  const [, lectureLink, ofLecture = 1] = LECTURE_ADDRESS.exec(fragment) ?? [];
  if (lectureLink) return openStage({ link: lectureLink, scene: Math.max(0, Number(ofLecture) - 1) });
  if (fragment.startsWith(HOMEWORK_PREFIX)) return openHomework(fragment);
  if (fragment.startsWith('embed/')) return goTo({ place: 'embed', link: fragment });
  if (fragment === VALUATION_ADDRESS) {
    look({ tab: 'portfolio' });
    return comeBack();
  }
  const packed = fragment.replace(PRESENT_PREFIX, '');
  const named = readLink(packed);
  tablesInLink(packed).forEach((table) => ownerOf(table.parts[0]) ?? saveTable(table));
  adoptTables(named, ownName);
  const link = withRates(named, [...ownTables(), ...known]);
  if (link.view.practice?.assigned) return openHomework(writeLink(link, true));
  return packed === fragment ? openLink(link, opening) : openStage({ presented: link });
}

/** What a tab's history entry holds. It is never shared, and it outlives a reload even where storage is off. */
export interface Snapshot {
  explorer: Document;
  /** The uploaded tables in use, whole, in case they are deleted from the library. */
  tables: StoredTable[];
  valuation: ValuationInputs;
  homework?: OlderHomework;
  away: ReturnType<typeof useTeachingPlace.getState>;
}

const withoutFiles = ({ file, earlierFile, ...inputs }: ValuationInputs): ValuationInputs => inputs;

export const snapshot = (): Snapshot => ({
  explorer: ownDocument(),
  tables: ownersOf(tablesOf(ownDocument())),
  valuation: withoutFiles(valuation.inputs()),
  away: useTeachingPlace.getState(),
});

/** How the first release held a pin, last period and saved totals in a history entry. */
interface OlderInputs extends Omit<ValuationInputs, 'earlier'> {
  pinned?: Scenario;
  savedTotals?: SavedTotals;
  earlier?: Earlier | (Omit<Earlier, 'valuation'> & { saved?: SavedValuation; basis: Scenario });
}

function upgraded({ pinned, savedTotals, earlier, ...inputs }: OlderInputs): ValuationInputs {
  const { layout, date, source, pin, totals = savedTotals } = inputs;
  const same = { ...inputs, totals, pin: pinned ? { basis: pinned, layout, date } : pin };
  if (!earlier || 'valuation' in earlier) return { ...same, earlier };
  const { saved, basis, answers, name } = earlier;
  const whole = wholeOf(saved ?? { basis, layout, source });
  return { ...same, earlier: { valuation: whole, answers, name, date: earlier.date, isCopy: !saved } };
}

/** An entry of the first release has a student's homework beside its place, and not as a link. */
export function awayIn({ away, homework }: Snapshot): Away {
  if (away.place !== 'homework' || !homework?.basis) return away;
  return {
    ...away,
    link: writeLink(
      { scenario: homework.basis, view: { ...OPENING.view, practice: { ...homework.set, assigned: true } } },
      true,
    ),
  };
}

export function restore(works: Snapshot): void {
  giveExplorerBack();
  holdTables(works.tables);
  const { shelf, scenario } = works.explorer;
  explorer.reset(shelf ? { ...works.explorer, shelf: upgradedShelf(shelf, scenario.policy) } : works.explorer);
  valuation.reset(upgraded(works.valuation));
  if (works.homework && works.away.place !== 'homework') adopt(works.homework);
  useTeachingPlace.setState(awayIn(works), true);
}
