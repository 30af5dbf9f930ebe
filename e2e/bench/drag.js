/** Input to paint while the interest slider is dragged: whole life from 20, eight methods, both charts and the table. */
import { quantile } from './quantile.js';

const MOVES = 80;
const ROUNDS = 3;

/** Runs in the page: from the pointer's or the key's own time to the end of the frame that follows its `input`. */
export function watch() {
  window.delays = [];
  let moved;
  for (const kind of ['pointermove', 'keydown']) addEventListener(kind, (event) => (moved = event.timeStamp), true);
  addEventListener(
    'input',
    () => {
      const from = moved;
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => window.delays.push(performance.now() - from);
        port2.postMessage(0);
      });
    },
    true,
  );
}

/** Runs in the page: from the oldest input that the year table does not yet show, to the end of the frame that shows it. */
function watchTable() {
  window.lags = [];
  let waiting;
  addEventListener('input', ({ timeStamp }) => (waiting ??= timeStamp), true);
  addEventListener('pointerdown', () => (waiting = undefined), true);
  new MutationObserver(() => {
    const from = waiting;
    waiting = undefined;
    if (from) requestAnimationFrame(() => setTimeout(() => window.lags.push(performance.now() - from)));
  }).observe(document.querySelector('main tbody'), { subtree: true, characterData: true, childList: true });
}
export async function sweep(page, afterMove, slider = page.getByRole('slider', { name: 'Interest rate' })) {
  const { x, y, width, height } = await slider.boundingBox();
  const moveTo = (move) =>
    page.mouse.move(
      x + width / 2 + (Math.max(276, width) / 276) * (2 * Math.abs(move - MOVES / 2) - MOVES),
      y + height / 2,
    );
  await page.bringToFront();
  await moveTo(0);
  await page.mouse.down();
  await page.evaluate(() => (window.delays = []));
  for (let move = 1; move <= MOVES; move++) {
    await moveTo(move);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await afterMove?.();
  }
  await page.mouse.up();
  return page.evaluate(() => window.delays);
}

async function sweepByKeys(page) {
  await page.bringToFront();
  await page.getByRole('slider', { name: 'Interest rate' }).focus();
  await page.evaluate(() => (window.delays = []));
  for (let move = 0; move < MOVES; move++) {
    await page.keyboard.press(move < MOVES / 2 ? 'ArrowLeft' : 'ArrowRight');
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }
  return page.evaluate(() => window.delays);
}

/** A page with the same two drawings, whose slider only rewrites their paths, as recorded from the real drag. */
async function barePage(real, newPage, slider) {
  const frames = [];
  await sweep(
    real,
    async () =>
      frames.push(
        await real.locator('.recharts-line-curve').evaluateAll((paths) => paths.map((path) => path.getAttribute('d'))),
      ),
    slider,
  );
  const drawings = await real
    .locator('svg.recharts-surface')
    .evaluateAll((all) =>
      all.map((svg) => svg.outerHTML.replace(/var\(--[\w-]+\)/g, '#456').replace(/ style="[^"]*"/, '')),
    );
  const page = await newPage();
  await page.setContent(
    `<input type="range" aria-label="Interest rate" max="12" step="0.05" style="width:276px"><br>${drawings.join('')}`,
  );
  await page.evaluate((recorded) => {
    const paths = document.querySelectorAll('.recharts-line-curve');
    let frame = 0;
    addEventListener('input', () =>
      recorded[frame++ % recorded.length].forEach((d, index) => paths[index].setAttribute('d', d)),
    );
  }, frames);
  return page;
}

export async function drag({ url, newPage }) {
  const real = await newPage();
  await real.goto(url);
  await real.getByRole('combobox', { name: 'Plan' }).selectOption('whole-life');
  await real.getByRole('textbox', { name: 'Issue age' }).fill('20');
  await real.getByRole('button', { name: 'More methods' }).click();
  for (const box of await real.getByRole('group', { name: 'Methods drawn' }).getByRole('checkbox').all())
    await box.check();
  const pages = [real, await barePage(real, newPage)];
  for (const page of pages) await page.evaluate(watch);

  const rows = [];
  for (const rate of [1, 4]) {
    for (const page of pages)
      await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
    const delays = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const [side, page] of pages.entries()) delays[side].push(...(await sweep(page)));
    for (const [name, share, target, slowed] of [
      ['median', 0.5, 1.5, 2.5],
      ['95th percentile', 0.95, 2],
    ]) {
      const [ours, baseline] = delays.map((each) => quantile(each, share));
      rows.push({
        what: `Drag to paint, ${name}${rate > 1 ? `, CPU slowed ${rate}×` : ', against bare SVG'}`,
        ours,
        baseline,
        unit: ' ms',
        target: rate > 1 ? slowed : target,
      });
    }
    const byKeys = [];
    for (let round = 0; round < ROUNDS; round++) byKeys.push(...(await sweepByKeys(real)));
    rows.push({
      what: `Arrow key to paint, median, against a drag${rate > 1 ? `, CPU slowed ${rate}×` : ''}`,
      ours: quantile(byKeys),
      baseline: quantile(delays[0]),
      unit: ' ms',
      target: 1.1,
    });
    if (rate > 1) continue;
    // Only rows in sight are drawn.
    await real.getByRole('table').scrollIntoViewIfNeeded();
    await real.evaluate(watchTable);
    await sweep(real);
    const lag = quantile(await real.evaluate(() => window.lags), 0.95);
    await real.evaluate(() => scrollTo(0, 0));
    rows.push({ what: "The table's lag in a drag, 95th percentile", ours: lag, unit: ' ms', target: 150 });
    const estimate = real.getByRole('checkbox', { name: 'Best estimate' });
    const [drawn, without] = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const each of [drawn, without]) {
        await estimate.setChecked(each === drawn);
        await real.evaluate(() => scrollTo(0, 0));
        each.push(...(await sweep(real)));
      }
    rows.push({
      what: 'Drag to paint, median, with the best estimate against without',
      ours: quantile(drawn),
      baseline: quantile(without),
      unit: ' ms',
      target: 1.1,
    });
  }
  for (const page of pages) await page.close();
  return rows;
}

/** The median of a drag on another view, against bare SVG. `prepare` brings the view and its slider into sight. */
export async function dragOn({ url, newPage }, what, prepare) {
  const real = await newPage();
  await real.goto(url);
  const slider = await prepare(real);
  const pages = [real, await barePage(real, newPage, slider)];
  for (const page of pages) await page.evaluate(watch);
  const delays = [[], []];
  for (let round = 0; round < ROUNDS; round++)
    for (const [side, page] of pages.entries())
      delays[side].push(...(await sweep(page, undefined, side === 0 ? slider : undefined)));
  for (const page of pages) await page.close();
  return {
    what: `${what}: drag to paint, median, against bare SVG`,
    ours: quantile(delays[0]),
    baseline: quantile(delays[1]),
    unit: ' ms',
    target: 1.5,
  };
}
