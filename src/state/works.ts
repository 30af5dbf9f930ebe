/** All the works together: what an address gives to each, and what of them outlives a reload. */
import type { SavedTotals, SavedValuation } from '../book/saved-valuation';
import { wholeOf, type Earlier } from '../book/valuation';
import { withSurrenderStated } from '../engine/estimate/years';
import type { OwnTable, Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { bookBasisOf } from './book-tables';
import { tablesOf, type Document } from './document';
import { homework, homeworkBasisOf, studentDocument, type Homework } from './homework';
import { adoptTables, holdTables, ownerOf, ownersOf, ownTables, saveTable, withRates } from './library';
import { readLink, tablesInLink, writeLink } from './link';
import { comeBack, currentPlace, openHomework, openLesson, useTeachingPlace } from './places';
import { currentDocument, explorer, look } from './store';
import type { StoredTable } from './stored-table';
import { editValuation, useLinked, valuation, type ValuationInputs } from './valuation';

export const VALUATION_ADDRESS = 'valuation';
const LESSON_ADDRESS = /^lesson(?:\/(\d))?$/;

/** What follows the # for the place on show. A valuation is a company's data, so its address only names the place. */
export function addressOfPlace(): string {
  const { basis, set } = homework.inputs();
  const place = currentPlace();
  if (place === 'lesson') return `lesson/${useTeachingPlace.getState().scene + 1}`;
  if (place === 'valuation') return VALUATION_ADDRESS;
  if (place === 'homework' && basis) return writeLink(studentDocument(basis, set), true);
  parseScenario(currentDocument().scenario);
  return writeLink(currentDocument());
}

/** Gives each part of a link to the work that owns it. While `opening` the page, there is nothing to undo. */
function openLink(link: Document, opening: boolean): void {
  const { date, stresses, practice, ...view } = link.view;
  const scenario = withSurrenderStated(link.scenario);
  const pinned = link.pinned && withSurrenderStated(link.pinned);
  if (practice) {
    const { assigned, ...set } = practice;
    homework.commit({ basis: homeworkBasisOf(scenario), set });
    if (assigned) return openHomework();
  }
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
  explorer[opening ? 'reset' : 'commit']({ scenario, pinned, view });
  return comeBack();
}

/** Opens what follows the # of an address. `known` are rates that the link may only name. */
export function openAddress(fragment: string, { opening = false, ownName = '', known = [] as OwnTable[] } = {}): void {
  const lesson = LESSON_ADDRESS.exec(fragment);
  if (lesson) return openLesson(Math.max(0, Number(lesson[1] ?? 1) - 1));
  if (fragment === VALUATION_ADDRESS) {
    look({ tab: 'portfolio' });
    return comeBack();
  }
  const link = readLink(fragment);
  tablesInLink(fragment).forEach((table) => ownerOf(table.parts[0]) ?? saveTable(table));
  adoptTables(link, ownName);
  return openLink(withRates(link, [...ownTables(), ...known]), opening);
}

/** What a tab's history entry holds. It is never shared, and it outlives a reload even where storage is off. */
export interface Snapshot {
  explorer: Document;
  /** The uploaded tables in use, whole, in case they are deleted from the library. */
  tables: StoredTable[];
  valuation: ValuationInputs;
  homework: Homework;
  away: ReturnType<typeof useTeachingPlace.getState>;
}

const withoutFiles = ({ file, earlierFile, ...inputs }: ValuationInputs): ValuationInputs => inputs;

export const snapshot = (): Snapshot => ({
  explorer: currentDocument(),
  tables: ownersOf(tablesOf(currentDocument())),
  valuation: withoutFiles(valuation.inputs()),
  homework: homework.inputs(),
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

export function restore(works: Snapshot): void {
  holdTables(works.tables);
  explorer.reset(works.explorer);
  valuation.reset(upgraded(works.valuation));
  homework.reset(works.homework);
  useTeachingPlace.setState(works.away, true);
}
