import { useState, type ReactNode } from 'react';
import { isSettled } from '../../../book/read/read-policies';
import { openOnes } from '../../../files/detect/question';
import { fieldName } from '../../../text/fields';
import type { QuestionCode } from '../../../text/questions';
import { Disclosure, Notes } from '../../../ui/blocks';
import { MainButton } from '../../../ui/buttons';
import { useLanguage, useSay } from '../../../ui/hooks';
import type { Book } from '../book';
import { ColumnsGrid } from './ColumnsGrid';
import { Decisions } from './Decisions';
import { useEffects } from './effects';
import { EveryRow } from './EveryRow';
import { LayoutButtons } from './LayoutButtons';
import { usePicks, type Decision, type Picks } from './picks';
import { readBack } from './read-back';
import { ProductsAsCells, Rules } from './Rules';
import { text } from './text';

const STEPS = ['columns', 'codes', 'products'] as const;
type SetupStep = (typeof STEPS)[number];

const OF_COLUMNS: QuestionCode[] = [
  'encoding',
  'sheets',
  'hidden-rows',
  'blocks',
  'column',
  'lost-column',
  'unused',
  'exit-dates',
  'sections',
  'later-part',
  'no-plan',
  'no-sex',
  'no-start',
];

const stepOf = ({ code }: Decision): SetupStep =>
  code === 'product' ? 'products' : OF_COLUMNS.includes(code) ? 'columns' : 'codes';

interface Props {
  book: Book;
  productForm: ReactNode;
}

/** `onStay` says whether the steps should stay in sight once nothing is in doubt. */
function Steps({ book, productForm, onStay }: Props & { onStay: (stays: boolean) => void }): ReactNode {
  const [language, say, picks] = [useLanguage(), useSay(text), usePicks(book)];
  const effectOf = useEffects(book);
  const { choices, missing } = book.setup;
  const openIn = (step: SetupStep): Decision[] => openOnes(choices).filter((choice) => stepOf(choice) === step);
  const [chosen, setChosen] = useState<SetupStep>();
  const step = missing.length > 0 ? 'columns' : (chosen ?? STEPS.find((each) => openIn(each).length > 0) ?? 'columns');
  const open = openIn(step);
  const settled = choices.filter((choice) => !choice.open && stepOf(choice) === step && choice.code !== 'exit-dates');
  const answers = open.flatMap((decision) => picks.answerTo(decision)?.sets ?? []);
  const nextDoubt = STEPS.find((each) => each !== step && openIn(each).length > 0);
  const sentence = readBack(book.setup, language);

  function accept(): void {
    setChosen(undefined);
    onStay(false);
    picks.apply(...answers);
  }

  // While the user works on a step, the page must not move on by itself.
  const stay = (): void => (setChosen(step), onStay(true));
  const staying: Picks = {
    ...picks,
    apply: (...changes) => (stay(), picks.apply(...changes)),
    replace: (change) => (stay(), picks.replace(change)),
  };

  return (
    <div className="stack">
      <div className="row spread">
        <div className="segments steps" role="group" aria-label={say('steps')}>
          {STEPS.map((each, place) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === step}
              disabled={missing.length > 0 && place > 0}
              onClick={() => setChosen(each)}
            >
              {place + 1} {say(each)}
              {openIn(each).length > 0 && (
                <span
                  className="badge"
                  role="img"
                  title={say('toConfirm', { found: openIn(each).length })}
                  aria-label={say('toConfirm', { found: openIn(each).length })}
                >
                  {openIn(each).length}
                </span>
              )}
            </button>
          ))}
        </div>
        <LayoutButtons book={book} />
      </div>
      {missing.length > 0 && (
        <Notes
          notes={[
            say('missing', { fields: missing.map((field) => fieldName(field, language).toLowerCase()).join(', ') }),
          ]}
        />
      )}
      {step === 'columns' && <ColumnsGrid book={book} picks={staying} />}
      {sentence && <p className="read-back">{sentence}</p>}
      <Decisions key={step} decisions={open} picks={picks} productForm={productForm} effectOf={effectOf} />
      {step === 'codes' && open.length > 0 && settled.length > 0 ? (
        <Disclosure title={say('settled')}>
          <Decisions decisions={settled} picks={picks} />
        </Disclosure>
      ) : (
        <Decisions decisions={settled} picks={picks} productForm={productForm} />
      )}
      {step === 'columns' && <EveryRow book={book} picks={staying} />}
      {step === 'products' && <ProductsAsCells picks={staying} />}
      {step === 'products' && <Rules book={book} picks={staying} />}

      {missing.length === 0 && (open.length > 0 || nextDoubt) && (
        <div className="row actions">
          {answers.length < open.length && (
            <span className="aside">{say('unanswered', { count: open.length - answers.length })}</span>
          )}
          <MainButton
            label={say(open.length > 0 ? 'accept' : 'goOn')}
            disabled={answers.length < open.length}
            onClick={accept}
          />
        </div>
      )}
    </div>
  );
}

/** How the file is read, in three steps. It stands before any result while there is a doubt, and folds away after. */
export function SetupSteps(props: Props): ReactNode {
  const say = useSay(text);
  const [stays, setStays] = useState(false);
  const settled = isSettled(props.book.setup);

  const open = !settled || stays;
  return (
    <section className={settled ? undefined : 'card asking'} aria-label={say(settled ? 'setup' : 'questions')}>
      <details open={open}>
        <summary onClick={(event) => (event.preventDefault(), setStays(!open))}>{say('setup')}</summary>
        {open && <Steps {...props} onStay={setStays} />}
      </details>
    </section>
  );
}
