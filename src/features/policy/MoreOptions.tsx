import type { ReactNode } from 'react';
import { timingOf } from '../../engine/basis';
import type { Scenario } from '../../engine/scenario';
import { useEdited } from '../../state/editor';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { Disclosure } from '../../ui/blocks';
import { useLanguage } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { text } from './text';

const OptionFields = lazyPart(() => import('./OptionFields'));

/** The inputs behind More options that are in force, so that it can name them while it is closed. */
function optionsInForce(scenario: Scenario, language: Language): string[] {
  const [say, term] = [text(language), terms(language)];
  const { policy, forceFormula, zillmer, expenses } = scenario;
  const { multiple = 1, multiples } = scenario.mortality;
  const { premiumsPerYear, annuityPerYear, ages } = timingOf(scenario);
  return [
    multiple !== 1 && say('ofMortality', { multiple }),
    multiples && term('multiples'),
    policy.secondLife && term('secondLife'),
    policy.secondLife?.dependence && term('dependence'),
    policy.thirdLife && term('thirdLife'),
    premiumsPerYear !== 1 && `${term('premiumsPaid')} ${term(`every${premiumsPerYear}`)}`,
    annuityPerYear !== 1 && `${term('annuityPaid')} ${term(`every${annuityPerYear}`)}`,
    ages !== 'udd' && term(ages),
    forceFormula && term('forceFormula'),
    expenses && term('expenses'),
  ]
    .flatMap((name) => (name ? name.toLowerCase() : []))
    .concat(zillmer ? term('zillmer') : []);
}

const BEHIND_MORE = /^(expenses|zillmer|policy\.(second|third)Life|mortality\.multiple)/;

export function MoreOptions(): ReactNode {
  const language = useLanguage();
  const holds = useEdited(({ scenario }) => optionsInForce(scenario(), language).join(', '));
  const faulty = useEdited(({ cause }) => BEHIND_MORE.test(cause()?.field ?? ''));
  return (
    <Disclosure title={text(language)('more')} holds={holds} open={faulty}>
      <OptionFields />
    </Disclosure>
  );
}
