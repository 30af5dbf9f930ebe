/** Which column holds each field. A heading names it, and the cells may veto that or propose another. */
import { yearOf } from '../../../engine/dates';
import { BARE_NUMBER, dateEitherWay } from '../../../files/detect/dates';
import { CERTAINTIES, isBystander, matchesOf, type Match } from '../../../files/detect/field-headings';
import { found } from '../../../files/detect/question';
import { sexIn } from '../../../files/detect/sexes';
import { mentions } from '../../../files/detect/words';
import { folded } from '../../../files/grid/sheet';
import { fieldsGiving, PARTS, recordOf, type Field } from '../../../text/fields';
import type { Concept } from '../../../text/lexicon';
import { quantityIn } from '../cells/cells';
import { namePremiumKinds } from '../cells/codes';
import { productNamed } from '../cells/product-names';
import { namesEnding } from '../cells/statuses';
import { columnOf, fieldFor, roleOf, withHeading, type Layout } from '../layout/layout';
import { Listing } from '../list/listing';
import { cellsUnder, shareOf } from '../list/sample';
import { Proposal } from './proposal';

type Candidate = Match & { heading: string; cells: string[] };

export const isWrittenDate = (code: string): boolean => !BARE_NUMBER.test(code) && dateEitherWay(code) !== undefined;
const allMatch = (cells: string[], pattern: RegExp): boolean =>
  cells.length > 0 && cells.every((code) => pattern.test(code));

/** Whether the cells cannot be of this field. A heading that states it is believed, and its bad rows are set aside. */
function vetoes({ field, certainty }: Match, all: string[]): boolean {
  // A spreadsheet's error says nothing of what its column is for.
  const cells = all.filter((code) => !code.startsWith('#'));
  const { cell, gives } = recordOf(field);
  if ((gives === 'premiumYears' || (gives === 'premium' && certainty === 'guess')) && allMatch(cells, /^0+([.,]0+)?$/))
    return true;
  if (
    gives === 'premiumYears' &&
    cell !== 'date' &&
    shareOf(cells, (code) => (quantityIn(code) ?? 0) > 2000 || /^\D*\d+([.,]\d{3}){2}/.test(code)) > 0.5
  )
    return true;
  // A period such as 202511 is a month of account.
  if (cell === 'span' && allMatch(cells, /^(19|20)\d\d[-/]?(0\d|1[0-2])$/)) return true;
  if (certainty === 'stated' || cell === 'text' || cells.length === 0) return false;
  if (cell === 'date') return shareOf(cells, (code) => isWrittenDate(code) || /^\d{5,6}$/.test(code)) < 0.3;
  const dated = shareOf(cells, (code) => /\d[-/]\d/.test(code)) > 0.5;
  return dated || (cell !== 'code' && shareOf(cells, (code) => /\d/.test(code)) < (certainty === 'guess' ? 0.5 : 0.01));
}

/** What the cells alone suggest. */
function fieldOfCells(heading: string, cells: string[]): Field | undefined {
  if (namePremiumKinds(cells)) return 'mode';
  if (shareOf(cells, (code) => productNamed(code)?.sure) > 0.8) return 'plan';
  const codes = [...new Set(cells.map((code) => code.toLowerCase()))].sort().join();
  const isSexes = ['f,m', 'l,p'].includes(codes) || (cells.length > 0 && cells.every(sexIn));
  return isSexes && !isBystander(heading) ? 'sex' : undefined;
}

