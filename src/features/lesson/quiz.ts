import { shuffler } from 'd3-array';
import { YARDSTICK_YEARS } from '../../engine/contract';
import type { Details } from '../../engine/problem';
import { text } from './text';

/** Three questions on what was seen. Each wrong answer has its reason. */

type Key = Parameters<ReturnType<typeof text>>[0];

export interface QuizQuestion {
  asks: Key;
  details: Details;
  answers: { says: Key; details?: Details; because: Key; right?: true }[];
}

type Draw = (least: number, most: number) => number;

function meetingQuestion(draw: Draw): QuizQuestion {
  const years = draw(0, 1) ? draw(22, 28) : draw(8, 17);
  const term = draw(30, 35);
  const answer = (year: number, because: Key, right?: true): QuizQuestion['answers'][0] => ({
    says: 'inYear',
    details: { year },
    because,
    right,
  });
  return {
    asks: 'quizMeeting',
    details: { years, term, year: Math.min(years, YARDSTICK_YEARS) },
    answers: [
      answer(Math.min(years, YARDSTICK_YEARS), 'becauseMin', true),
      answer(Math.max(years, YARDSTICK_YEARS), years > YARDSTICK_YEARS ? 'notPastTwenty' : 'notPastPremiums'),
      answer(term, 'notTheTerm'),
    ],
  };
}

const choices = (asks: Key, details: Details, [right, ...wrong]: [says: Key, because: Key][]): QuizQuestion => ({
  asks,
  details,
  answers: [{ says: right[0], because: right[1], right: true }, ...wrong.map(([says, because]) => ({ says, because }))],
});

const OTHERS: ((draw: Draw) => QuizQuestion)[] = [
  () =>
    choices('quizOrder', {}, [
      ['alphaFirst', 'becauseBorrowed'],
      ['betaFirst', 'notReversed'],
      ['bothBelow', 'notBothBelow'],
    ]),
  (draw) =>
    choices('quizSooner', { from: draw(15, 20), to: draw(5, 10) }, [
      ['betaRises', 'becauseFewer'],
      ['betaFalls', 'notFalls'],
      ['betaStays', 'notStays'],
    ]),
  (draw) =>
    choices('quizFund', { share: draw(2, 9) }, [
      ['fundRunsDry', 'becauseOnlyP'],
      ['fundAtZero', 'notAtZero'],
      ['fundHasSurplus', 'notSurplus'],
    ]),
  () =>
    choices('quizCheap', {}, [
      ['usesFpt', 'becauseFloor'],
      ['usesIllinois', 'notIllinois'],
      ['usesLevel', 'notLevel'],
    ]),
  (draw) =>
    choices('quizBefore', { year: draw(2, 9) }, [
      ['isLower', 'becauseOwed'],
      ['isEqual', 'notEqualYet'],
      ['isHigher', 'notHigher'],
    ]),
];

export function drawQuiz(random: () => number): QuizQuestion[] {
  const draw: Draw = (least, most) => least + Math.floor(random() * (most - least + 1));
  const shuffled = shuffler(random);
  return [meetingQuestion, ...shuffled([...OTHERS]).slice(0, 2)]
    .map((make) => make(draw))
    .map((question) => ({ ...question, answers: shuffled([...question.answers]) }));
}
