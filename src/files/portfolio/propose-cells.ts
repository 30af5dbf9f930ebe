/** What the cells mean: codes, products, currencies and number styles. These rest on whole columns. */
import type { Day } from '../../engine/portfolio/dates';
import { PLAN_IDS } from '../../engine/scenario';
import type { Dictionary } from './dictionary';
import { meaningOf, namesCurrency, namesMode } from './codes';
import { isBystander, matchHeading, wordsIn } from './headings';
import { ALTERNATIVES, AMOUNT_FIELDS, columnOf, entryOf, MEANINGS, type Field } from './layout';
import { knownHeadings } from './listing';
import { productNamed } from './product-names';
import type { Proposal } from './proposal';
import { proposeDates } from './propose-dates';
import { namesStatus } from './statuses';
import { codesOf, type Survey } from './survey';

/** Past this many codes, a column holds something else. Its other rows are set aside. */
const MOST_CODES = 40;
const MOST_ASKED_PRODUCTS = 300;

function proposeCodes(proposal: Proposal, survey: Survey): void {
  for (const field of ['sex', 'status', 'mode'] as const) {
    const codes = codesOf(proposal, survey, field)
      .slice(0, MOST_CODES)
      .filter(([code]) => code !== '' || field === 'status');
    const heading = columnOf(proposal.layout, field)?.heading ?? '';
    for (const [code, rows] of codes) {
      const given = entryOf<string | number>(proposal.given.values?.[field], code);
      const { meaning, sure } = meaningOf(
        field,
        code,
        codes.map(([each]) => each),
        heading,
      );
      const answers = MEANINGS[field].map((each) => ({
        code: typeof each === 'number' ? (`every${each}` as const) : each,
        sets: { values: { [field]: { [code]: each } } },
      }));
      const proposed = MEANINGS[field].findIndex((each) => each === (given ?? meaning));
      proposal.choose(
        code === '' ? 'blank-code' : 'code',
        `values.${field}`,
        { heading, text: code, rows },
        [],
        [...answers, ...(proposed < 0 ? [{ code: 'set-aside' as const, sets: {} }] : [])],
        proposed < 0 ? answers.length : proposed,
        given === undefined && !sure,
      );
    }
  }
}

function proposeProducts(proposal: Proposal, survey: Survey): void {
  const { given, layout } = proposal;
  if (!columnOf(layout, 'plan')) {
    const hasTerm = ALTERNATIVES[1].some((field) => columnOf(layout, field) || layout.every?.[field]);
    const plans = [...new Set([...PLAN_IDS, given.every?.plan ?? 'term'])];
    const answers = plans.map((plan) => ({ code: 'product' as const, details: { plan }, sets: { every: { plan } } }));
    proposal.choose(
      'no-plan',
      'every.plan',
      {},
      [],
      answers,
      plans.indexOf(given.every?.plan ?? (hasTerm ? 'term' : 'whole-life')),
      given.every?.plan === undefined,
    );
  }
  const codes = codesOf(proposal, survey, 'plan').filter(([code]) => code !== '');
  const known = codes.some(([code]) => productNamed(code) || entryOf(given.products, code) !== undefined);
  for (const [index, [code, rows]] of codes.entries()) {
    const [stated, named] = [entryOf(given.products, code), productNamed(code)];
    const own =
      stated === null
        ? undefined
        : stated?.policy?.plan
          ? stated
          : named && { ...stated, policy: { ...named.policy, ...stated?.policy } };
    if (!own && index >= MOST_ASKED_PRODUCTS) continue;
    const sets = (product: typeof stated): Proposal['layout'] => ({ products: { [code]: product ?? null } });
    const plain = PLAN_IDS.filter((plan) => JSON.stringify({ policy: { plan } }) !== JSON.stringify(own));
    const answers = [...(own ? [own] : []), ...plain.map((plan) => ({ policy: { plan } }))].map((product) => ({
      code: 'product' as const,
      details: { product: JSON.stringify(product) },
      sets: sets(product),
    }));
    const open = stated !== null && !stated?.policy?.plan && !named?.sure;
    proposal.choose(
      'product',
      'products',
      { text: code, rows },
      [],
      [...answers, { code: 'set-aside', sets: sets(null) }],
      own ? 0 : known ? answers.length : -1,
      open,
    );
  }
}

