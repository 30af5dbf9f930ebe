/** The decisions that reading a file takes: the open questions, and those that are settled but can be changed. */
import { useState, type ReactNode } from 'react';
import type { Product } from '../../engine/portfolio/book';
import { entryOf, type Layout } from '../../files/portfolio/layout';
import type { Choice } from '../../files/portfolio/proposal';
import { NumberField } from '../../ui/fields/NumberField';
import { useSay } from '../../ui/hooks';
import { QuestionItem } from '../../ui/Questions';
import { changeLayout, type Book } from './book';
import { ProductDialog } from './ProductDialog';
import { text } from './text';

const keyOf = ({ code, key, details }: Choice): string => `${code} ${key} ${details.heading} ${details.text}`;

/** What the user has picked, and not yet applied. */
export type Picks = Record<string, Choice['answers'][0] | undefined>;

export const pickedLayouts = (picks: Picks): Layout[] => Object.values(picks).flatMap((answer) => answer?.sets ?? []);

interface Props {
  book: Book;
  choices: Choice[];
  picks: Picks;
  onPick: (picks: Picks) => void;
  productForm: ReactNode;
}

export function ChoiceList({ book, choices, picks, onPick, productForm }: Props): ReactNode {
  const say = useSay(text);
  const [defining, setDefining] = useState<Choice>();
  const { layout } = book.setup;

  function item(choice: Choice): ReactNode {
    const [key, code] = [keyOf(choice), String(choice.details.text)];
    const picked = picks[key];
    const place = choice.answers.findIndex((answer) => JSON.stringify(answer) === JSON.stringify(picked));
    const answers = picked && place < 0 ? [...choice.answers, picked] : choice.answers;
    const chosen = !picked ? choice.proposed : place < 0 ? answers.length - 1 : place;
    const rateField = (): ReactNode => (
      <NumberField
        label={`1 ${code} =`}
        kind="amount"
        within={[1e-12, 1e15]}
        value={entryOf(answers[chosen]?.sets.currencies, code)}
        onChange={(rate) =>
          onPick({ [key]: { code: 'rate', details: { rate }, sets: { currencies: { [code]: rate } } } })
        }
      />
    );
    return (
      <QuestionItem
        key={key}
        question={{ ...choice, answers }}
        chosen={chosen}
        onChoose={(index) => onPick({ [key]: answers[index] })}
        control={choice.code === 'currency' ? rateField : undefined}
      >
        {choice.code === 'product' && (
          <button
            type="button"
            className="link"
            aria-label={say('defineCode', { code })}
            onClick={() => setDefining(choice)}
          >
            {say('define')}
          </button>
        )}
      </QuestionItem>
    );
  }

  function dialog(choice: Choice): ReactNode {
    const code = String(choice.details.text);
    function close(product?: Product): void {
      if (product)
        onPick({
          [keyOf(choice)]: {
            code: 'product',
            details: { product: JSON.stringify(product) },
            sets: { products: { [code]: product } },
          },
        });
      setDefining(undefined);
    }
    const product = entryOf((picks[keyOf(choice)]?.sets ?? layout).products, code) ?? {};
    return (
      <ProductDialog
        code={code}
        product={product}

        form={productForm}
        onClose={close}
      />
    );
  }

  return (
    <>
      <ul className="questions">{choices.map(item)}</ul>
      {defining && dialog(defining)}
    </>
  );
}

export function OpenQuestions(props: Props): ReactNode {
  const say = useSay(text);
  const { book, choices, picks } = props;
  const answers = choices.map((choice) => picks[keyOf(choice)] ?? choice.answers[choice.proposed]);
  const unanswered = answers.filter((answer) => !answer).length;
  return (
    <section className="card asking" aria-label={say('questions')}>
      <h3>{say('asking', { count: choices.length })}</h3>
      <ChoiceList {...props} />
      <div className="row actions">
        {unanswered > 0 && <span className="aside">{say('unanswered', { count: unanswered })}</span>}
        <button
          type="button"
          className="primary"
          disabled={unanswered > 0}
          onClick={() => changeLayout(book, ...answers.map(({ sets }) => sets), ...pickedLayouts(picks))}
        >
          {say('accept')}
        </button>
      </div>
    </section>
  );
}
