/** What else may end a policy, or change part of a file: a column of dates, a line over a section, or later headings. */
import { matchHeading } from '../../../files/detect/field-headings';
import { asWord, found, guessedIf } from '../../../files/detect/question';
import { mentions } from '../../../files/detect/words';
import { isNoDate } from '../cells/cells';
import { statusOfSection } from '../cells/statuses';
import { Survey } from '../cells/survey';
import { columnOf, entryOf, exitHeadings, knownHeadings, LATER_PARTS } from '../layout/layout';
import { isWrittenDate } from './columns';
import { Proposal } from './proposal';

/** No column of dates is passed over unsaid, unless another field already tells the same, or it is plainly of something else. */
function proposeExits(proposal: Proposal, survey: Survey): void {
  const { given, layout } = proposal;
  const hasStatus = columnOf(layout, 'status') !== undefined;
  for (const [heading, seen] of survey.codes) {
    const said = entryOf(given.exits, heading);
    const codes = [...seen.codes.keys()].filter((code) => !isNoDate(code));
    const isNamed = mentions(heading, 'exit', 'death');
    const dates = codes.filter((code) => isWrittenDate(code) || (mentions(heading, 'date') && /^\d{5,6}$/.test(code)));
    const endsEarly = survey.earlyEnds.has(heading);
    const isTold =
      knownHeadings(layout).includes(heading) ||
      (!isNamed &&
        !endsEarly &&
        (mentions(heading, 'elsewhere') || ['stated', 'likely'].includes(matchHeading(heading)?.certainty ?? '')));
    if (said === undefined && (isTold || (!endsEarly && 2 * dates.length <= codes.length))) continue;
    // Most policies have not ended, so a column with gaps is likelier to be of exits than a full one.
    const hasGaps = codes.length < seen.codes.size;
    const isLikely = isNamed || (hasStatus ? hasGaps && mentions(heading, 'term') : hasGaps || endsEarly);
    const isHarmless = isNamed && hasStatus && survey.counts['exit to come'] === 0;
    proposal.settle({
      code: 'exit-dates',
      key: 'exits',
      details: { heading },
      finding: guessedIf(!isHarmless, isLikely, dates),
      given: said,
      options: [true, false],
      answer: (ends) => ({ code: ends ? 'ended-by-then' : 'leave', sets: { exits: { [heading]: ends } } }),
    });
  }
  const rows = survey.counts['exit in force'];
  // A lapse may have been undone, and a claim declined. A death stands, and so does a column that the user named.
  const stands = exitHeadings(proposal.layout).some(
    (heading) => entryOf(given.exits, heading) || mentions(heading, 'death'),
  );
  if (rows > 0)
    proposal.setting(
      'reinstated',
      { code: 'reinstated', details: { rows }, finding: found(!stands, 'guess'), options: [false, true] },
      (reinstated) => asWord(reinstated ? 'in-force' : 'ended'),
    );
}

export function proposeEndings(proposal: Proposal, survey: Survey): void {
  const { given, layout } = proposal;
  proposeExits(proposal, survey);
  const head = survey.sections.find(({ text, rows }) => rows > 0 && statusOfSection(text) !== 'in-force');
  if (head && (!columnOf(layout, 'status') || given.sections !== undefined)) {
    const details = { text: head.text.slice(0, 60), rows: head.rows };
    proposal.setting(
      'sections',
      { code: 'sections', details, finding: found(true, 'guess'), options: [true, false] },
      (sections) => asWord(sections ? 'of-section' : 'leave'),
    );
  }
  if (survey.laterPart)
    proposal.setting(
      'laterParts',
      { code: 'later-part', details: survey.laterPart, finding: found('set-aside', 'guess'), options: LATER_PARTS },
      asWord,
    );
}
