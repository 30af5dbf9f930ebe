import { useState, type ReactNode } from 'react';
import { fieldFor } from '../../../book/read/layout/layout';
import { LAST_DEATHS, type Policy, type Product, type Scenario } from '../../../engine/scenario';
import { withPair } from '../../../state/book-tables';
import { draftEditor, EditorContext, useEdited, type Editor } from '../../../state/editor';
import { currentBasis } from '../../../state/valuation';
import { terms } from '../../../text/terms';
import { Disclosure, Refusal } from '../../../ui/blocks';
import { MainButton } from '../../../ui/buttons';
import { Dialog } from '../../../ui/Dialog';
import { optionsOf, SelectField } from '../../../ui/fields/controls';
import { useLanguage, useSay } from '../../../ui/hooks';
import { useBook } from '../book';
import { OwnAssumptions } from './OwnAssumptions';
import { text } from './text';

/** The form needs a whole policy to draw. Each row will bring its own age and benefit. */
function editorFor({ policy, bestEstimate, mortalityTimes, ...own }: Product): Editor {
  const {
    mortality,
    mortalityBySex,
    interest,
    policy: { claims, premiumsPerYear, annuityPerYear },
  } = currentBasis();
  const plan = policy?.plan ?? 'endowment';
  const term = plan === 'whole-life' || policy?.termMonths ? undefined : 20;
  return draftEditor({
    mortality,
    interest,
    ...withPair(own.mortality || own.mortalityBySex ? own : { ...own, mortality, mortalityBySex }),
    policy: {
      age: 30,
      benefit: 100_000_000,
      term,
      claims,
      premiumsPerYear,
      annuityPerYear,
      ...policy,
      plan,
      secondLife: policy?.secondLife && { ...{ age: 30, mortality }, ...policy.secondLife },
    },
  });
}

/** The product that the form says. The term is its own as it stands there, and serves the rows that have none. */
function productOf(
  { policy: { age, benefit, ...policy }, mortality, mortalityBySex, interest, zillmer, expenses }: Scenario,
  before: Product,
  first: Scenario,
): Product {
  const { age: ownAge, benefit: ownBenefit } = before.policy ?? {};
  // A timing that was left as the form began goes on following the basis.
  const timing = <Key extends 'claims' | 'premiumsPerYear' | 'annuityPerYear'>(key: Key): Partial<Policy>[Key] =>
    policy[key] === first.policy[key] ? before.policy?.[key] : policy[key];
  const product = {
    ...before,
    policy: {
      ...policy,
      age: ownAge,
      benefit: ownBenefit,
      secondLife: before.policy?.secondLife,
      claims: timing('claims'),
      premiumsPerYear: timing('premiumsPerYear'),
      annuityPerYear: timing('annuityPerYear'),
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
        <MainButton label={say('useProduct')} disabled={Boolean(cause)} onClick={onDone} />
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
  const [language, say] = [useLanguage(), useSay(text)];
  const hasSecondLives = useBook(({ book }) => book && fieldFor(book.setup.layout, 'secondAge'));
  const [editor] = useState(() => editorFor(product));
  const [first] = useState(editor.scenario);
  const [own, setOwn] = useState(product);
  const until = own.policy?.secondLife?.until ?? 'first-death';
  // The rows give the second lives, so the product says only which death it pays on.
  const payOn = (death: typeof until): void =>
    setOwn({
      ...own,
      policy: { ...own.policy, secondLife: { ...own.policy?.secondLife, until: death } as Policy['secondLife'] },
    });
  return (
    <Dialog title={say('productTitle', { code })} onClose={() => onClose()}>
      <p className="aside">{say('productHelp')}</p>
      <EditorContext value={editor}>
        {form}
        <Disclosure title={say('loadings')} open={Boolean(product.bestEstimate ?? product.mortalityTimes)}>
          <div className="inputs">
            <fieldset>
              {hasSecondLives && (
                <SelectField
                  label={say('payOn')}
                  value={until}
                  options={optionsOf(LAST_DEATHS, terms(language))}
                  onChange={payOn}
                />
              )}
              <OwnAssumptions part={own} onChange={(change) => setOwn({ ...own, ...change })} />
            </fieldset>
          </div>
        </Disclosure>
        <Done onDone={() => onClose(productOf(editor.scenario(), own, first))} />
      </EditorContext>
    </Dialog>
  );
}
