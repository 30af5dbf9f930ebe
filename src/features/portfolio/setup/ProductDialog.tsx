import { useState, type ReactNode } from 'react';
import type { Product } from '../../../engine/portfolio/book';
import type { Scenario } from '../../../engine/scenario';
import { withPair } from '../../../state/book-tables';
import { draftEditor, EditorContext, useEdited, type Editor } from '../../../state/editor';
import { currentBasis } from '../../../state/valuation';
import { Refusal } from '../../../ui/blocks';
import { Dialog } from '../../../ui/Dialog';
import { useSay } from '../../../ui/hooks';
import { text } from './text';

/** The form needs a whole policy to draw. Each row will bring its own age and benefit. */
function editorFor({ policy, bestEstimate, mortalityTimes, ...own }: Product): Editor {
  const {
    mortality,
    mortalityBySex,
    interest,
    policy: { claims },
  } = currentBasis();
  const plan = policy?.plan ?? 'endowment';
  const term = plan === 'whole-life' ? undefined : 20;
  return draftEditor({
    mortality,
    interest,
    ...withPair(own.mortality || own.mortalityBySex ? own : { ...own, mortality, mortalityBySex }),
    policy: { age: 30, benefit: 100_000_000, term, claims, ...policy, plan },
  });
}

/** The product that the form says. The term is its own as it stands there, and serves the rows that have none. */
function productOf(
  { policy: { age, benefit, ...policy }, mortality, mortalityBySex, interest, zillmer, expenses }: Scenario,
  before: Product,
  first: Scenario,
): Product {
  const { age: ownAge, benefit: ownBenefit } = before.policy ?? {};
  const product = {
    ...before,
    policy: {
      ...policy,
      age: ownAge,
      benefit: ownBenefit,
      claims: policy.claims === first.policy.claims ? before.policy?.claims : policy.claims,
    },
    zillmer,
    expenses,
    ...((mortality !== first.mortality || mortalityBySex !== first.mortalityBySex) && { mortality, mortalityBySex }),
    ...(interest !== first.interest && { interest }),
  };
  return JSON.parse(JSON.stringify(product)) as Product;
}

function Done({ onDone }: { onDone: () => void }): ReactNode {
  const [say, cause] = [useSay(text), useEdited((editor) => editor.cause())];
  return (
    <>
      {cause && <Refusal cause={cause} />}
      <div className="row actions">
        <button type="button" className="primary" disabled={Boolean(cause)} onClick={onDone}>
          {say('useProduct')}
        </button>
      </div>
    </>
  );
}

interface Props {
  code: string;
  product: Product;

  /** The explorer's own fields. */
  form: ReactNode;
  onClose: (product?: Product) => void;
}

export function ProductDialog({ code, product, form, onClose }: Props): ReactNode {
  const say = useSay(text);
  const [editor] = useState(() => editorFor(product));
  const [first] = useState(editor.scenario);
  return (
    <Dialog title={say('productTitle', { code })} onClose={() => onClose()}>
      <p className="aside">{say('productHelp')}</p>
      <EditorContext value={editor}>
        {form}
        <Done onDone={() => onClose(productOf(editor.scenario(), product, first))} />
      </EditorContext>
    </Dialog>
  );
}
