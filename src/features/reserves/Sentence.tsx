import type { ReactNode } from 'react';
import { methodById } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { resultOf, type MethodId } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { currentModel, methodOf, useMethod } from '../../state/model';
import { startLesson, usePlace } from '../../state/places';
import { currentDocument, useStore } from '../../state/store';
import { wordNotice } from '../../text/notices';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { Lead } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { useAmounts, useLanguage } from '../../ui/hooks';
import { text } from './text';

/** The lesson's scene that brings in the loan, α and β, from 0. The next one is on the meeting year. */
const WHY_SCENE = 3;

function sentence(
  { scenario, contract, valuation }: Model,
  id: MethodId,
  language: Language,
  show: (amount: number) => string,
): string {
  const say = text(language);
  const method = terms(language)(id);
  const result = resultOf(valuation, id);
  const noise = 1e-9 * contract.benefit;
  if (id === 'net-level') {
    const peak = Math.max(...result.reserves);
    const low = Math.min(...result.reserves);
    if (-low > Math.max(peak, noise)) return say('levelBelow', { low: show(low), year: result.reserves.indexOf(low) });
    return peak > noise ? say('level', { peak: show(peak), year: result.reserves.indexOf(peak) }) : say('levelNone');
  }
  const { premiumYears, lastYear } = contract;
  if (premiumYears === 1) return say('single', { method });
  const fellBack = valuation.notices.find((notice) => notice.code === 'fell-back' && notice.method === id);
  if (fellBack) return wordNotice(fellBack, language, show);
  if (Math.abs(result.beta - result.alpha) <= noise * 1e-3) return say('same', { method });
  const cap = methodById(result.rule).longest?.(scenario);
  const year = result.modificationYears;
  if (cap !== undefined) return say('meetsAtCap', { method, year, premiumYears, cap });
  return say(year > lastYear ? 'meetsNever' : 'meetsAtEnd', { method, year });
}

/** The question is about the policy in the sentence, so the lesson takes a copy of it. */
function explainWhy({ scenario }: Model): void {
  const isOpening = currentDocument().scenario === OPENING.scenario;
  startLesson(isOpening ? undefined : scenario, WHY_SCENE);
}

/** Says what the picture shows, and changes when the rule does. It keeps up with a drag, though `model` may be held. */
export function Sentence({ model }: { model: Model }): ReactNode {
  const [language, { show }] = [useLanguage(), useAmounts(model.contract.benefit)];
  const words = useStore(({ document }) => {
    const now = currentModel() ?? model;
    return sentence(now, methodOf(now, document.view.method), language, show);
  });
  const isIllinois = useMethod(model) === 'illinois' && model.valuation.methods.illinois?.rule === 'illinois';
  const presenting = usePlace() === 'lesson';
  const why = isIllinois && !presenting && (
    <Button className="link why no-print" label={text(language)('why')} onClick={() => explainWhy(model)} />
  );
  return (
    <div className="sentence">
      {!presenting && <p className="what">{text(language)('whatAReserveIs')}</p>}
      <Lead after={why}>{words}</Lead>
    </div>
  );
}
