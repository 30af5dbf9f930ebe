/** Long work in the book's worker, which tells the page how far it is and can be stopped. */
import { refuseFile } from '../../files/refuse';

/** Told the share that is done, it says whether to go on. */
export type OnProgress = (share: number) => boolean | Promise<boolean>;

export const REPORT_EVERY_MS = 200;

/** Lets waiting messages in. */
const breathe = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(0);
  });

/** The work goes on while the page, which may be busy painting, is on its way to an answer. */
export async function run<Result>(work: Generator<number, Result>, onProgress: OnProgress): Promise<Result> {
  const asked = { at: performance.now(), waiting: false, goOn: true };
  async function ask(share: number): Promise<void> {
    asked.waiting = true;
    const goOn = await onProgress(share);
    Object.assign(asked, { at: performance.now(), waiting: false, goOn });
  }
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (!asked.waiting && performance.now() - asked.at >= REPORT_EVERY_MS) void ask(step.value);
    if (asked.waiting) await breathe();
    if (!asked.goOn) refuseFile('stopped');
  }
}
