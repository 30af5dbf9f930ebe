import type { Setup } from '../../../book/read/read-policies';
import { formatDay, formatFixed, formatPlain, type Language } from '../../../text/numbers';
import { terms } from '../../../text/terms';
import { text } from './text';

/** The first policy as a sentence, in which a misread column is plain to see. */
export function readBack({ first, dated }: Setup, language: Language): string | undefined {
  if (!first) return undefined;
  const [say, { shape, benefit, when, line }] = [text(language), first];
  const { sex, age, plan, term, termMonths, premiumYears, ended, extraMortality } = shape;
  const parts = [
    say(sex ?? 'someone', { age }),
    say(dated ? 'coverFrom' : 'coverSince', {
      plan: terms(language)(plan).toLowerCase(),
      benefit: formatFixed(benefit, language, Number.isInteger(benefit) ? 0 : 2),
      when: dated ? formatDay(when, language) : formatPlain(when, language, 4),
    }),
    term !== undefined && say('forYears', { count: term }),
    termMonths !== undefined && say('forMonths', { count: termMonths }),
    premiumYears !== undefined && say('premiumYears', { count: premiumYears }),
    extraMortality
      ? `${terms(language)('mortalityTimes').toLowerCase()} ${formatPlain(1 + extraMortality, language, 6)}`
      : '',
    say(ended ? 'ended' : 'notEnded'),
  ];
  return say('readsAs', { line: String(line), policy: parts.filter(Boolean).join(', ') });
}
