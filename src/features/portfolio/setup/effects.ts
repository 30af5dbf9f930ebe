import { LINES_TRIED } from '../../../book/valuation';
import { openOnes, referenceOf } from '../../../files/detect/question';
import { currentBasis } from '../../../state/valuation';
import { formatFixed, type Language } from '../../../text/numbers';
import { wordAnswer } from '../../../text/questions';
import { useLanguage } from '../../../ui/hooks';
import { useJob } from '../../../ui/use-job';
import type { Book } from '../book';
import type { Decision } from './picks';
import { text } from './text';

/** A change of less than this share would be shown as none. */
const NOTICEABLE = 0.0005;

function wordEffects(decision: Decision, shares: (number | undefined)[], isPart: boolean, language: Language): string {
  const answersByChange = new Map<string, string[]>();
  for (const [place, share = 0] of shares.entries()) {
    if (Math.abs(share) < NOTICEABLE) continue;
    const change = `${share > 0 ? '+' : '−'}${formatFixed(100 * Math.abs(share), language, 1)}%`;
    answersByChange.set(change, [
      ...(answersByChange.get(change) ?? []),
      wordAnswer(decision.answers[place], language),
    ]);
  }
  if (answersByChange.size === 0) return '';
  return text(language)(isPart ? 'effectsOnPart' : 'effects', {
    lines: LINES_TRIED,
    against: wordAnswer(decision.answers[referenceOf(decision)], language),
    list: [...answersByChange].map(([change, answers]) => `${change} (${answers.join(' / ')})`).join('; '),
  });
}

/** Gives, for an open question, a sentence on what its answers do to the total. It is empty until that is known. */
export function useEffects(book: Book): (decision: Decision) => string {
  const language = useLanguage();
  const open = openOnes(book.setup.choices);
  const { value: effects = [] } = useJob(book.job, 'effects', [open, currentBasis()], open.length === 0);
  return (decision) => wordEffects(decision, effects[open.indexOf(decision)] ?? [], book.size > LINES_TRIED, language);
}
