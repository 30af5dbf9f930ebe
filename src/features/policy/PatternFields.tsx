import type { ReactNode } from 'react';
import { isPlainTerm } from '../../engine/monthly-cover';
import type { Pattern, Stream } from '../../engine/scenario';
import { useEdited, useEditor, usePolicy } from '../../state/editor';
import { terms } from '../../text/terms';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { useLanguage } from '../../ui/hooks';
import { withPattern } from './edits';
import { readMultiples, readShare, writeMultiples, writeShare } from './read-pattern';
import { text } from './text';

const FIRST = {
  level: [1],
  growth: { growth: 0.05 },
  step: { step: 0.1 },
  loanRate: { loanRate: 0.1 },
  list: [1, 1],
} satisfies Record<string, Pattern>;
type Kind = keyof typeof FIRST;

function kindOf(pattern: Pattern): Kind {
  if (Array.isArray(pattern)) return pattern.length === 1 && pattern[0] === 1 ? 'level' : 'list';
  return 'growth' in pattern ? 'growth' : 'step' in pattern ? 'step' : 'loanRate';
}

interface ShareProps {
  label: string;
  field: string;
  share: number;
  /** What 100% is, if that is known. */
  unit?: number;
  onChange: (share: number) => void;
}

export function ShareField({ label, field, share, unit, onChange }: ShareProps): ReactNode {
  const language = useLanguage();
  function read(typed: string): Reading {
    const found = readShare(typed, unit, language);
    return 'error' in found ? found : { apply: () => onChange(found.share), note: found.note };
  }
  return <TypedField label={label} field={field} written={writeShare(share, language)} read={read} />;
}

export function PatternFields({ stream }: { stream: Stream }): ReactNode {
  const [editor, language, benefit, charged] = [useEditor(), useLanguage(), usePolicy('benefit'), usePolicy('premium')];
  const say = text(language);
  const pattern = useEdited(({ scenario }) => scenario().policy.byYear?.[stream]) ?? FIRST.level;
  const field = `policy.byYear.${stream}`;
  const kind = kindOf(pattern);
  const mayBeMonthly = useEdited(({ scenario }) => stream === 'death' && isPlainTerm(scenario().policy));
  const set = (to: Pattern, premium?: number): void =>
    editor.editPolicy({ ...withPattern(editor.scenario().policy, stream, to), ...(premium && { premium }) });

  function read(typed: string): Reading {
    const found = readMultiples(typed, stream === 'premium' ? 'first' : benefit, 0, language);
    if ('error' in found) return found;
    // A list of one 1 would be taken for the level pattern, and close the field that is being typed in.
    return {
      apply: () => set(found.list.length === 1 ? [...found.list, ...found.list] : found.list, found.unit),
      note: found.note,
    };
  }

  function detail(): ReactNode {
    if (Array.isArray(pattern)) {
      const lines = writeMultiples(pattern, language);
      return (
        kind === 'list' && (
          <TypedField
            rows={Math.min(7, Math.max(3, lines.length))}
            label={say('amountsByYear')}
            field={field}
            written={lines.join('\n')}
            read={read}
            help={say(stream === 'annuity' ? 'annuityRanges' : 'ranges')}
          />
        )
      );
    }
    if ('step' in pattern)
      return (
        <ShareField
          label={say('stepBy')}
          field={field}
          share={pattern.step}
          unit={stream === 'premium' ? charged : benefit}
          onChange={(step) => set({ step })}
        />
      );
    const rate = { kind: 'percent', field } as const;
    if ('growth' in pattern)
      return (
        <NumberField label={say('growthBy')} {...rate} value={pattern.growth} onChange={(growth) => set({ growth })} />
      );
    return (
      <>
        <NumberField
          label={say('loanAt')}
          value={pattern.loanRate}
          onChange={(loanRate) => set({ ...pattern, loanRate })}
          {...rate}
        />
        {(mayBeMonthly || pattern.monthly) && (
          <Checkbox
            label={terms(language)('fallsMonthly')}
            checked={Boolean(pattern.monthly)}
            onChange={(on) => set({ ...pattern, monthly: on || undefined })}
          />
        )}
      </>
    );
  }

  return (
    <>
      <SelectField
        label={say('pattern')}
        field={kind === 'level' ? field : undefined}
        value={kind}
        options={optionsOf(Object.keys(FIRST) as Kind[], (each) => say(`pattern:${each}`))}
        onChange={(to) => set(to === 'loanRate' && mayBeMonthly ? { ...FIRST[to], monthly: true } : FIRST[to])}
      />
      {detail()}
    </>
  );
}