function candidateOf(heading: string, cells: string[]): Candidate | undefined {
  const guess = (field: Field): Candidate => ({ field, certainty: 'guess', heading, cells });
  const [named] = matchesOf(heading);
  if (named?.field === 'end_date' && allMatch(cells, /^\d{1,3}$/)) return guess('end_age');
  if ((named?.field === 'issue_date' || named?.field === 'duration') && allMatch(cells, /^(19|20)\d\d$/))
    return guess('issue_year');
  if (named?.partial && recordOf(named.field).gives === 'premium' && allMatch(cells, /^[1-9]\d?$/))
    return guess('premium_years');
  // An age on a stated day, such as "Age at 31/12/2025", is no issue age.
  if (named?.field === 'age' && named.certainty !== 'stated' && /(19|20)\d\d|\d[-/.]\d+[-/.]\d/.test(heading))
    return guess('current_age');
  const [match, ofCells] = [matchesOf(heading).find((each) => !vetoes(each, cells)), fieldOfCells(heading, cells)];
  if (ofCells && (!match || match.partial)) return guess(ofCells);
  if (match?.field !== 'plan') return match && { ...match, heading, cells };
  // Of a product's code and its kind, the column that names the plans serves best.
  return {
    field: 'plan',
    certainty: shareOf(cells, productNamed) > 0.5 && !match.partial ? 'stated' : 'likely',
    heading,
    cells,
  };
}

const TITLED_AGES =
  /\b(ages?|usia|umur) (are |is |dihitung )?(as (at|of)|at valuation|per|saat ini)\b|(current|attained) ages?/;

/** A bare "Age" is today's if the title says so, or if it does not agree with the dates of birth and issue. */
function isTodaysAge(age: Candidate, title: string, birth?: Candidate, issue?: Candidate): boolean {
  const yearAt = (row: number, dates?: Candidate): number => yearOf(dateEitherWay(dates?.cells[row]) ?? NaN);
  const gaps = age.cells.map((code, row) => Number(code) - yearAt(row, issue) + yearAt(row, birth));
  return TITLED_AGES.test(folded(title)) || shareOf(gaps, (gap) => Math.abs(gap) > 1) > 0.3;
}

/** Whether a second column, though less plainly named, may be the one meant: the current sum insured, or the date when the risk began. */
function contests(other: Candidate, best: Candidate): boolean {
  if (other.field !== best.field || other.cells.join() === best.cells.join()) return false;
  if (other.field === 'status' && other.cells.some(namesEnding) && !best.cells.some(namesEnding)) return true;
  const isAsSure =
    other.certainty === best.certainty ||
    (other.certainty === 'likely' && ['mode', 'status', 'count'].includes(best.field));
  const words: Partial<Record<Field, Concept[]>> = { benefit: ['current', 'remaining'], issue_date: ['issue'] };
  return isAsSure || mentions(other.heading, ...(words[other.field] ?? []));
}

/** The first of the `candidates` is proposed. The same column as another field of its part is an answer too. */
function chooseAmong(proposal: Proposal, candidates: Candidate[]): void {
  const [best] = candidates;
  const { field, heading, cells } = best;
  const doubt =
    field !== 'id' && (best.certainty === 'guess' || candidates.slice(1).some((other) => contests(other, best)));
  if (!doubt) return proposal.set({ columns: { [field]: heading } });
  const siblings = fieldsGiving(recordOf(field).gives).filter(
    (each) => each !== field && (recordOf(each).cell === 'date') === (recordOf(field).cell === 'date'),
  );
  proposal.settle<Candidate | null>({
    code: 'column',
    key: `columns.${field}`,
    details: { field, heading },
    // A rate or a second life would change released totals, so it is only offered.
    finding: found(
      ['interest_rate', 'extra_mortality'].includes(field) || recordOf(field).gives === 'secondAge' ? null : best,
      'guess',
      cells,
    ),
    options: [...candidates.slice(0, 5), ...siblings.map((each) => ({ ...best, field: each })), null],
    answer: (option) =>
      option
        ? {
            code: 'column',
            details: { heading: option.heading, field: option.field },
            sets: { columns: { [option.field]: option.heading } },
          }
        : { code: 'no-column', sets: { columns: { [field]: null } } },
  });
}

