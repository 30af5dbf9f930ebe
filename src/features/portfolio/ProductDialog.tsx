import { useState, type ReactNode } from 'react';
import type { Product } from '../../engine/portfolio/book';
import type { Scenario } from '../../engine/scenario';
import { EditorContext, ownEditor, useEdited, type Editor } from '../../state/editor';
import { currentDocument } from '../../state/store';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { useSay } from '../../ui/hooks';
import { text } from './text';

/** The form needs a whole policy to draw. Each row will bring its own age and benefit. */
function editorFor({ policy, ...own }: Product, needsTerm: boolean): Editor {
  const {
    mortality,
    interest,
    policy: { claims },
  } = currentDocument().scenario;
  const plan = policy?.plan ?? 'endowment';
  const term = plan === 'whole-life' ? undefined : needsTerm ? 20 : 30;
  return ownEditor({
    mortality,
    interest,
    ...own,
    policy: { age: 30, benefit: 100_000_000, term, claims, ...policy, plan },
  });
}

/** The product that the form says, without what was there only to draw it. */
function productOf(
  { policy: { age, benefit, ...policy }, mortality, interest, zillmer, expenses }: Scenario,
  before: Product,
  first: Scenario,
  needsTerm: boolean,
): Product {
  const termIsOwn =
    needsTerm ||
    before.policy?.term !== undefined ||
    policy.term === 0 ||
    (policy.term !== first.policy.term && first.policy.term !== undefined);
  const product = {
    ...before,
    policy: {
      ...before.policy,
      ...policy,
      term: termIsOwn ? policy.term : undefined,
      claims: policy.claims === first.policy.claims ? before.policy?.claims : policy.claims,
    },
    zillmer,
    expenses,
    ...(mortality !== first.mortality && { mortality, mortalityBySex: undefined }),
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
  /** The file has no column for the term. */
  needsTerm: boolean;
  /** The explorer's own fields. */
  form: ReactNode;
  onClose: (product?: Product) => void;
}

export function ProductDialog({ code, product, needsTerm, form, onClose }: Props): ReactNode {
  const say = useSay(text);
  const [editor] = useState(() => editorFor(product, needsTerm));
  const [first] = useState(editor.scenario);
  return (
    <Dialog title={say('productTitle', { code })} onClose={() => onClose()}>
      <p className="aside">{say('productHelp')}</p>
      <EditorContext value={editor}>
        {form}
        <Done onDone={() => onClose(productOf(editor.scenario(), product, first, needsTerm))} />
      </EditorContext>
    </Dialog>
  );
}
