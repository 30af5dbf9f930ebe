/** The basis of a set, and the list that each input is drawn from. */
import { useState, type ReactNode } from 'react';
import { INPUT_IDS, inputById, type InputId } from '../../engine/inputs';
import { LIMITS, PLAN_IDS } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import { basisFrom, type HomeworkSet } from '../../homework/set';
import { basisChange, editSet } from '../../state/homework';
import { useCause } from '../../state/model';
import { useScenario } from '../../state/store';
import { INPUT_TERMS } from '../../state/sweep';
import { describeScenario } from '../../text/describe';
import { differences } from '../../text/differences';
import { readList, writeList } from '../../text/read-list';
import { shifted } from '../../text/read-number';
import { readAmounts, readRates } from '../../text/read-rates';
import type { Term } from '../../text/terms';
import { LinkButton } from '../../ui/buttons';
import { Checkbox, optionsOf, Ticks } from '../../ui/fields/controls';
import { writeNumber } from '../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { text } from './text';

function BasisLine({ set }: { set: HomeworkSet }): ReactNode {
  const [say, language, scenario, cause] = [useSay(text), useLanguage(), useScenario(), useCause()];
  const drawn = Object.fromEntries(
    INPUT_IDS.filter((id) => set.draws[id]).map((id) => [id === 'interest' ? id : INPUT_TERMS[id], undefined]),
  );
  // What is drawn anyway is no difference.
  const alike = INPUT_IDS.reduce(
    (each, id) => {
      const own = set.draws[id] && id !== 'benefit' && inputById(id).valueIn(set.basis);
      return own && inputById(id).valueIn(each) !== undefined ? inputById(id).set(each, own) : each;
    },
    cause ? set.basis : basisFrom(scenario),
  );
  const changes = differences(set.basis, alike, language);
  return (
    <>
      <p className="aside">{describeScenario(set.basis, language, { plan: undefined, ...drawn }).join(' · ')}</p>
      {changes.length > 0 && (
        <div className="notes">
          <p>
            {say('otherBasis', { changes: changes.join('; ') })}{' '}
            <LinkButton label={say('copyBasis')} onClick={() => editSet(basisChange(set, scenario))} />
          </p>
        </div>
      )}
    </>
  );
}

function DrawField({ set: { draws }, id }: { set: HomeworkSet; id: InputId | 'year' }): ReactNode {
  const [say, term, language] = [useSay(text), useTerms(), useLanguage()];
  const {
    kind,
    range: [least, most],
  } = id === 'year' ? { kind: 'count' as const, range: [0, LIMITS.age] } : inputById(id);
  function valuesIn(typed: string): number[] | undefined {
    if (kind === 'count') return readList(typed);
    const found = kind === 'amount' ? readAmounts(typed, language) : readRates(typed);
    return 'amounts' in found
      ? found.amounts
      : 'rates' in found
        ? found.rates.map((rate) => shifted(rate, kind === 'percent' ? 0 : 2))
        : undefined;
  }
  function read(typed: string): Reading {
    const values = valuesIn(typed);
    if (!values || values.length > 1000 || values.some((value) => value < least || value > most))
      return { error: say(kind === 'count' ? 'badList' : 'badNumbers') };
    return { apply: () => editSet({ draws: { ...draws, [id]: values.length > 0 ? values : undefined } }) };
  }
  const values = draws[id] ?? [];
  return (
    <div className={kind === 'amount' ? 'wide' : undefined}>
      <TypedField
        label={(id === 'year' ? say('yearAsked') : term(INPUT_TERMS[id])) + (kind === 'percent' ? ', %' : '')}
        placeholder={id === 'year' ? '1' : say('fixed')}
        read={read}
        written={
          kind === 'count' ? writeList(values) : values.map((value) => writeNumber(value, kind, language)).join('; ')
        }
      />
    </div>
  );
}

export function DrawFields({ set }: { set: HomeworkSet }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const [added, setAdded] = useState<InputId[]>(INPUT_IDS.filter((id) => set.draws[id]));
  const shown = INPUT_IDS.filter((id) => set.draws[id] ?? added.includes(id));
  const ticks = (key: 'plans' | 'methods', all: readonly Term[]): ReactNode => (
    <div>
      <p className="aside">{say(key)}</p>
      <Ticks
        label={say(key)}
        options={optionsOf(all, term)}
        value={set[key]}
        onChange={(ticked) => ticked.length > 0 && editSet({ [key]: ticked })}
      />
    </div>
  );
  const more = INPUT_IDS.filter((id) => !shown.includes(id) && inputById(id).valueIn(set.basis) !== undefined);
  return (
    <section className="part" aria-label={say('draws')}>
      <h3>{say('draws')}</h3>
      <BasisLine set={set} />
      <div className="controls stacked short-lists">
        {[...shown, 'year' as const].map((id) => (
          <DrawField key={id} set={set} id={id} />
        ))}
      </div>
      <div className="row">
        <Menu
          label={say('drawMore')}
          items={() => more.map((id) => ({ label: term(INPUT_TERMS[id]), run: () => setAdded([...added, id]) }))}
        />
      </div>
      {ticks('plans', PLAN_IDS)}
      {set.questions.some(({ figure }) => !figure.series) && ticks('methods', METHOD_IDS.slice(1))}
      <Checkbox label={say('bothKinds')} checked={set.bothKinds} onChange={(bothKinds) => editSet({ bothKinds })} />
    </section>
  );
}
