import type { ReactNode } from 'react';
import { exceeds } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { methodsOf, quantitiesOf } from '../../engine/reserves';
import { resultOf, type MethodId, type MethodValuation } from '../../engine/valuation';
import { useMethod } from '../../state/model';
import { focusMethod, look } from '../../state/store';
import { testOf } from '../../text/method-test';
import { glossary } from '../../ui/glossary';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { Rich } from '../../ui/Rich';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { text } from './text';

export default function Comparison({ model }: { model: Model }): ReactNode {
  const [say, term, explain, chosen] = [useSay(text), useTerms(), useSay(glossary), useMethod(model)];
  const { valuation } = model;
  const { scale, write, show, unit } = useAmounts(model.contract.benefit);
  const ids = methodsOf(valuation);
  const at = (id: MethodId): MethodValuation => resultOf(valuation, id);
  const premium = (header: string, of: 'alpha' | 'beta', year: number): Column<MethodId> => ({
    header,
    value: (id) => scale * at(id)[of],
    write,
    onOpen: (id) => look({ working: { of: 'premium', series: id, year } }),
  });
  const test = (id: MethodId): string | undefined => {
    const { yardsticks, methods } = valuation;
    if (id === 'crvm' && yardsticks && methods.fpt) {
      const [beta, cap] = [methods.fpt.beta, quantitiesOf(model.scenario, model.contract, yardsticks).renewalLimit];
      return say(exceeds(beta, cap) ? 'capped' : 'notCapped', { beta: show(beta), cap: show(cap) });
    }
    const found = testOf(model, id, show);
    return (
      found &&
      say('testLine', {
        relation: found.needed,
        premium: found.own,
        yardstick: found.limit,
        verdict: say(found.passes ? 'passes' : 'fails'),
      })
    );
  };
  const columns: Column<MethodId>[] = [
    {
      header: term('method'),
      text: true,
      value: (id) => term(id) + (at(id).rule === id ? '' : ` → ${term(at(id).rule)}`),
    },
    premium('α', 'alpha', 0),
    premium('β', 'beta', 1),
    { header: say('relief'), value: (id) => scale * (valuation.netPremium - at(id).alpha), write },
    { header: term('meetingYear'), value: (id) => at(id).modificationYears || undefined },
    { header: say('test'), text: true, value: test },
  ];
  return (
    <div>
      <DataTable
        title={say('comparison') + unit}
        columns={columns}
        rows={ids}
        chosen={ids.indexOf(chosen)}
        onChoose={(index) => focusMethod(ids[index])}
      />
      <p className="aside">
        <b>{term(chosen)}.</b> <Rich>{explain(chosen)}</Rich>
      </p>
    </div>
  );
}
