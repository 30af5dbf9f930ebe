import { useState, type ReactNode } from 'react';
import { methodById } from '../../engine/methods';
import { PLANS } from '../../engine/plans';
import { ASKS, variantFor, type PracticeSet } from '../../engine/practice';
import { attempt, attemptAsync } from '../../engine/problem';
import { PLAN_IDS, type Scenario } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { editHomework, homework, homeworkBasisOf, studentDocument } from '../../state/homework';
import { isUsers } from '../../state/library';
import { addressOf, writeLink } from '../../state/link';
import { tellRefusal } from '../../state/messages';
import { openHomework } from '../../state/places';
import { useScenario } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { differences } from '../../text/differences';
import { practiceText } from '../../text/practice';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { Chip, optionsOf, SelectField, TextArea } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { download } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { hasLeadingZero, MOST_STUDENTS, studentsIn } from './students';
import { text } from './text';

const TOLERANCES = [0, 0.0001, 0.001, 0.01];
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

function BasisLine({ basis }: { basis: Scenario }): ReactNode {
  const [language, explorers] = [useLanguage(), homeworkBasisOf(useScenario())];
  const say = text(language);
  const changes = differences(basis, explorers, language);
  const lines = describeScenario(basis, language, {
    plan: undefined,
    issueAge: undefined,
    premiumYears: undefined,
    benefit: undefined,
  });
  return (
    <div className="stack">
      <p className="aside">{lines.join(' · ')}</p>
      {changes.length > 0 && (
        <div className="notes">
          <p>
            {say('otherBasis', { changes: changes.join('; ') })}{' '}
            <button type="button" className="link" onClick={() => editHomework({ basis: explorers })}>
              {say('copyBasis')}
            </button>
          </p>
        </div>
      )}
    </div>
  );
}

function AnswerKey({ basis, set }: { basis: Scenario; set: PracticeSet }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const [count, setCount] = useState(30);
  const list = homework.useStore(({ document }) => document.classList ?? '');
  const listed = studentsIn(list);
  const students = listed.length > 0 ? listed : Array.from({ length: count }, (_, index) => String(index + 1));
  const tooMany = students.length > MOST_STUDENTS;
  async function toWord(): Promise<void> {
    const { writePractice } = await import('../../files/word/write-practice');
    const bytes = await attemptAsync(() => writePractice(set, basis, students, language));
    if (bytes.ok) download(say('practice'), 'docx', new Blob([bytes.value]));
    else tellRefusal('export', bytes.cause);
  }
  return (
    <div className="stack part-top">
      <TextArea
        rows={2}
        label={say('classList')}
        value={list}
        onChange={(classList) => editHomework({ classList })}
        error={tooMany ? say('tooMany', { most: MOST_STUDENTS }) : undefined}
      />
      {listed.length > 0 && (
        <p className="aside">
          {say('listRead', { count: listed.length, first: listed.slice(0, 3).join(', ') })}{' '}
          {listed.some(hasLeadingZero) && say('zeros')}
        </p>
      )}
      <div className="row spread">
        {listed.length === 0 && (
          <NumberField
            label={say('variants')}
            kind="count"
            within={[1, MOST_STUDENTS]}
            value={count}
            onChange={setCount}
          />
        )}
        <button type="button" disabled={tooMany} onClick={() => void toWord()}>
          {say('toWord')}
        </button>
      </div>
    </div>
  );
}

export default function PracticeSetup({ onClose }: { onClose: () => void }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const { basis = OPENING.scenario, set } = homework.useStore(({ document }) => document);
  const say = text(language);
  const edit = (change: Partial<PracticeSet>): void => editHomework({ set: { ...set, ...change } });
  const link = attempt(() => variantFor(set, basis, '1') && addressOf(writeLink(studentDocument(basis, set), true)));
  const unsuited = set.plans.filter(
    (plan) => !PLANS[plan].onDeath && set.methods.some((id) => methodById(id).needsYardsticks),
  );

  return (
    <Dialog title={say('setUp')} onClose={onClose}>
      <p>
        {say('about')} {say('noExam')}
      </p>
      <BasisLine basis={basis} />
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
      {unsuited.length > 0 && (
        <p className="aside">{say('unsuited', { plans: unsuited.map((plan) => term(plan)).join(', ') })}</p>
      )}
      <SelectField
        label={say('tolerance')}
        value={set.tolerance ?? 0}
        options={optionsOf(TOLERANCES, (share) => (share ? say('within', { share }) : say('lastDigit')))}
        onChange={(tolerance) => edit({ tolerance: tolerance || undefined })}
      />
      {link.ok ? (
        <>
          {isUsers(basis.mortality) && <p className="aside">{say('ownRates')}</p>}
          <LinkField label={say('link')} link={link.value}>
            <button type="button" onClick={() => (onClose(), openHomework())}>
              {say('tryIt')}
            </button>
          </LinkField>
          <AnswerKey basis={basis} set={set} />
        </>
      ) : (
        <Refusal cause={link.cause} />
      )}
    </Dialog>
  );
}
