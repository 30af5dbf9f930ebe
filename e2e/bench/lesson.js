/** Input to paint while each of the lesson's sliders is dragged, against a bare page that only rewrites the same paths. */
import { sweep, watch } from './drag.js';
import { quantile } from './quantile.js';

const SCENES = ['the thousand dots', 'the fund', 'the first year', 'the loan', 'min(h, 20)', 'the floor'];

export async function lesson({ url, newPage }) {
  const rows = [];
  for (const [place, name] of SCENES.entries()) {
    const [real, bare] = [await newPage(), await newPage()];
    await real.goto(`${url}#lesson/${place + 1}`);
    await real.locator('.picture path').first().waitFor({ state: 'attached' });
    if ([1, 3, 4].includes(place)) await real.getByRole('button', { name: 'Skip' }).click();
    const sliderOf = (page) => page.getByRole('slider').first();
    const frames = [];
    await sweep(
      real,
      async () =>
        frames.push(
          await real.locator('.picture path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d'))),
        ),
      sliderOf(real),
    );
    const { picture, min, max, width } = await sliderOf(real).evaluate((input) => ({
      picture: document.querySelector('.picture svg').outerHTML,
      min: input.min,
      max: input.max,
      width: input.offsetWidth,
    }));
    await bare.setContent(
      `<style>.dots{stroke:#456;stroke-linecap:round}.line{fill:none;stroke:#456}</style><input type="range" min="${min}" max="${max}" style="width:${width}px"><br>${picture}`,
    );
    await bare.evaluate((recorded) => {
      const paths = document.querySelectorAll('path');
      let frame = 0;
      addEventListener('input', () =>
        recorded[(frame += 2) % recorded.length].forEach((d, index) => paths[index]?.setAttribute('d', d)),
      );
    }, frames);
    const delays = [[], []];
    for (const page of [real, bare]) await page.evaluate(watch);
    for (let round = 0; round < 2; round++)
      for (const [side, page] of [real, bare].entries())
        delays[side].push(...(await sweep(page, undefined, sliderOf(page))));
    rows.push({
      what: `The lesson, ${name}: drag to paint, median, against bare SVG`,
      ours: quantile(delays[0]),
      baseline: quantile(delays[1]),
      unit: ' ms',
      target: 1.5,
    });
    for (const page of [real, bare]) await page.close();
  }
  return rows;
}
