/** The second life, how it depends on the first, and a third. */
import type { ReactNode } from 'react';
import {
  COPULA_IDS,
  COPULA_SIDES,
  copulaById,
  COPULAS,
  thetaFor,
  type Dependence,
} from '../../engine/mortality/copulas';
import { issueAges, ratesOf } from '../../engine/mortality/life';
import { attempt } from '../../engine/problem';
import { LAST_DEATHS, type Insured, type SecondLife } from '../../engine/scenario';
import { useEditor } from '../../state/editor';
import { phrasebook } from '../../text/phrases';
import { binder } from '../../ui/fields/bind';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useSay, useTerms } from '../../ui/hooks';
import { MortalityFields } from './MortalityFields';
import { text } from './text';

const words = phrasebook({
  thirdTable: ['Third life’s table', 'Tabel tertanggung ketiga'],
  thirdSex: ['Third life’s sex', 'Jenis kelamin ketiga'],
  theta: ['Copula’s θ', 'θ kopula'],
  tau: ['Kendall’s τ', 'τ Kendall'],
  joins: ['It joins', 'Diterapkan pada'],
});

function DependenceFields({ second }: { second: SecondLife }): ReactNode {
  const [say, term, { editPolicy }] = [useSay(words), useTerms(), useEditor()];
  const { dependence } = second;
  const set = (to?: Dependence): void => editPolicy({ secondLife: { ...second, dependence: to } });
  const families = [
    { value: 'none' as const, label: term('independent') },
    ...optionsOf(COPULA_IDS, (id) => COPULAS[id].name),
  ];
  const {
    range: [least, most],
    tau,
  } = copulaById(dependence?.family ?? 'frank');
  const bind =
    dependence && binder(dependence, (change) => set({ ...dependence, ...change }), 'policy.secondLife.dependence');
  const rounded = (theta: number): number => Number(tau(theta).toFixed(4));
  return (
    <>
      <SelectField
        label={term('dependence')}
        field="policy.secondLife.dependence"
        value={dependence?.family ?? 'none'}
        options={families}
        onChange={(family) =>
          set(family === 'none' ? undefined : { ...dependence, family, theta: COPULAS[family].usual })
        }
      />
      {bind && (
        <>
          <NumberField label={say('theta')} kind="decimal" {...bind('theta')} />
          <NumberField
            label={say('tau')}
            kind="decimal"
            within={[rounded(least), rounded(most)]}
            value={rounded(Math.min(most, Math.max(least, dependence.theta)))}
            onChange={(to) => set({ ...dependence, theta: thetaFor(dependence.family, to) })}
          />
          <SelectField
            label={say('joins')}
            options={optionsOf(COPULA_SIDES, (side) => term(`copulaOf:${side}`))}
            {...bind('of', 'death')}
          />
        </>
      )}
    </>
  );
}

export default function OtherLives({ second, third }: { second: SecondLife; third?: Insured }): ReactNode {
  const [say, own, term, { editPolicy }] = [useSay(text), useSay(words), useTerms(), useEditor()];
  const fieldsOf = (key: 'secondLife' | 'thirdLife', life: Insured, [age, table, sex]: string[]): ReactNode => (
    <>
      <NumberField
        label={age}
        kind="count"
        field={`policy.${key}.age`}
        value={life.age}
        onChange={(to) => editPolicy({ [key]: { ...life, age: to } })}
      />
      <MortalityFields
        mortality={life.mortality}
        field={`policy.${key}.mortality`}
        tableLabel={table}
        sexLabel={sex}
        onChange={(mortality) => editPolicy({ [key]: { ...life, mortality } })}
      />
    </>
  );
  const child = (): Insured => {
    const first = attempt(() => issueAges(ratesOf(second.mortality)).first);
    return { age: Math.max(second.age - 25, first.ok ? first.value : 0), mortality: second.mortality };
  };
  return (
    <>
      <SelectField
        label={term('until')}
        value={second.until ?? 'first-death'}
        options={optionsOf(LAST_DEATHS, term)}
        onChange={(until) => editPolicy({ secondLife: { ...second, until } })}
      />
      {fieldsOf('secondLife', second, [say('secondAge'), say('secondTable'), say('secondSex')])}
      {(!third || second.dependence) && <DependenceFields second={second} />}
      {(third || !second.dependence) && (
        <Checkbox
          label={term('thirdLife')}
          checked={Boolean(third)}
          onChange={(on) => editPolicy({ thirdLife: on ? child() : undefined })}
        />
      )}
      {third && fieldsOf('thirdLife', third, [term('thirdAge'), own('thirdTable'), own('thirdSex')])}
    </>
  );
}
