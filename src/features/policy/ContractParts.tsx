/** What a policy may have beyond a level plan. A part is on the form only once it is in use. */
import { memo, type ReactNode } from 'react';
import { isLifelong } from '../../engine/periods';
import { PLANS } from '../../engine/plans';
import { chargedPremium } from '../../engine/present-values';
import type { Policy, Stream } from '../../engine/scenario';
import { useEdited, useEditor, usePolicy, type Editor } from '../../state/editor';
import { decimalsFor, formatFixed } from '../../text/numbers';
import type { Term } from '../../text/terms';
import { AddButton, IconButton } from '../../ui/buttons';
import { binder, usePolicyField } from '../../ui/fields/bind';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { withPattern } from './edits';
import { FlowsPicture } from './FlowsPicture';
import { PatternFields, ShareField } from './PatternFields';
import { text } from './text';

function MaturityField(): ReactNode {
  const { editPolicy } = useEditor();
  return (
    <ShareField
      label={useSay(text)('atEnd')}
      field="policy.maturity"
      share={usePolicy('maturity') ?? 0}
      unit={usePolicy('benefit')}
      onChange={(maturity) => editPolicy({ maturity })}
    />
  );
}

function RefundFields(): ReactNode {
  const [term, { editPolicy }, refund, years] = [useTerms(), useEditor(), usePolicy('refund') ?? {}, usePolicy('term')];
  const matures = useEdited(({ scenario }) => !isLifelong(scenario().policy));
  const bind = binder(refund, (change) => editPolicy({ refund: { ...refund, ...change } }), 'policy.refund');
  const allYears = String(years ?? term('forLife'));
  return (
    <>
      <OptionalField label={term('refundOnDeath')} kind="percent" placeholder="0" {...bind('onDeath')} />
      {Boolean(refund.onDeath) && (
        <OptionalField label={term('refundYears')} kind="count" placeholder={allYears} {...bind('years')} />
      )}
      {(matures || Boolean(refund.atTerm)) && (
        <OptionalField label={term('refundAtTerm')} kind="percent" placeholder="0" {...bind('atTerm')} />
      )}
      <OptionalField label={term('refundInterest')} kind="percent" placeholder="0" {...bind('interest')} />
    </>
  );
}

function ChargedField(): ReactNode {
  const say = useSay(text);
  return <NumberField label={say('premiumAYear')} hint="chargedPremium" kind="amount" {...usePolicyField('premium')} />;
}

const PlusReserveNote = (): ReactNode => <p className="aside">{useSay(text)('plusReserve')}</p>;

/** Today's premium, with enough decimals that holding it changes no figure on the page. */
function heldPremium({ model }: Editor): number {
  const contract = model()?.contract;
  return contract ? Number(chargedPremium(contract).toFixed(decimalsFor(contract.benefit) + 2)) : 1;
}

interface Part {
  name: Term;
  fields: ReactNode;
  used: (policy: Policy) => boolean;
  offered?: (policy: Policy) => boolean;
  /** With `false`, the change that takes it away. */
  set: (on: boolean, policy: Policy, editor: Editor) => Partial<Policy>;
}

const patternPart = (stream: Stream, first = [1, 1], offered?: Part['offered']): Part => ({
  name: `${stream}Stream`,
  fields: <PatternFields stream={stream} />,
  used: ({ byYear }) => byYear?.[stream] !== undefined,
  offered,
  set: (on, policy) => withPattern(policy, stream, on ? first : undefined),
});

const PARTS: Part[] = [
  patternPart('death'),
  patternPart('survival', [0, 0, 0, 0, 0.1, 0]),
  patternPart('annuity', [1, 1], ({ plan }) => PLANS[plan].annuity),
  {
    name: 'maturity',
    fields: <MaturityField />,
    used: ({ maturity }) => maturity !== undefined,
    offered: (policy) => !isLifelong(policy),
    set: (on) => ({ maturity: on ? 1 : undefined }),
  },
  patternPart('premium'),
  {
    name: 'refund',
    fields: <RefundFields />,
    used: ({ refund }) => refund !== undefined,
    set: (on) => ({ refund: on ? { onDeath: 1 } : undefined }),
  },
  {
    name: 'deathPlusReserve',
    fields: <PlusReserveNote />,
    used: ({ deathPlusReserve }) => deathPlusReserve === true,
    set: (on) => ({ deathPlusReserve: on || undefined }),
  },
  {
    name: 'chargedPremium',
    fields: <ChargedField />,
    used: ({ premium }) => premium !== undefined,
    set: (on, _, editor) => ({ premium: on ? heldPremium(editor) : undefined }),
  },
];

const useParts = (test: (part: Part, policy: Policy) => boolean): Part[] => {
  const names = useEdited(({ scenario }) =>
    PARTS.filter((part) => test(part, scenario().policy))
      .map(({ name }) => name)
      .join(' '),
  );
  return PARTS.filter(({ name }) => names.split(' ').includes(name));
};

const switchPart = (editor: Editor, part: Part, on: boolean): void =>
  editor.editPolicy(part.set(on, editor.scenario().policy, editor));

export const ContractParts = memo(function ContractParts(): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  const parts = useParts((part, policy) => part.used(policy));
  return (
    <>
      {parts.map((part) => (
        <fieldset key={part.name} className="inner contract-part" name={part.name}>
          <legend>{term(part.name)}</legend>
          {part.fields}
          <IconButton
            name="close"
            label={say('remove', { part: term(part.name) })}
            onClick={() => switchPart(editor, part, false)}
          />
        </fieldset>
      ))}
      {parts.some(({ name }) => name !== 'chargedPremium') && <FlowsPicture />}
    </>
  );
});

/** A book's policies each have their own premium, so a product is offered none. */
export function AddParts({ withPremium }: { withPremium?: boolean }): ReactNode {
  const [language, term, editor] = [useLanguage(), useTerms(), useEditor()];
  const parts = useParts(
    (part, policy) =>
      !part.used(policy) &&
      (part.offered?.(policy) ?? true) &&
      (withPremium === true || part.name !== 'chargedPremium'),
  );
  const held = useEdited((each) =>
    formatFixed(heldPremium(each), language, decimalsFor(each.model()?.contract.benefit ?? 1)),
  );

  function add(part: Part, form: HTMLFormElement | null): void {
    switchPart(editor, part, true);
    requestAnimationFrame(() => form?.querySelector<HTMLElement>(`[name=${part.name}] :is(input, select)`)?.focus());
  }

  return (
    <div className="additions">
      {parts.map((part) => (
        <AddButton
          key={part.name}
          label={part.name === 'chargedPremium' ? text(language)('hold', { premium: held }) : term(part.name)}
          onClick={({ currentTarget }) => add(part, currentTarget.form)}
        />
      ))}
    </div>
  );
}
