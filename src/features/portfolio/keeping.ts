/** Does what the state machine in `state/keeping.ts` decides, and tells it what happens in the page. */

import * as v from 'valibot';
import { nextKeeping, useKeeping, useRestored, type KeepingEvent, type KeepingNews } from '../../state/keeping';
import { forgetBook, keepBook, lookInStorage, onChangeElsewhere, recallBook, type Stored } from '../../state/kept-book';
import { dismiss, tell, type Message } from '../../state/messages';
import { editValuation, inputsFor, keysFor, useLinked, valuation, type ValuationInputs } from '../../state/valuation';
import { inputsOfKept } from '../../state/valuation-files';
import { keep, recall } from '../../state/web-storage';
import { currentValuation, madeUp, useBook } from './book';
import { fingerprintOf, sourceOf } from './fingerprint';
import { text } from './text';

/** The stamp of the book that this tab is keeping, which outlives a reload. */
const STAMP_KEY = 'kept-stamp';

/** Storage does one thing at a time, in the order asked. */
let queue = Promise.resolve();
const inTurn = (job: () => Promise<void>): void => void (queue = queue.then(job));

export function dispatch(event: KeepingEvent): void {
  const { keeping, effect, news } = nextKeeping(useKeeping.getState(), event);
  useKeeping.setState(keeping, true);
  keep('sessionStorage', STAMP_KEY, keeping.state === 'kept' ? keeping.seen : null);
  if (effect) dismiss('keeping');
  if (effect === 'write') write();
  if (effect === 'delete') inTurn(() => forgetBook(useKeeping.getState().seen).then(look));
  if (news) announce(news, keeping.stored);
}

const look = async (): Promise<void> => dispatch({ type: 'found', stored: await lookInStorage() });

function announce(news: KeepingNews, stored?: Stored): void {
  const replace: Message['action'] = { label: text.later('replaceKept'), run: () => dispatch({ type: 'confirmed' }) };
  tell({
    topic: 'keeping',
    kind: news === 'noRoom' || news === 'fileChanged' ? 'error' : 'note',
    text: text.later(news, { name: stored?.name ?? '' }),
    action: news === 'unreadableKept' ? replace : undefined,
  });
}

let latestWrite: object | undefined;

function write(): void {
  const { file, earlierFile, ...inputs } = inputsFor('kept', valuation.inputs());
  const whole = currentValuation();
  const thisWrite = (latestWrite = {});
  inTurn(async () => {
    if (!file || latestWrite !== thisWrite) return;
    const saved = { ...inputs, ...whole, source: await sourceOf(file) };
    const earlier = earlierFile && { file: earlierFile, sha256: await fingerprintOf(earlierFile) };
    const result = await keepBook({ file, layout: saved.layout, saved, earlier }, useKeeping.getState().seen);
    if (typeof result === 'string') dispatch({ type: 'failed', fault: result, stored: await lookInStorage() });
    else dispatch({ type: 'written', stored: result, isLatest: latestWrite === thisWrite });
  });
}

/** While the kept book is being made this tab's work, that is no edit. */
let isOpening = false;

function takeAsWork(stored: Stored, change: () => void): void {
  isOpening = true;
  change();
  isOpening = false;
  dismiss('keeping');
  dispatch({ type: 'opened', stored });
}

/** Opens the kept book in place of this tab's work, as a step to undo. */
export function openKept(): void {
  inTurn(async () => {
    const { stored, book } = await recallBook();
    if (stored && book) takeAsWork(stored, () => valuation.commit(inputsOfKept(book)));
    else dispatch({ type: 'found', stored });
  });
}

/** Opens the kept book, unless this tab is working on another. */
async function openUnlessBusy(stampBeforeReload?: string): Promise<void> {
  const { stored, book } = await recallBook();
  const before = valuation.inputs();
  const isSameFile = before.source?.sha256 !== undefined && before.source.sha256 === stored?.sha256;
  const isBusy = before.file || useBook.getState().loading || (before.source && !isSameFile);
  if (!stored || !book || isBusy) return dispatch({ type: 'found', stored });

  if (isSameFile) {
    // After a reload the tab has its own inputs, and needs only the files.
    const earlierFile = before.earlier?.name === book.earlier?.file.name ? book.earlier?.file : undefined;
    valuation.reset({ ...before, file: book.file, earlierFile });
    return dispatch({ type: stampBeforeReload === stored.stamp ? 'opened' : 'found', stored });
  }
  takeAsWork(stored, () => valuation.reset(inputsOfKept(book)));
  if (!book.saved || !before.basis) return undefined;
  // An older link brought a basis of its own, which opens over the kept one, as a step to undo.
  dispatch({ type: 'linked' });
  return editValuation({ basis: before.basis, date: before.date, stresses: before.stresses, pin: before.pin });
}

/** The file's fingerprint joins its `source` some time after the file, and is no edit. */
const isEdited = (now: ValuationInputs, before: ValuationInputs): boolean =>
  keysFor('kept').some((key) => key !== 'source' && now[key] !== before[key]);

/** Call it once, when the valuation is first shown. */
export function startKeeping(): void {
  const stamp = recall('sessionStorage', STAMP_KEY, v.string());
  inTurn(() => openUnlessBusy(stamp));
  onChangeElsewhere(() => inTurn(look));
  useRestored.subscribe(() => inTurn(() => openUnlessBusy()));
  useLinked.subscribe(() => dispatch({ type: 'linked' }));
  valuation.useStore.subscribe(({ document: now }, { document: before }) => {
    if (isOpening) return;
    if (now.file !== before.file) dispatch({ type: 'fileChanged', sha256: now.file && now.source?.sha256 });
    else if (isEdited(now, before)) dispatch({ type: 'edited' });
  });
  addEventListener('beforeunload', (event) => {
    const { file } = valuation.inputs();
    if (file && useKeeping.getState().state !== 'kept' && !madeUp.has(file)) event.preventDefault();
  });
}
