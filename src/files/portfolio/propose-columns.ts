/** Which column holds each field. */
import { yearOf } from '../../engine/portfolio/dates';
import { dateEitherWay, dateIn } from '../grid/dates';
import { refuseFile } from '../refuse';
import { namePremiumKinds } from './codes';
import { isBystander, matchHeading, wordsIn, type Match } from './headings';
import { ALTERNATIVES, columnOf, FIELDS, withHeading, type Field } from './layout';
import { knownHeadings, type Listing } from './listing';
import { productNamed } from './product-names';
import type { Proposal } from './proposal';
import { cellsUnder, median, shareOf } from './sample';
import { namesEnding } from './statuses';

type Candidate = Match & { heading: string; cells: string[] };

const isDate = (code: string): boolean => !/^\d{1,4}([.,]\d+)?$/.test(code) && dateIn(code) !== undefined;

const holdsSexes = (heading: string, cells: string[]): boolean =>
  !isBystander(heading) &&
  ['f,m', 'female,male', 'l,p'].includes([...new Set(cells.map((code) => code.toLowerCase()))].sort().join());

/** A heading's field, corrected by what its cells plainly are. */
function candidateOf(heading: string, cells: string[]): Candidate | undefined {
  const match = matchHeading(heading);
  if ((match?.rank ?? 3) > 2 && namePremiumKinds(cells)) return { field: 'mode', rank: 2, heading, cells };
  if (!match) {
    const field =
      shareOf(cells, (code) => productNamed(code)?.sure) > 0.8 ? 'plan' : holdsSexes(heading, cells) && 'sex';
    return field ? { field, rank: 3, heading, cells } : undefined;
  }
  const { field, rank } = match;
  if (rank > 2 && /\bstatus\b/.test(wordsIn(heading))) return { field: 'status', rank, heading, cells };
  const small = cells.length > 0 && cells.every((code) => /^\d{1,2}$/.test(code));
  if (small && field === 'end_date') return { field: 'end_age', rank: 2, heading, cells };
  if (small && rank > 2 && ALTERNATIVES[3].includes(field)) return { field: 'premium_years', rank, heading, cells };
  if (field === 'plan')
    return {
      field,
      heading,
      cells,
      rank: shareOf(cells, productNamed) > 0.5 ? Math.min(rank, 1) - 1 : Math.min(rank, 1) + 0.5,
    };
  if (field === 'issue_date' && cells.length > 0 && cells.every((code) => /^\d{4}$/.test(code)))
    return { field: 'issue_year', rank: 2, heading, cells };
  if (field.endsWith('_date') && rank > 0 && shareOf(cells, isDate) < 0.3) return undefined;
  if (
    rank > 2 &&
    field !== 'sex' &&
    !['status', 'mode', 'currency'].includes(field) &&
    !field.endsWith('_date') &&
    (shareOf(cells, (code) => /\d/.test(code)) < 0.5 || shareOf(cells, (code) => /\d[-/]\d/.test(code)) > 0.5)
  )
    return undefined;
  return { field, rank, heading, cells };
}

const TITLED_AGES =
  /\b(ages?|usia|umur) (are |is |dihitung )?(as (at|of)|at valuation|per|saat ini)\b|(current|attained) ages?/;

/** A bare "Age" that does not agree with the dates of birth and issue is today's age. */
function isTodaysAge(age: Candidate, birth?: Candidate, issue?: Candidate): boolean {
  const years = (dates?: Candidate): number =>
    median((dates?.cells ?? []).map((code) => yearOf(dateEitherWay(code) ?? NaN)));
  const gaps = age.cells.map(
    (code, row) =>
      Number(code) -
      years(issue && { ...issue, cells: [issue.cells[row]] }) +
      years(birth && { ...birth, cells: [birth.cells[row]] }),
  );
  return age.rank > 0 && shareOf(gaps, (gap) => Math.abs(gap) > 1) > 0.3;
}

/** Words that set a second column against a plainly named one: the current sum insured, or the date when the risk began. */
const RIVAL_WORDS: Partial<Record<Field, RegExp>> = {
  benefit: /current|latest|revised|outstanding|terkini|saat ini|sisa/,
  issue_date: /commence|inception|risk|effective|mulai|efektif/,
};

const contests = (other: Candidate, best: Candidate): boolean =>
  other.field === 'status'
    ? other.cells.some(namesEnding) && !best.cells.some(namesEnding)
    : Boolean(RIVAL_WORDS[other.field]?.test(wordsIn(other.heading))) && other.cells.join() !== best.cells.join();

