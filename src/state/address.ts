/** Keeps the address and the tab's history in step with the works. */
import * as v from 'valibot';
import { attempt } from '../engine/problem';
import type { OwnTable } from '../engine/scenario';
import { ownTableSchema } from '../engine/schema';
import { terms } from '../text/terms';
import { giveExplorerBack, isBorrowed, ownDocument } from './borrowed-explorer';
import { OPENING, type Document } from './document';
import { holdTables, loadLibrary } from './library';
import { tellRefusal } from './messages';
import { useJumps, useTeachingPlace } from './places';
import { usePreferences } from './preferences';
import { useStage } from './stage';
import { commit, currentDocument, look, useStore } from './store';
import { valuation } from './valuation';
import { keep, recall } from './web-storage';
import { addressOfPlace, awayIn, openAddress, restore, snapshot, type Snapshot } from './works';

/** Browsers limit how often the address may change. */
const DELAY_MS = 350;
const BURST = 15;

/**
 * A visit is the entries made while working on one policy: going back among them changes the tab, and undoes no edit.
 * A pasted link or a jump to another policy starts a new visit, and going back over that gives the policy before it.
 */
interface Entry {
  visit: number;
  works: Snapshot;
}

const isEntry = (state: unknown): state is Entry => v.is(v.object({ visit: v.number(), works: v.object({}) }), state);

function currentEntry(): Entry | undefined {
  const state: unknown = history.state;
  return isEntry(state) ? state : undefined;
}

/** The entries of earlier releases held only the rates that their links named. */
function ratesInOldEntry(): OwnTable[] {
  const state: unknown = history.state;
  const tables = v.is(v.object({ tables: v.unknown() }), state) ? state.tables : state;
  return v.is(v.array(ownTableSchema), tables) ? tables : [];
}

let visit = Date.now();
/** The explorer as each visit was left. */
const leftAs = new Map<number, Document>();

function startVisit(before: Document, next = Math.max(Date.now(), visit + 1)): void {
  leftAs.set(visit, before);
  visit = next;
}

const screenOf = ({ away, explorer: { view } }: Snapshot): string => (away.place ?? view.tab) + (away.page ?? '');

function writeAddress(inPlace = false): void {
  const [before, works] = [currentEntry(), snapshot()];
  // A link must open again, so the address and the entry's policy wait while a field is out of range.
  const address = attempt(addressOfPlace);
  if (!address.ok && before) works.explorer = { ...before.works.explorer, view: works.explorer.view };
  const moved = !inPlace && before && screenOf(before.works) !== screenOf(works);
  const isPlain = works.explorer === OPENING && !works.away.place && location.hash === '';
  history[moved ? 'pushState' : 'replaceState'](
    { visit, works },
    '',
    address.ok && !isPlain ? `#${address.value}` : undefined,
  );
}

let unwritten = false;
let timer: number | undefined;
/** When the last few writes were made. */
let written = new Array<number>(BURST).fill(-Infinity);

export function flushAddress(): void {
  if (!unwritten) return;
  clearTimeout(timer);
  unwritten = false;
  written = [...written.slice(1), performance.now()];
  writeAddress();
}

/** While the works follow the address, the address does not follow them. */
let arriving = false;

function noteChange(): void {
  if (arriving) return;
  unwritten = true;
  // A drag has no time to spare, and is written when it ends.
  if (useStage.getState().dragging) return;
  clearTimeout(timer);
  // Outside a long burst, a change is written as soon as the step that it is a part of is whole.
  if (performance.now() - written[0] > BURST * DELAY_MS) queueMicrotask(flushAddress);
  else timer = window.setTimeout(flushAddress, DELAY_MS);
}

function openTypedAddress(opening: boolean): void {
  if (location.hash.length <= 1) return;
  const ownName = terms(usePreferences.getState().language)('ownTable');
  const opened = attempt(() => openAddress(location.hash.slice(1), { opening, ownName, known: ratesInOldEntry() }));
  if (!opened.ok) tellRefusal('link', opened.cause);
}

function returnTo({ visit: of, works }: Entry): void {
  if (of !== visit) {
    startVisit(currentDocument(), of);
    holdTables(works.tables);
    commit(leftAs.get(of) ?? works.explorer);
  }
  look({ tab: works.explorer.view.tab });
  useTeachingPlace.setState(awayIn(works), true);
}

function arrive(): void {
  const entry = currentEntry();
  arriving = true;
  giveExplorerBack();
  if (entry) returnTo(entry);
  else {
    const before = currentDocument();
    openTypedAddress(false);
    if (currentDocument().scenario !== before.scenario) startVisit(before);
  }
  arriving = unwritten = false;
  writeAddress(true);
}

/** A reload uses the history entry as it stood before the page was told, so the last keys go by the tab's own storage. */
function keepUnwritten(): void {
  const isRecent = unwritten || performance.now() - written[BURST - 1] < BURST * DELAY_MS;
  if (isRecent && attempt(addressOfPlace).ok) keep('sessionStorage', 'unwritten', { visit, works: snapshot() });
  flushAddress();
}

function withUnwritten(entry?: Entry): Entry | undefined {
  const kept = recall('sessionStorage', 'unwritten', v.custom<Entry>(isEntry));
  if (kept) keep('sessionStorage', 'unwritten', null);
  return kept && kept.visit === entry?.visit && screenOf(kept.works) === screenOf(entry.works) ? kept : entry;
}

export async function followAddress(): Promise<void> {
  const loading = loadLibrary();
  const entry = withUnwritten(currentEntry());
  if (entry || location.hash.length > 1) await loading;
  if (entry) {
    visit = entry.visit;
    restore(entry.works);
  } else openTypedAddress(true);
  writeAddress(true);

  useStore.subscribe(({ document }, { document: before }) => {
    if (document === before || isBorrowed()) return;
    if (!arriving && document.view.tab !== before.view.tab && document.scenario !== before.scenario) startVisit(before);
    noteChange();
  });
  for (const store of [valuation.useStore, useTeachingPlace]) store.subscribe(noteChange);
  useJumps.subscribe(() => startVisit(ownDocument()));
  addEventListener('popstate', arrive);
  addEventListener('pagehide', keepUnwritten);
  for (const event of ['pointerup', 'pointercancel', 'focusout']) addEventListener(event, flushAddress);
}
