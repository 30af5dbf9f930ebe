/** Runs one journey in each language. It names things in English, and `say` finds the page's own Indonesian. */
import { readdirSync, readFileSync } from 'node:fs';
import { button, test } from './journey.js';

const SOURCE = new URL('../src/', import.meta.url);
const PAIR = /\[\s*(['"])(.+?)\1,\s*(['"])(.+?)\3,?\s*\]/g;

// Where one English word has two translations, the book's comes first.
const PHRASES = readdirSync(SOURCE, { recursive: true })
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|lexicon/.test(path))
  .sort((a, b) => b.includes('portfolio') - a.includes('portfolio'))
  .flatMap((path) => [...readFileSync(new URL(path, SOURCE), 'utf8').matchAll(PAIR)])
  .map(([, , en, , id]) => ({ en, id }));

/** A phrase may be named by its start. It is cut at the first detail that is not given. */
function sayIn(language, start, details = {}) {
  const phrase = PHRASES.find(({ en }) => en === start) ?? PHRASES.find(({ en }) => en.startsWith(start));
  if (!phrase) throw new Error(`No phrase starts with "${start}".`);
  return phrase[language].replace(/\{\{(\w+)\}\}/g, (whole, name) => details[name] ?? whole).split('{{')[0];
}

const swapMarks = (figure) => figure.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

export function testInBothLanguages(title, journey) {
  for (const language of ['en', 'id'])
    test(`${title}, in ${language}`, async ({ page, context, site }, info) => {
      if (language === 'id') await button(page, 'ID').click();
      const say = (start, details) => sayIn(language, start, details);
      const figure = (english) => (language === 'id' ? swapMarks(english) : english);
      await journey({ page, context, site, say, figure }, info);
    });
}
