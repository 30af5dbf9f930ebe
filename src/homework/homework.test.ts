import { readFileSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { modelOf } from '../engine/model';
import { attempt } from '../engine/problem';
import { expectNear, REVANI, withPolicy } from '../engine/testing';
import { finished } from '../files/finished';
import { readGrid } from '../files/grid/read-grid';
import { proposeColumns, studentsIn } from './class-list';
import { handInsIn, writeHandIn } from './hand-in';
import { readAnswer } from './marking';
import { markAll } from './marks';
import { newSet, packSet, parseSet, printOf, unpackSet, USUAL_FIGURES } from './set';
import { variantFor } from './variant';
import { writeHomework } from './write-homework';

const numbers = (count) => Array.from({ length: count }, (_, place) => String(2401000 + place));
const fixture = (name) => readFileSync(new URL(`../state/fixtures/${name}`, import.meta.url), 'utf8');

const PRICED = withPolicy(
  { premium: 1_900_000 },
  {
    expenses: { renewal: { ofPremium: 0.05 } },
    bestEstimate: { discount: { rate: 0.07 } },
    profitTest: { hurdle: 0.1 },
  },
);
const SET = newSet('Week <3> & "more" / less', REVANI);
SET.questions[0].wording = 'At {age}: is <b>P</b> & {1:NUMERICAL:=5} right?';

test('every draw can be valued, meets the method’s test, and answers every kind of question', () => {
  const set = {
    ...newSet('', PRICED, Object.values(USUAL_FIGURES)),
    plans: ['endowment', 'term', 'whole-life'],
    methods: ['illinois', 'canadian', 'zillmer'],
  };
  const variants = numbers(150).map((student) => variantFor(set, student));
  for (const { model, method, asked } of variants) {
    expect(model.valuation.methods[method].rule).toBe(method);
    expect(asked.filter(({ step }) => Number.isFinite(step.value))).toHaveLength(10);
  }
  expect(new Set(variants.map(({ model }) => JSON.stringify(model.scenario.policy))).size).toBeGreaterThan(140);
});

test('a set that no draw can answer names its question, unless both kinds are allowed', () => {
  const cheap = { ...SET, plans: ['term'] };
  expect(
    attempt(() => variantFor({ ...cheap, draws: { ...SET.draws, premiumYears: [25], term: [25], age: [25] } }, '1'))
      .cause,
  ).toMatchObject({ code: 'drawFailsTest', details: { question: 2 } });
  expect(variantFor({ ...cheap, bothKinds: true }, '1').asked.map(({ needsTest }) => needsTest)).toEqual([
    false,
    true,
    true,
    true,
    true,
  ]);
  expect(attempt(() => variantFor(newSet('', REVANI, [USUAL_FIGURES.profit]), '1')).cause.code).toBe(
    'questionLacksFigure',
  );
});

test.each(['20', 'year 20', 'ke-20', '20 tahun', 'Tahun ke-20.', 'k = 20'])('"%s" is year 20', (typed) =>
  expect(readAnswer(typed, { name: 'meetingYear', value: 12 }, 'id').value).toBe(20),
);

/** The five answers, worked out from a question's own words. */
function answersFrom(html) {
  const given = (name) => Number(new RegExp(`${name}: ([\\d,.]+)`).exec(html)[1].replaceAll(',', ''));
  const policy = {
    age: given('Issue age'),
    term: given('Term'),
    premiumYears: given('Premium years'),
    benefit: given('Benefit'),
  };
  const {
    netPremium,
    methods: { illinois },
  } = modelOf(withPolicy(policy, { interest: { rate: given('Interest') / 100 } })).valuation;
  return [
    netPremium,
    illinois.alpha,
    illinois.beta,
    illinois.reserves[/end of year (\d+)/.exec(html)?.[1]],
    illinois.modificationYears,
  ];
}

const parsed = (xml) => (
  expect(XMLValidator.validate(xml)).toBe(true),
  new XMLParser({
    ignoreAttributes: false,
    parseTagValue: false,
    processEntities: { maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
  }).parse(xml)
);

test('Moodle XML parses back, and each answer follows from its question’s text', () => {
  const [category, ...questions] = parsed(finished(writeHomework(SET, numbers(12), 'moodle', 'en'))).quiz.question;
  expect([category.category.text, questions.length]).toEqual([
    '$course$/top/Week &#60;3&#62; &#38; &#34;more&#34; // less',
    12,
  ]);
  for (const {
    questiontext: { text },
    generalfeedback,
  } of questions) {
    const blanks = [...text.matchAll(/\{(\d*):NUMERICAL:=(-?[\d.]+):([\d.]+)\}/g)];
    expect([blanks.length, text.split('{').length - 1, text.includes('<b>')]).toEqual([5, 5, false]);
    answersFrom(text).forEach((answer, place) => {
      expectNear(Number(blanks[place][2]), answer, 0.005);
      expectNear(Number(blanks[place][3]), place < 4 ? Math.abs(answer) / 1000 : 0, 0.01);
    });
    expect(generalfeedback.text).toContain('\\beta');
  }
});

test('QTI parses back, with a group for each question and bounds around each answer', () => {
  const files = unzipSync(finished(writeHomework(SET, numbers(4), 'qti', 'en')));
  const { resource } = parsed(strFromU8(files['imsmanifest.xml'])).manifest.resources;
  const { assessment } = parsed(strFromU8(files[resource['@_href']])).questestinterop;
  expect([assessment['@_title'], assessment.section.section.length]).toEqual([SET.title, 5]);
  assessment.section.section.forEach(({ item: items }, place) =>
    items.forEach(({ presentation, resprocessing }) => {
      const answer = answersFrom(presentation.material.mattext['#text'])[place];
      const { vargte, varlte } = resprocessing.respcondition[1].conditionvar.or.and;
      const margin = place < 4 ? Math.abs(answer) / 1000 : 0;
      expectNear(Number(vargte['#text']), answer - margin, 0.02);
      expectNear(Number(varlte['#text']), answer + margin, 0.02);
    }),
  );
});

test('hand-ins are marked anew, and the damaged, doubled and missing are named', () => {
  const set = { ...SET, students: ['A1', 'A2', 'A3', 'A4'] };
  const codeOf = (student, change = (answers) => answers, of = set) =>
    writeHandIn({
      set: printOf(of),
      language: 'en',
      student,
      answers: change(variantFor(of, student).asked.map(({ step }) => step.value.toFixed(2).replace(/\.00$/, ''))),
    });
  const swapped = (answers) => answers.with(0, answers[2]);
  const lines = [
    'Timestamp\tCode',
    `1/2/2027\t${codeOf('a1')}`,
    codeOf('A2', swapped),
    codeOf('A2'),
    codeOf('A3').slice(0, -9),
    codeOf('=B9', swapped),
    codeOf('A1'),
    codeOf('A4', undefined, { ...set, methods: ['fpt'] }),
  ];
  const { students, faults, questions } = finished(markAll(set, handInsIn(lines.join('\n'), ''), 'en'));
  expect(students.map(({ student, status, total }) => [student, status, total])).toEqual([
    ['=B9', 'unlisted', 4],
    ['a1', 'marked', 5],
    ['A2', 'twice', 4],
    ['A2', 'twice', 5],
    ['A3', 'missing', undefined],
    ['A4', 'missing', undefined],
  ]);
  expect(faults.map(({ from, cause }) => [from.slice(0, 2), cause.code])).toEqual([
    ['#5', 'damagedHandIn'],
    ['#8', 'otherHomework'],
  ]);
  expect(questions[0]).toMatchObject({
    right: 2,
    of: 4,
    slip: { count: 2, words: 'That is the answer to question 3.' },
  });
});

test('a set and a hand-in of version 1 still give the same marks', () => {
  const set = parseSet(JSON.parse(fixture('homework-v1.json')));
  const { students } = finished(
    markAll(unpackSet(packSet(set)), handInsIn(fixture('hand-in-v1.txt'), 'one.txt'), 'en'),
  );
  expect(students.map(({ student, answers }) => [student, ...answers.map(({ marks }) => marks)])).toEqual([
    ['2401007', 1, 1, 1, 0, 1],
  ]);
});

test.each([
  ['24001 24002 24003\n24004 24005', '24001 24002 24003 24004 24005'],
  ['24001, 24002\n24003, 24004', '24001 24002 24003 24004'],
  ['1. Ani 24001\n2. Budi 24002', '24001 24002'],
  ['No\tNama\tNIM\tHP\n1\tAni\t024001\t081234567890\n2\tBudi\t024002\t081234567891', '024001 024002'],
  ['Ani,24001,081234567890,ani2005@example.com\nBudi,24002,+6281234567891,budi20051@example.com', '24001 24002'],
  ['Kelas A 2027\nNama;NPM\nAni;H1A.24.001\nBudi;H1A.24.002', 'H1A.24.001 H1A.24.002'],
])('the class list %j gives %s', async (list, expected) => {
  const [sheet] = await readGrid(new TextEncoder().encode(list));
  expect(studentsIn(sheet, proposeColumns(sheet)).join(' ')).toBe(expected);
});