function chooseAmong(proposal: Proposal, candidates: Candidate[], doubt: boolean): void {
  const [best] = candidates;
  const rivals = candidates.filter(
    (other) =>
      other.field === best.field &&
      (other.rank <= Math.max(best.rank, ['mode', 'status', 'count'].includes(best.field) ? 1 : -9) ||
        contests(other, best)),
  );
  const taking = ({ heading, field }: Candidate): Proposal['layout'] => ({ columns: { [field]: heading } });
  if (best.field === 'id' || (best.rank < 2 && rivals.length < 2 && !doubt)) return proposal.set(taking(best));
  const group = ALTERNATIVES.find((fields) => fields.includes(best.field)) ?? [best.field];
  const others = group
    .filter((field) => field !== best.field && field.endsWith('_date') === best.field.endsWith('_date'))
    .map((field) => ({ ...best, field }));
  const options = [
    ...candidates.slice(0, 5),
    ...others.filter(({ field }) => !['birth_date', 'issue_year'].includes(field)),
  ];
  const answers = options.map((each) => ({
    code: 'column' as const,
    details: { heading: each.heading, field: each.field },
    sets: taking(each),
  }));
  proposal.choose(
    'column',
    `columns.${best.field}`,
    { field: best.field, heading: best.heading },
    best.cells,
    [...answers, { code: 'no-column', sets: { columns: { [best.field]: null } } }],
    0,
    true,
  );
}

export function proposeColumns(proposal: Proposal, listing: Listing, preferDates: boolean): void {
  const { given } = proposal;
  const { top, sample } = listing;
  const absent = knownHeadings(given).find((heading) => !top.headings.includes(heading));
  if (absent !== undefined) refuseFile('noSuchColumn', { heading: absent });
  const headings = top.headings
    .slice(0, top.blocks.apart || undefined)
    .filter((heading) => !knownHeadings(given).includes(heading));
  const all = headings.flatMap(
    (heading) => candidateOf(heading, cellsUnder(listing, sample.slice(0, 300), heading)) ?? [],
  );
  const sure = (field: Field): Candidate | undefined => all.find((each) => each.field === field && each.rank < 2);

  for (const name of FIELDS) {
    const group = ALTERNATIVES.find((fields) => fields.includes(name)) ?? [name];
    if (name !== group[0] || group.some((field) => columnOf(given, field) || given.every?.[field] !== undefined))
      continue;
    const age = name === 'age' ? sure('age') : undefined;
    const titled = age && age.rank > 0 && TITLED_AGES.test(wordsIn(top.title));
    if (titled) all.push({ ...age, field: 'current_age' });
    const today = age && (titled || isTodaysAge(age, sure('birth_date'), sure('issue_date')));
    const order = today
      ? group.toReversed().toSorted((a, b) => Number(b === 'birth_date') - Number(a === 'birth_date'))
      : name === 'issue_date' && !preferDates
        ? ['duration', ...group]
        : group;
    const place = ({ field, rank }: Candidate): number => (rank >= 2 ? 100 : 0) + 10 * order.indexOf(field) + rank;
    const candidates = all
      .filter(({ field }) => group.includes(field) && given.columns?.[field] !== null)
      .sort((a, b) => place(a) - place(b));
    // A bare "Premium" beside a mode may be a year's or an instalment.
    const perPayment =
      name === 'premium' &&
      candidates[0]?.field === 'premium' &&
      candidates[0].rank > 0 &&
      columnOf(proposal.layout, 'mode');
    if (perPayment) candidates.splice(0, 1, { ...candidates[0], field: 'instalment' });
    if (candidates.length > 0) chooseAmong(proposal, candidates, Boolean(today || perPayment));
  }

  // Beside an issue date, and with no term, "Duration" may well be the term.
  const duration = sure('duration');
  if (
    duration &&
    sure('issue_date') &&
    !ALTERNATIVES[1].some(
      (field) => given.columns?.[field] !== undefined || columnOf(proposal.layout, field) || given.every?.[field],
    )
  )
    proposal.choose(
      'unused',
      'columns.term',
      { heading: duration.heading, field: 'term' },
      duration.cells,
      [
        { code: 'leave', sets: { columns: { term: null } } },
        {
          code: 'column',
          details: { heading: duration.heading, field: 'term' },
          sets: withHeading(proposal.layout, duration.heading, 'term'),
        },
      ],
      0,
      true,
    );
}