/** Offers a column that nothing uses as one of some fields. */
export function offerColumn(
  proposal: Proposal,
  heading: string,
  fields: Field[],
  evidence: string[],
  proposed: Field | null = null,
): void {
  const { layout } = proposal;
  const leave: Layout = { columns: Object.fromEntries(fields.map((field) => [field, null])) };
  proposal.settle<Field | null>({
    code: 'unused',
    key: `columns.${fields[0]}`,
    details: { heading, field: fields[0] },
    finding: found(proposed, 'guess', evidence),
    options: [null, ...fields],
    answer: (field) =>
      field
        ? { code: 'column', details: { heading, field }, sets: withHeading(layout, heading, field) }
        : { code: 'leave', sets: leave },
  });
}

export function proposeColumns(proposal: Proposal, listing: Listing, preferDates: boolean): void {
  const { given } = proposal;
  const { top, sample } = listing;
  const free = top.headings.slice(0, top.blocks.apart || undefined).filter((heading) => !roleOf(given, heading));
  const cellsOf = (heading: string): string[] => cellsUnder(listing, sample.slice(0, 300), heading);
  const candidates = free
    .flatMap((heading) => candidateOf(heading, cellsOf(heading)) ?? [])
    .filter(({ field }) => given.columns?.[field] !== null);
  const sure = (field: Field): Candidate | undefined =>
    candidates.find((each) => each.field === field && each.certainty !== 'guess');

  const bareAge = candidates.find(({ field, certainty }) => field === 'age' && certainty === 'likely');
  const isToday = bareAge && isTodaysAge(bareAge, top.title, sure('birth_date'), sure('issue_date'));
  if (isToday) Object.assign(bareAge, { field: 'current_age', certainty: 'guess' });

  for (const part of PARTS.filter((each) => !fieldFor(given, each))) {
    const order = part === 'start' && !preferDates ? ['duration', ...fieldsGiving(part)] : fieldsGiving(part);
    const place = ({ field, certainty, heading }: Candidate): number =>
      (certainty === 'guess' ? 100 : 0) +
      10 * order.indexOf(field) +
      CERTAINTIES.indexOf(certainty) -
      (field === 'status' && mentions(heading, 'current') ? 0.5 : 0);
    const ranked = candidates.filter(({ field }) => recordOf(field).gives === part).sort((a, b) => place(a) - place(b));
    // A bare "Premium" beside a mode may be a year's or an instalment.
    if (
      ranked[0]?.field === 'premium' &&
      ranked[0].certainty !== 'stated' &&
      fieldFor(proposal.layout, 'mode') &&
      !mentions(ranked[0].heading, 'year')
    )
      ranked[0] = { ...ranked[0], field: 'instalment', certainty: 'guess' };
    if (ranked.length > 0 && (part !== 'secondSex' || fieldFor(proposal.layout, 'secondAge')))
      chooseAmong(proposal, ranked);
  }

  // Beside an issue date, and with no term, "Duration" may well be the term.
  const duration = sure('duration');
  if (duration && sure('issue_date') && !fieldFor(proposal.layout, 'term') && given.columns?.term === undefined)
    offerColumn(proposal, duration.heading, ['term'], duration.cells);
  if (fieldFor(proposal.layout, 'start') || !fieldFor(proposal.layout, 'age')) return;
  // With nothing named as the start, a second age or a full column of dates may give it.
  const unused = free.filter((heading) => !roleOf(proposal.layout, heading));
  const later = candidates.find(
    ({ field, heading }) => (field === 'age' || field === 'current_age') && unused.includes(heading),
  );
  const dates = unused.find(
    (heading) => !mentions(heading, 'exit', 'death', 'birth', 'end') && shareOf(cellsOf(heading), isWrittenDate) > 0.9,
  );
  if (later && columnOf(proposal.layout, 'age') && given.columns?.current_age === undefined)
    offerColumn(proposal, later.heading, ['current_age'], later.cells, 'current_age');
  else if (dates && given.columns?.issue_date === undefined)
    offerColumn(proposal, dates, ['issue_date'], cellsOf(dates), 'issue_date');
}