function proposeCurrencies(proposal: Proposal, survey: Survey): void {
  const { currencies: given = {} } = proposal.given;
  const signs = survey.amounts.get(columnOf(proposal.layout, 'benefit')?.heading ?? '')?.signs ?? [];
  const listed = codesOf(proposal, survey, 'currency').slice(0, MOST_CODES);
  const codes = listed.length > 0 ? listed : [...signs].sort((a, b) => b[1] - a[1]);
  if (codes.length === 0) return;
  const home = Object.values(given).includes(1)
    ? undefined
    : (codes.find(([code]) => /^(idr|rp)/i.test(code)) ?? codes[0])[0];
  for (const [code, rows] of codes) {
    const carried = entryOf(given, code) === undefined ? entryOf(proposal.offered.currencies, code) : undefined;
    const rate = entryOf(given, code) ?? carried ?? (code === home || code === '' ? 1 : undefined);
    const answers =
      rate === undefined ? [] : [{ code: 'rate' as const, details: { rate }, sets: { currencies: { [code]: rate } } }];
    const open = rate === undefined || (carried ?? 1) !== 1 || (code === '' && code !== home && !entryOf(given, code));
    if (codes.length > 1 || rate !== 1)
      proposal.choose('currency', 'currencies', { text: code, rows }, [], answers, answers.length - 1, open);
    else proposal.set(answers[0].sets);
  }
}

function proposeStyles(proposal: Proposal, survey: Survey): void {
  for (const field of [...AMOUNT_FIELDS, 'count'] as const) {
    const column = columnOf(proposal.layout, field);
    const styles = column && survey.amounts.get(column.heading)?.styles;
    if (!styles) continue;
    const { heading, times = 1 } = column;
    const example = styles.eitherWithDigits ?? styles.either;
    if (example) {
      const [used, other] = example.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
      const answers = ([other, used] as const).map((decimal) => ({
        code: decimal === used ? ('decimals' as const) : ('thousands' as const),
        sets: { columns: { [field]: { heading, decimal } } },
      }));
      const shown = styles[used] !== undefined && styles[other] === undefined;
      const sure =
        styles[used] === undefined &&
        (styles[other] !== undefined || (times === 1 && (!styles.eitherWithDigits || used === ',')));
      proposal.choose(
        'number-style',
        `columns.${field}.decimal`,
        { heading, text: example, mark: used },
        [example, ...[styles[used] ?? []].flat()],
        answers,
        Number(column.decimal ? column.decimal === used : shown),
        !column.decimal && !sure,
      );
    }
    if (styles.m) {
      const answers = (['million', 'miliar'] as const).map((m) => ({
        code: m,
        sets: { columns: { [field]: { heading, m } } },
      }));
      proposal.choose(
        'm',
        `columns.${field}.m`,
        { heading, text: styles.m },
        [],
        answers,
        Number(column.m ? column.m === 'miliar' : styles.indonesian !== undefined),
        !column.m && !styles.indonesian,
      );
    }
  }
}

/** The fields that an unused column may hold, by its heading or by its cells. */
function looksLike(heading: string, { codes: counted, full }: Dictionary): Field[] {
  const codes = [...counted.keys()].filter(Boolean);
  if (codes.length === 0) return [];
  if (
    /laps|surrender|terminat|death date|date of death|deceased|exit|cancel|batal|tebus|klaim|keluar|meninggal/.test(
      wordsIn(heading),
    )
  )
    return ['status'];
  if (!full && codes.some(namesStatus)) return ['status'];
  if (!full && codes.length > 1 && codes.every(namesCurrency)) return ['currency'];
  if (!full && codes.every(namesMode)) return ['mode'];
  if (isBystander(heading) || (matchHeading(heading)?.rank ?? 3) < 2) return [];
  if (codes.every((code) => /^\d{1,3}$/.test(code)))
    return codes.every((code) => Number(code) <= 1) ? (codes.length > 1 ? ['status'] : []) : ['premium_years', 'count'];
  return !full && codes.length > 1 && codes.length < 8 && codes.every((code) => code.length <= 2)
    ? ['status', 'mode']
    : [];
}

function proposeUnused(proposal: Proposal, survey: Survey): void {
  const [used, before] = [knownHeadings(proposal.layout), proposal.layout];
  for (const [heading, seen] of survey.codes) {
    const fields =
      used.includes(heading) || entryOf(before.exits, heading) !== undefined
        ? []
        : looksLike(heading, seen).filter(
            (field) =>
              before.columns?.[field] === undefined &&
              before.every?.[field] === undefined &&
              !ALTERNATIVES.find((group) => group.includes(field))?.some((other) => columnOf(before, other)),
          );
    if (fields.length === 0 || / \(#\d+\)$/.test(heading)) continue;
    const answers = fields.map((field) => ({
      code: 'column' as const,
      details: { heading, field },
      sets: { columns: { [field]: heading } },
    }));
    const leave = {
      code: 'leave' as const,
      sets: { columns: Object.fromEntries(fields.map((field) => [field, null])) },
    };
    proposal.choose(
      'unused',
      `columns.${fields[0]}`,
      { heading, field: fields[0] },
      [...seen.codes.keys()].filter(Boolean),
      [leave, ...answers],
      0,
      true,
    );
  }
}

export function proposeCells(proposal: Proposal, survey: Survey, today: Day): void {
  proposeUnused(proposal, survey);
  proposeStyles(proposal, survey);
  proposeDates(proposal, survey, today);
  proposeCodes(proposal, survey);
  proposeCurrencies(proposal, survey);
  proposeProducts(proposal, survey);
}
