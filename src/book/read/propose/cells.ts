/** What the codes mean: sexes, statuses, modes, causes, products and currencies. These rest on whole columns. */
import { PLAN_IDS, type Product } from '../../../engine/scenario';
import { namesCurrency } from '../../../files/detect/cell-words';
import { isBystander, matchHeading } from '../../../files/detect/field-headings';
import { found, type Answer } from '../../../files/detect/question';
import { mentions } from '../../../files/detect/words';
import { fieldsOfKind, recordOf, type Field } from '../../../text/fields';
import { meaningOf, namesMode, type Meaning } from '../cells/codes';
import { Dictionary } from '../cells/dictionary';
import { productNamed } from '../cells/product-names';
import { areStatuses, namesStatus } from '../cells/statuses';
import { codesOf, Survey } from '../cells/survey';
import {
  codedAs,
  columnOf,
  entryOf,
  exitHeadings,
  fieldFor,
  MEANINGS,
  roleOf,
  ruleHeadings,
  type Coded,
  type Layout,
} from '../layout/layout';
import { offerColumn } from './columns';
import { Proposal } from './proposal';

/** Past this many codes, a column holds something else. Its other rows are set aside. */
const MOST_CODES = 40;
const MOST_ASKED_PRODUCTS = 300;

function proposeCodes(proposal: Proposal, survey: Survey, field: Field, coded: Coded): void {
  const { layout, given } = proposal;
  const heading = columnOf(layout, field)?.heading ?? '';
  // In a column that the status shares, only the codes of ended policies have a cause.
  const isLive = (code: string): boolean =>
    heading === columnOf(layout, 'status')?.heading && entryOf(layout.values?.status, code) !== 'ended';
  const codes = codesOf(proposal, survey, field).slice(0, MOST_CODES);
  for (const [code, rows] of codes) {
    const isKnown = field === 'second_sex' && entryOf(layout.values?.sex, code) !== undefined;
    if ((code === '' && field !== 'status') || (field === 'exit_cause' && isLive(code)) || isKnown) continue;
    const { meaning, sure } = meaningOf(
      coded,
      code,
      codes.map(([each]) => each),
      heading,
    );
    proposal.settle<Meaning | null>({
      code: code === '' ? 'blank-code' : 'code',
      key: `values.${coded}`,
      details: { heading, text: code, rows, context: field === 'exit_cause' ? 'cause' : '' },
      finding: { value: meaning, certainty: sure ? 'likely' : 'guess' },
      given: entryOf<Meaning | null>(given.values?.[coded], code),
      options: meaning === undefined ? [...MEANINGS[coded], null] : MEANINGS[coded],
      answer: (each) => ({
        code: each === null ? 'set-aside' : typeof each === 'number' ? `every${each}` : each,
        sets: { values: { [coded]: { [code]: each } } },
      }),
    });
  }
}

const PLAIN_PRODUCTS: Product[] = PLAN_IDS.map((plan) => ({ policy: { plan } }));

function proposeProducts(proposal: Proposal, survey: Survey): void {
  const { products: given } = proposal.given;
  const codes = codesOf(proposal, survey, 'plan').filter(([code]) => code !== '');
  const anyKnown = codes.some(([code]) => productNamed(code) || entryOf(given, code) !== undefined);
  for (const [index, [code, rows]] of codes.entries()) {
    const [stated, named] = [entryOf(given, code), productNamed(code)];
    const said = stated === null || stated?.policy?.plan ? stated : undefined;
    const own = said === undefined ? named && { ...stated, policy: { ...named.policy, ...stated?.policy } } : said;
    if (!own && index >= MOST_ASKED_PRODUCTS) continue;
    proposal.settle<Product | null>({
      code: 'product',
      key: 'products',
      details: { text: code, rows },
      finding: { value: own ?? (anyKnown ? null : undefined), certainty: named?.sure ? 'stated' : 'guess' },
      given: said,
      options: [
        ...(own ? [own] : []),
        ...PLAIN_PRODUCTS.filter((plain) => JSON.stringify(plain) !== JSON.stringify(own)),
        null,
      ],
      answer: (product) => ({
        code: product ? 'product' : 'set-aside',
        details: { product: JSON.stringify(product) },
        sets: { products: { [code]: product } },
      }),
    });
  }
}

