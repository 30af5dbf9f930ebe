/** Whether dates of exit, or lines over sections, tell which policies have ended. A status column makes both needless, unless a date contradicts it. */
import type { Day } from '../../engine/portfolio/dates';
import { dateEitherWay } from '../grid/dates';
import { folded } from '../grid/sheet';
import { codeOf } from './cells';
import { wordsIn } from './headings';
import { columnOf, entryOf } from './layout';
import { knownHeadings, type Listing } from './listing';
import type { Proposal } from './proposal';
import type { Survey } from './survey';
import { guessStatus, statusOfSection } from './statuses';

const EXIT =
  /laps|surrender|terminat|death|died|deceased|\bdod\b|exit|canc|canx|claim|batal|tebus|klaim|keluar|meninggal|wafat|kematian|berhenti/;
/** A short number is more likely an amount or a code than a spreadsheet's serial date. */
const isDate = (code: string): boolean => !/^\d{1,5}([.,]\d+)?$/.test(code) && dateEitherWay(code) !== undefined;

/** A lapse may have been undone, and a claim declined. */
const FOR_GOOD = /death|died|deceased|\bdod\b|meninggal|wafat|kematian/;

/** Whether a row whose status is in force has a date under this heading that has passed. */
function contradicts({ top: { headings }, sample }: Listing, status: string, heading: string, today: Day): boolean {
  return sample.some((row) => {
    const code = codeOf(row[headings.indexOf(heading)]);
    const day = isDate(code) ? (dateEitherWay(code) ?? 0) : 0;
    const { meaning } = guessStatus(folded(codeOf(row[headings.indexOf(status)])));
    return day >= 19_010_000 && day <= today && meaning !== 'ended';
  });
}

export function proposeEndings(proposal: Proposal, survey: Survey, listing: Listing, today: Day): void {
  const { given, layout } = proposal;
  const status = columnOf(layout, 'status')?.heading;
  for (const [heading, seen] of survey.codes) {
    const codes = [...seen.codes.keys()].filter(Boolean);
    const said = entryOf(given.exits, heading);
    const dates = codes.filter(isDate);
    const likely =
      EXIT.test(wordsIn(heading)) &&
      2 * dates.length > codes.length &&
      !knownHeadings(layout).includes(heading) &&
      (status === undefined || contradicts(listing, status, heading, today));
    if (said === undefined && !likely) continue;
    const answers = [true, false].map((ends) => ({
      code: ends ? ('ended-by-then' as const) : ('leave' as const),
      sets: { exits: { [heading]: ends } },
    }));
    const ends = said ?? (status === undefined || FOR_GOOD.test(wordsIn(heading)));
    proposal.choose('exit-dates', 'exits', { heading }, dates, answers, Number(!ends), said === undefined);
  }
  const head = survey.notes.find(({ text, rows }) => rows > 0 && (statusOfSection(text) ?? 'in-force') !== 'in-force');
  if (!head || (status !== undefined && given.sections === undefined)) return;
  const answers = [true, false].map((sections) => ({
    code: sections ? ('of-section' as const) : ('leave' as const),
    sets: { sections },
  }));
  proposal.choose(
    'sections',
    'sections',
    { text: head.text.slice(0, 60), rows: head.rows },
    [],
    answers,
    Number(given.sections === false),
    given.sections === undefined,
  );
}
