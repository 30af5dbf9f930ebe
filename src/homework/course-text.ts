/** A variant as HTML, for a course's own system. */
import type { Model } from '../engine/model';
import { decimalsFor, type Language } from '../text/numbers';
import { linesOf } from '../working/equation';
import { stepOfFigure } from '../working/figures';
import { asLatex } from '../working/latex';
import { nameOfStep, writerOfSteps } from '../working/names';
import { partsIn } from '../working/step';
import { neededRows } from './needed-rows';
import { isWholeAnswer, type Asked, type StudentVariant } from './variant';
import { givensOf, hintsFor } from './wording';

/** Moodle reads braces as the marks of an answer, so they are escaped with the rest. */
export const asHtml = (text: string): string =>
  text.replace(/[<>&"{}\\]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\n/g, '<br>');

const rowOf = (tag: 'td' | 'th', cells: string[]): string =>
  `<tr>${cells.map((cell) => `<${tag}>${asHtml(cell)}</${tag}>`).join('')}</tr>`;

/** The policy, and the rates that it needs. */
export function statementOf(variant: StudentVariant, language: Language): string {
  const givens = [
    ...givensOf(variant, language).map(([name, value]) => `${name}: ${value}`),
    ...hintsFor(variant.model.scenario, language),
  ];
  const { header, rows } = neededRows(variant, language);
  const table =
    rows.length > 0
      ? `<table border="1" cellpadding="4">${rowOf('th', header)}${rows.map((row) => rowOf('td', row)).join('')}</table>`
      : '';
  return `<ul>${givens.map((line) => `<li>${asHtml(line)}</li>`).join('')}</ul>${table}`;
}

/** A figure's working, after that of the amounts in it, as LaTeX that both systems typeset. */
export function workingHtml(variant: StudentVariant, { question, step: plain }: Asked, language: Language): string {
  const step = stepOfFigure(variant.model, question.figure, variant, true) ?? plain;
  const write = writerOfSteps(language, decimalsFor(variant.model.contract.benefit));
  const worked = [...partsIn(step).filter(({ money, formula }) => money && formula), step];
  return worked
    .map(
      (each) =>
        `<p>${asHtml(nameOfStep(each, language))}:<br>\\(${asLatex(each.symbol, linesOf(each, write, language))
          .replaceAll('&', '&amp;')
          .replaceAll('\n', ' ')}\\)</p>`,
    )
    .join('');
}

/** The answer and how far from it is still right, with a decimal point and no exponent. It is never finer than the digits of the key. */
export function answerAndMargin({ step, question }: Asked, { contract }: Model): [answer: string, margin: string] {
  if (isWholeAnswer(step)) return [String(step.value), '0'];
  const decimals = step.money ? decimalsFor(contract.benefit) : 8;
  const margin = Math.max(Math.abs(step.value) * (question.margin ?? 0), 10 ** -decimals);
  return [step.value.toFixed(decimals), margin.toFixed(decimals)];
}