function proposeCurrencies(proposal: Proposal, survey: Survey): void {
  const { currencies: given = {} } = proposal.given;
  const signs = survey.amounts.get(columnOf(proposal.layout, 'benefit')?.heading ?? '')?.signs ?? [];
  const listed = codesOf(proposal, survey, 'currency').slice(0, MOST_CODES);
  const codes = listed.length > 0 ? listed : [...signs].sort((a, b) => b[1] - a[1]);
  const hasHome = Object.values({ ...proposal.offered.currencies, ...given }).includes(1);
  const home = hasHome ? undefined : (codes.find(([code]) => /^(idr|rp)/i.test(code)) ?? codes.at(0))?.[0];
  for (const [code, rows] of codes) {
    const carried = entryOf(proposal.offered.currencies, code);
    const value = carried ?? (code === home || code === '' ? 1 : undefined);
    const answer = (rate: number): Answer<Layout> => ({
      code: 'rate',
      details: { rate },
      sets: { currencies: { [code]: rate } },
    });
    const finding = { value, certainty: code === home || carried === 1 ? ('likely' as const) : ('guess' as const) };
    if (codes.length === 1 && (entryOf(given, code) ?? value) === 1) proposal.set(answer(1).sets);
    else
      proposal.settle({
        code: 'currency',
        key: 'currencies',
        details: { text: code, rows, context: carried && carried !== 1 ? 'carried' : '' },
        finding,
        given: entryOf(given, code),
        options: [],
        answer,
      });
  }
  if (columnOf(proposal.layout, 'booked') && codes.length > 1)
    proposal.columnSetting(
      'booked',
      'ownCurrency',
      { code: 'booked-currency', finding: found(false, 'guess'), options: [false, true] },
      (own) => ({ code: own ? 'row-currency' : 'totals-currency' }),
    );
}

/** The fields that an unused column may hold, by its heading or by its cells. */
function looksLike(heading: string, { codes: counted, full }: Dictionary): Field[] {
  const codes = [...counted.keys()].filter(Boolean);
  if (codes.length === 0) return [];
  if (mentions(heading, 'exit', 'death') || (!full && codes.some(namesStatus))) return ['status'];
  if (!full && codes.length > 1 && codes.every(namesCurrency)) return ['currency'];
  if (!full && codes.every(namesMode)) return ['mode'];
  const named = matchHeading(heading);
  if (isBystander(heading) || (named && !named.partial)) return [];
  if (codes.every((code) => /^[01]$/.test(code))) return codes.length > 1 ? ['status'] : [];
  if (codes.every((code) => /^\d{1,3}$/.test(code))) return ['premium_years', 'count'];
  return !full && codes.length > 1 && codes.length < 8 && codes.every((code) => code.length <= 2)
    ? ['status', 'mode']
    : [];
}

function proposeUnused(proposal: Proposal, survey: Survey): void {
  const { layout } = proposal;
  const isFree = (field: Field): boolean =>
    layout.columns?.[field] === undefined && !fieldFor(layout, recordOf(field).gives);
  for (const [heading, seen] of survey.codes) {
    const isUsed =
      roleOf(layout, heading) || entryOf(layout.exits, heading) !== undefined || ruleHeadings(layout).includes(heading);
    const fields = isUsed || / \(#\d+\)$/.test(heading) ? [] : looksLike(heading, seen).filter(isFree);
    const codes = [...seen.codes.keys()].filter(Boolean);
    const isStatus = fields[0] === 'status' && areStatuses(heading, codes);
    const proposed = isStatus || fields[0] === 'currency' ? fields[0] : null;
    if (fields.length > 0) offerColumn(proposal, heading, fields, codes, proposed);
  }
}

/** With no status and no date of exit, a cause of exit is all that shows which policies have ended. */
function proposeStatusFromCause(proposal: Proposal, survey: Survey): void {
  const { layout } = proposal;
  const heading = columnOf(layout, 'exit_cause')?.heading;
  if (heading === undefined || layout.columns?.status !== undefined || fieldFor(layout, 'status')) return;
  const codes = codesOf(proposal, survey, 'exit_cause').flatMap(([code]) => code || []);
  if (codes.length === 0 || exitHeadings(layout).length > 0) return;
  proposal.settle<string | null>({
    code: 'unused',
    key: 'columns.status',
    details: { heading, field: 'status' },
    finding: found(heading, 'guess', codes),
    options: [null, heading],
    answer: (status) => ({
      code: status ? 'column' : 'leave',
      details: { heading, field: 'status' },
      sets: { columns: { status } },
    }),
  });
}

/** A status such as "Death claim" gives the cause of an exit too. A cause changes no reserve, so a doubtful one is not asked about. */
function proposeCauseFromStatus(proposal: Proposal): void {
  const { layout } = proposal;
  const heading = columnOf(layout, 'status')?.heading;
  if (heading === undefined || layout.columns?.exit_cause !== undefined) return;
  const ended = Object.keys(layout.values?.status ?? {}).filter((code) => layout.values?.status?.[code] === 'ended');
  if (ended.length === 0 || !ended.every((code) => meaningOf('exit_cause', code, ended, heading).sure)) return;
  proposal.set({ columns: { exit_cause: heading } });
}

export function proposeCells(proposal: Proposal, survey: Survey): void {
  proposeUnused(proposal, survey);
  proposeStatusFromCause(proposal, survey);
  for (const field of fieldsOfKind('code')) {
    const coded = codedAs(field);
    if (field === 'exit_cause') proposeCauseFromStatus(proposal);
    if (coded) proposeCodes(proposal, survey, field, coded);
  }
  proposeCurrencies(proposal, survey);
  proposeProducts(proposal, survey);
}
