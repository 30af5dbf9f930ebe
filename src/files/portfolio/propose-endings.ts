/** Whether dates of exit, or lines over sections, tell which policies have ended. A status column makes both needless. */
import { dateIn } from '../grid/dates';
import { statusOfSection } from './statuses';
import { wordsIn } from './headings';
import { columnOf, entryOf } from './layout';
import { knownHeadings } from './listing';
import type { Proposal } from './proposal';
import type { Survey } from './propose-cells';

const EXIT =
  /laps|surrender|terminat|death|died|deceased|\bdod\b|exit|cancel|claim|batal|tebus|klaim|keluar|meninggal|wafat|kematian|berhenti/;
/** A short number is more likely an amount or a code than a spreadsheet's serial date. */
const isDate = (code: string): boolean =>
  !/^\d{1,5}([.,]\d+)?$/.test(code) && (dateIn(code) ?? dateIn(code, 'month-first')) !== undefined;

export function proposeEndings(proposal: Proposal, survey: Survey): void {
  const { given, layout } = proposal;
  if (columnOf(layout, 'status') && !given.exits && given.sections === undefined) return;
  for (const [heading, seen] of survey.codes) {
    const codes = [...seen.codes.keys()].filter(Boolean);
    const said = entryOf(given.exits, heading);
    const dates = codes.filter(isDate);
    const likely =
      EXIT.test(wordsIn(heading)) && 2 * dates.length > codes.length && !knownHeadings(layout).includes(heading);
    if (said === undefined && !likely) continue;
    const answers = [true, false].map((ends) => ({
      code: ends ? ('ended-by-then' as const) : ('leave' as const),
      sets: { exits: { [heading]: ends } },
    }));
    proposal.choose('exit-dates', 'exits', { heading }, dates, answers, Number(said === false), said === undefined);
  }
  const head = survey.notes.find(({ text, rows }) => rows > 0 && (statusOfSection(text) ?? 'in-force') !== 'in-force');
  if (!head) return;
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
