/** Keeps the address and the document in step. */
import * as v from 'valibot';
import { attempt } from '../engine/problem';
import { ownTableSchema, parseScenario } from '../engine/schema';
import { terms } from '../text/terms';
import { TABS, tablesOf, type Document } from './document';
import { adoptTables, loadLibrary, missingTables, ownTables, withRates } from './library';
import { readLink, writeLink } from './link';
import { tellRefusal } from './messages';
import { usePreferences } from './preferences';
import { useStage } from './stage';
import { commit, currentDocument, look, useStore } from './store';

/** Browsers limit how often the address may change. */
const DELAY_MS = 350;
const BURST = 15;

function documentInAddress(): Document | undefined {
  if (location.hash.length <= 1) return undefined;
  const link = attempt(() => readLink(location.hash.slice(1)));
  if (link.ok) return link.value;
  tellRefusal('link', link.cause);
  return undefined;
}

/**
 * What a history entry holds. It is never shared, and it outlives a reload even where storage is off. Entries of one
 * `work` are the tabs visited in it: going back among them changes the tab, and undoes no edit.
 */
const entrySchema = v.object({ tables: v.array(ownTableSchema), work: v.number(), tab: v.picklist(TABS) });

function entry(): Partial<v.InferOutput<typeof entrySchema>> {
  const held = v.safeParse(entrySchema, history.state);
  // The first release kept the tables alone.
  return held.success ? held.output : { tables: v.is(v.array(ownTableSchema), history.state) ? history.state : [] };
}

let work = entry().work ?? Date.now();

function completed(document: Document): Document {
  adoptTables(document, terms(usePreferences.getState().language)('ownTable'));
  return withRates(document, [...ownTables(), ...(entry().tables ?? [])]);
}

function writeAddress(): void {
  const { document, setAside } = useStore.getState();
  const own = setAside?.document ?? document;
  // A link must open again, so the address waits while a field is out of range.
  const link = attempt(() => parseScenario(own.scenario) && writeLink(own));
  const { tab: before, tables = [] } = entry();
  const state = {
    work,
    tab: own.view.tab,
    tables: link.ok ? tablesOf(own).filter((table) => 'q' in table && table.q.length > 0) : tables,
  };
  history[before && before !== state.tab ? 'pushState' : 'replaceState'](
    state,
    '',
    link.ok ? `#${link.value}` : undefined,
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

export async function followAddress(): Promise<void> {
  const loading = loadLibrary();
  const opening = documentInAddress();
  if (opening) {
    if (tablesOf(opening).some((table) => 'q' in table)) await loading;
    useStore.setState({ document: completed(opening) });
    if (missingTables(currentDocument()) === 0) writeAddress();
  }
  if (!entry().tab) history.replaceState({ tables: entry().tables, work, tab: currentDocument().view.tab }, '');
  useStore.subscribe((store, before) => {
    if (store.document === before.document) return;
    unwritten = true;
    // A drag has no time to spare, and is written when it ends.
    if (useStage.getState().dragging) return;
    clearTimeout(timer);
    // Outside a long burst, a change is written at once, so that a reload straight after it loses nothing.
    if (performance.now() - written[0] > BURST * DELAY_MS) flushAddress();
    else timer = window.setTimeout(flushAddress, DELAY_MS);
  });
  addEventListener('popstate', () => {
    const { work: of, tab } = entry();
    if (of === work && tab) return look({ tab });
    work = of ?? Date.now();
    const document = documentInAddress();
    if (document) commit(completed(document));
    else writeAddress();
  });
  for (const event of ['beforeunload', 'pointerup', 'pointercancel', 'focusout']) addEventListener(event, flushAddress);
}
