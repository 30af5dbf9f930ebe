import { useState, type ReactNode } from 'react';
import { entryOf } from '../../../book/read/layout/layout';
import type { Product } from '../../../engine/scenario';
import { LinkButton } from '../../../ui/buttons';
import { NumberField } from '../../../ui/fields/NumberField';
import { useSay } from '../../../ui/hooks';
import { QuestionItem } from '../../../ui/Questions';
import type { Decision, Picks } from './picks';
import { ProductDialog } from './ProductDialog';
import { text } from './text';

interface Props {
  decisions: Decision[];
  picks: Pick<Picks, 'answerTo' | 'pick'>;
  /** The explorer's policy form, with which a product is defined. */
  productForm?: ReactNode;
  /** What a question's answers do to the total. */
  effectOf?: (decision: Decision) => string;
}

const PAGE = 25;

/** Questions about a file, open or settled, a page at a time. */
export function Decisions({ decisions, picks, productForm, effectOf }: Props): ReactNode {
  const say = useSay(text);
  const [defining, setDefining] = useState<Decision>();
  const [shown, setShown] = useState(PAGE);
  if (decisions.length === 0) return null;

  function item(decision: Decision, place: number): ReactNode {
    const [answer, code] = [picks.answerTo(decision), String(decision.details.text)];
    const listed = decision.answers.findIndex((each) => JSON.stringify(each) === JSON.stringify(answer));
    const answers = answer && listed < 0 ? [...decision.answers, answer] : decision.answers;
    const rateField = (): ReactNode => (
      <NumberField
        label={`1 ${code} =`}
        kind="amount"
        within={[1e-12, 1e15]}
        value={entryOf(answer?.sets.currencies, code)}
        onChange={(rate) =>
          picks.pick(decision, { code: 'rate', details: { rate }, sets: { currencies: { [code]: rate } } })
        }
      />
    );
    return (
      <QuestionItem
        key={`${place} ${decision.key} ${code}`}
        question={{ ...decision, answers }}
        chosen={answer && listed < 0 ? answers.length - 1 : listed}
        onChoose={(index) => picks.pick(decision, answers[index])}
        effect={effectOf?.(decision)}
        control={decision.code === 'currency' ? rateField : undefined}
      >
        {decision.code === 'product' && productForm && (
          <LinkButton
            label={say('define')}
            aria-label={say('defineCode', { code })}
            onClick={() => setDefining(decision)}
          />
        )}
      </QuestionItem>
    );
  }

  function dialog(decision: Decision): ReactNode {
    const code = String(decision.details.text);
    function close(product?: Product): void {
      if (product)
        picks.pick(decision, {
          code: 'product',
          details: { product: JSON.stringify(product) },
          sets: { products: { [code]: product } },
        });
      setDefining(undefined);
    }
    return (
      <ProductDialog
        code={code}
        product={entryOf(picks.answerTo(decision)?.sets.products, code) ?? {}}
        form={productForm}
        onClose={close}
      />
    );
  }

  return (
    <>
      <ul className={decisions[0].open ? 'questions open' : 'questions'}>{decisions.slice(0, shown).map(item)}</ul>
      {decisions.length > shown && (
        <p>
          <LinkButton
            label={say('showMore', { left: decisions.length - shown })}
            onClick={() => setShown(shown + 2 * PAGE)}
          />
        </p>
      )}
      {defining && dialog(defining)}
    </>
  );
}
