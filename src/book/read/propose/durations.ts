/** How old the policies are, where the file has no dates for that, or has durations beside them. */

import { asWord, found, warning, type Answer } from '../../../files/detect/question';
import { mentions } from '../../../files/detect/words';
import { quantityIn } from '../cells/cells';
import type { Survey } from '../cells/survey';
import { columnOf, DURATIONS, fieldFor, hasTwoAges, roleOf, type Layout } from '../layout/layout';
import { Listing } from '../list/listing';
import { cellsUnder } from '../list/sample';
import { isWrittenDate } from './columns';
import { Proposal } from './proposal';

function askForWholeYears(proposal: Proposal, listing: Listing, heading: string): void {
  const said = mentions(heading, 'completed') ? 'completed' : undefined;
  const isPolicyYear =
    mentions(heading, 'policy') && mentions(heading, 'year') && !mentions(heading, 'duration', 'elapsed');
  const value = said ?? (isPolicyYear ? 'policy-year' : 'exact');
  const finding = {
    ...found(value, said ? 'stated' : 'guess', cellsUnder(listing, listing.sample.slice(0, 3), heading)),
    blind: value === 'exact',
  };
  proposal.setting('durations', { code: 'whole-durations', details: { heading }, finding, options: DURATIONS }, asWord);
}

/** Any column of numbers or dates that nothing uses may be the one. Only a file with none can be of new policies alone. */
function askForStart(proposal: Proposal, listing: Listing): void {
  const { layout } = proposal;
  const columns = listing.top.headings.flatMap((heading): Answer<Layout>[] => {
    const cells = roleOf(layout, heading) ? [] : cellsUnder(listing, listing.sample.slice(0, 50), heading);
    if (cells.length === 0 || !cells.every((cell) => isWrittenDate(cell) || Number.isFinite(quantityIn(cell))))
      return [];
    const isYears = cells.every((cell) => /^(19|20)\d\d$/.test(cell));
    const field = isYears
      ? 'issue_year'
      : cells.every((cell) => (quantityIn(cell) ?? 0) < 2000)
        ? 'duration'
        : 'issue_date';
    return [{ code: 'column', details: { heading, field }, sets: { columns: { [field]: heading } } }];
  });
  const allNew: Answer<Layout> = { code: 'all-new', sets: { every: { duration: 0 } } };
  proposal.questions.push({
    ...warning<Layout>('no-start', 'columns.duration'),
    answers: [...columns, allNew],
    proposed: columns.length > 0 ? -1 : 0,
    blind: true,
  });
  if (columns.length === 0) proposal.set(allNew.sets);
}

export function proposeDurations(proposal: Proposal, listing: Listing, survey: Survey): void {
  const { layout, given } = proposal;
  const start = fieldFor(layout, 'start') ?? (hasTwoAges(layout) ? 'current_age' : undefined);
  if (!start && fieldFor(layout, 'age') && fieldFor(layout, 'benefit')) askForStart(proposal, listing);

  const column = (start === 'duration' || start === 'current_age') && columnOf(layout, start);
  if (column && (column.unit ?? 'years') === 'years' && !survey.hasPartYears)
    askForWholeYears(proposal, listing, column.heading);

  const { heading, differing = 0, example = '' } = survey.spareDurations ?? {};
  if (!start || heading === undefined || differing === 0) return;
  proposal.settle<string | null>({
    code: 'durations-differ',
    key: 'columns.duration',
    details: { heading, rows: differing },
    finding: found(null, 'guess', [example]),
    given: given.columns?.duration === null ? null : undefined,
    options: [null, heading],
    answer: (duration) =>
      duration === null
        ? { code: 'use-dates', sets: { columns: { duration } } }
        : { code: 'use-durations', sets: { columns: { duration, [start]: null } } },
  });
}
