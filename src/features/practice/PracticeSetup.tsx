import { useState, type ReactNode } from 'react';
import { ASKS, variantFor, type PracticeSet } from '../../engine/practice';
import { attempt, attemptAsync } from '../../engine/problem';
import { PLAN_IDS } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { isUsers } from '../../state/library';
import { addressOf } from '../../state/link';
import { tellRefusal } from '../../state/messages';
import { editView, look, useScenario, useView } from '../../state/store';
import { practiceText } from '../../text/practice';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { Chip } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { download } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { text } from './text';

const USUAL: PracticeSet = { plans: ['endowment'], methods: ['illinois'], asks: [...ASKS] };
const MODIFIED = METHOD_IDS.filter((id) => id !== 'net-level');

/** At least one stays ticked. */
function Ticks<Value extends string>({
  label,
  all,
  ticked,
  nameOf,
  onChange,
}: {
  label: string;
  all: readonly Value[];
  ticked: Value[];
  nameOf: (value: Value) => string;
  onChange: (ticked: Value[]) => void;
}): ReactNode {
  function toggle(value: Value): void {
    const next = all.filter((each) => ticked.includes(each) !== (each === value));
    if (next.length > 0) onChange(next);
  }
  return (
    <div role="group" aria-label={label}>
      <p className="aside">{label}</p>
      <div className="chips ticks">
        {all.map((value) => (
          <Chip key={value} checked={ticked.includes(value)} onChange={() => toggle(value)}>
            {nameOf(value)}
          </Chip>
        ))}
      </div>
    </div>
  );
}

export default function PracticeSetup({ onClose }: { onClose: () => void }): ReactNode {
  const [language, term, scenario, set] = [useLanguage(), useTerms(), useScenario(), useView('practice') ?? USUAL];
  const say = text(language);
  const [count, setCount] = useState(30);
  const edit = (change: Partial<PracticeSet>): void => look({ practice: { ...set, ...change } });
  const practice = { ...set, assigned: true };
  const link = attempt(
    () => variantFor(set, scenario, '1') && addressOf({ scenario, view: { ...OPENING.view, practice } }, true),
  );

  async function toWord(): Promise<void> {
    const { writePractice } = await import('../../files/word/write-practice');
    const bytes = await attemptAsync(() => writePractice(set, scenario, count, language));
    if (bytes.ok) download(say('practice'), 'docx', new Blob([bytes.value]));
    else tellRefusal('export', bytes.cause);
  }

  return (
    <Dialog title={say('setUp')} onClose={onClose}>
      <p>
        {say('about')} {say('noExam')}
      </p>
      <Ticks
        label={say('plans')}
        all={PLAN_IDS}
        ticked={set.plans}
        nameOf={term}
        onChange={(plans) => edit({ plans })}
      />
      <Ticks
        label={say('methods')}
        all={MODIFIED}
        ticked={set.methods}
        nameOf={term}
        onChange={(methods) => edit({ methods })}
      />
      <Ticks
        label={say('asks')}
        all={ASKS}
        ticked={set.asks}
        nameOf={(ask) => practiceText(language)(`short:${ask}`)}
        onChange={(asks) => edit({ asks })}
      />
      {link.ok ? (
        <>
          {isUsers(scenario.mortality) && <p className="aside">{say('ownRates')}</p>}
          <LinkField label={say('link')} link={link.value}>
            <button type="button" onClick={() => (onClose(), editView({ practice }))}>
              {say('tryIt')}
            </button>
          </LinkField>
          <div className="row spread part-top">
            <NumberField label={say('variants')} kind="count" within={[1, 500]} value={count} onChange={setCount} />
            <button type="button" onClick={() => void toWord()}>
              {say('toWord')}
            </button>
          </div>
        </>
      ) : (
        <Refusal cause={link.cause} />
      )}
    </Dialog>
  );
}
