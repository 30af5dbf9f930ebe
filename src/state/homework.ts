/** The instructor's homework sets. Load it lazily. */
import { attempt } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import type { MethodId } from '../engine/valuation';
import { proposeColumns, studentsIn } from '../homework/class-list';
import { releasedBasisOf, type PracticeSet } from '../homework/released';
import {
  basisFrom,
  MOST_QUESTIONS,
  MOST_STUDENTS,
  newQuestion,
  newSet,
  parseSet,
  printOf,
  releasedSet,
  type HomeworkSet,
} from '../homework/set';
import { variantFor } from '../homework/variant';
import { phrasebook } from '../text/phrases';
import type { WorkedFigure } from '../working/figures';
import type { Step } from '../working/step';
import type { WorkingSource } from './document';
import { createKeptWorks } from './kept-works';
import { tell } from './messages';
import { currentCause, currentModel } from './model';
import { openFigure } from './open-figure';
import { goTo } from './places';
import { currentDocument } from './store';

const text = phrasebook({
  asked: ['It is question {{number}} of your homework.', 'Besaran ini menjadi soal {{number}} pada tugas Anda.'],
  newBasis: [
    'The homework now rests on this policy, which has that figure.',
    'Tugas kini memakai polis ini, yang memiliki besaran tersebut.',
  ],
  full: ['A homework has at most {{most}} questions.', 'Satu tugas memuat paling banyak {{most}} soal.'],
  open: ['Open the homework', 'Buka tugas'],
});

export const homeworkSets = createKeptWorks('homework-sets', parseSet);

/** A set of the first release keeps its draws only while they are the same. */
export function editSet(change: Partial<HomeworkSet>): void {
  const { open } = homeworkSets.work.inputs();
  const areSame = open?.released && printOf({ ...open, ...change }) === printOf(open);
  homeworkSets.edit(areSame ? change : { ...change, released: undefined });
}

/** The explorer's policy in place of the set's. Another plan brings its own ranges. */
export function basisChange({ basis }: HomeworkSet, scenario: Scenario): Partial<HomeworkSet> {
  const { plans, draws } = newSet('', scenario);
  return {
    basis: basisFrom(scenario),
    ...((basis.policy.plan !== scenario.policy.plan || basis.policy.benefit !== scenario.policy.benefit) && {
      plans,
      draws,
    }),
  };
}

/** A premium is asked for as P, α or β, whichever year it was opened in. */
function generalised(figure: WorkedFigure, { name, details }: Step): WorkedFigure {
  const series =
    name === 'netPremium' ? 'net-level' : name === 'grossPremium' ? 'gross' : (details?.method as MethodId | undefined);
  const isPremium = ['netPremium', 'grossPremium', 'alpha', 'beta'].includes(name) && figure.source !== 'cash';
  const own = name === 'alpha' || name === 'beta' ? (figure.series ?? series) : series;
  return isPremium ? { source: 'policy', of: 'premium', series: own, year: Number(name === 'beta') } : figure;
}

/** Makes the figure whose working is open a question. */
export function askThis(source: WorkingSource, step: Step): void {
  const [model, { view }] = [currentModel(), currentDocument()];
  const opened = model && openFigure(model, view, source);
  if (!opened || currentCause()) return;
  const { open } = homeworkSets.work.inputs();
  const question = newQuestion(generalised(opened, step));
  const set = open ?? newSet('', model.scenario, []);
  if (set.questions.length >= MOST_QUESTIONS)
    return tell({ topic: 'asked', kind: 'error', text: text.later('full', { most: MOST_QUESTIONS }) });
  const questions = [...set.questions, question];
  const hasFigure = attempt(() => variantFor({ ...set, released: undefined, questions: [question] }, '')).ok;
  if (!open) homeworkSets.open(set);
  editSet({ questions, ...(!hasFigure && basisChange(set, model.scenario)) });
  tell({
    topic: 'asked',
    kind: 'note',
    text: text.later('asked', { number: questions.length }),
    details: hasFigure || !open ? [] : [text.later('newBasis')],
    action: { label: text.later('open'), run: () => goTo({ place: 'teaching', page: 'homework' }) },
  });
}

/** A set that the first release held in a link or a tab's history joins the others, once. */
export function adoptReleased(basis: Scenario, released: PracticeSet, classList = ''): void {
  const set = releasedSet(releasedBasisOf(basis), released);
  const sheet = { name: '', rows: classList.split('\n').map((line) => line.split('\t')) };
  const students = studentsIn(sheet, proposeColumns(sheet)).slice(0, MOST_STUDENTS);
  if (!homeworkSets.useAll.getState().some(({ id }) => id === set.id)) homeworkSets.put({ ...set, students });
}
