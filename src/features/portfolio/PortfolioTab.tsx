import { once } from 'es-toolkit';
import { useEffect, type ReactNode } from 'react';
import { isSettled, needsDate } from '../../book/read/read-policies';
import { sampleBook } from '../../book/sample-book';
import { bookText } from '../../book/words';
import { yearOf } from '../../engine/dates';
import { PORTFOLIO_TEMPLATE } from '../../files/templates';
import { useForwarded } from '../../state/forward';
import { tell } from '../../state/messages';
import { checkBasis, currentBasis, editValuation, useValuation, valuation } from '../../state/valuation';
import { Lead, Progress, Refusal } from '../../ui/blocks';
import { Button, LinkButton } from '../../ui/buttons';
import { DateField } from '../../ui/fields/DateField';
import { DropZone, FileButton, saveCsv } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import {
  cancelLoading,
  followInputs,
  isReadOn,
  madeUp,
  openPolicies,
  openSavedValuation,
  PROPOSED_DATE,
  showCells,
  startBook,
  useBook,
  type Book,
} from './book';
import { Confirmations } from './Confirmations';
import { KeepBox, OtherKeptBook } from './KeepBox';
import { startKeeping } from './keeping';
import { Results } from './Results';
import { SetupSteps } from './setup/SetupSteps';
import { text } from './text';

const SAMPLE_SIZE = 2000;

/** The refusals of a file in which there are no cells to point at. */
const WITHOUT_CELLS = [
  'emptyFile',
  'notText',
  'badWorkbook',
  'fileTooLarge',
  'workbookTooLarge',
  'tooManyCells',
  'tooManyRows',
  'lineTooLong',
  'unclosedQuote',
  'tooWide',
  'unreadable',
  'jobFailed',
];

function load(file: File): void {
  if (/\.json$/i.test(file.name)) return void openSavedValuation(file);
  const copiesBasis = valuation.inputs().basis === undefined;
  void openPolicies(file).then(() => {
    if (copiesBasis && valuation.inputs().basis) tell({ topic: 'basis', kind: 'brief', text: text.later('copied') });
  });
}

function loadSample(name: string): void {
  const file = new File([sampleBook(SAMPLE_SIZE, yearOf(PROPOSED_DATE))], name);
  madeUp.add(file);
  void openPolicies(file, undefined, { date: PROPOSED_DATE });
}

function Loading(): ReactNode {
  const [say, loading] = [useSay(text), useBook((state) => state.loading)];
  return loading && <Progress label={say('reading')} share={loading.share} onCancel={cancelLoading} />;
}

function Invitation(): ReactNode {
  const [say, ui, source] = [useSay(text), useSay(uiText), useValuation('source')];
  return (
    <>
      <Lead>{source ? say('awaiting', { name: source.name }) : say('emptyLead')}</Lead>
      <div className="invitation">
        <p>{say('drop')}</p>
        <div className="row">
          <FileButton label={say('upload')} onFile={load} />
          <Button label={say('sample')} onClick={() => loadSample(say('sampleName'))} />
          <FileButton quiet label={say('openValuation')} onFile={(file) => void openSavedValuation(file)} />
          <LinkButton label={ui('template')} onClick={() => saveCsv(say('templateName'), PORTFOLIO_TEMPLATE)} />
        </div>
        <p className="aside">
          {say('expects')} {!useValuation('basis') && say('willCopy')}
        </p>
      </div>
    </>
  );
}

function Valued({ book }: { book: Book }): ReactNode {
  const say = useSay(text);
  const inputs = valuation.useStore(({ document }) => document);
  const loading = useBook((state) => state.loading);
  const basis = checkBasis(currentBasis());
  if (inputs.unconfirmed || (needsDate(book.setup) && !inputs.date)) return <Confirmations book={book} />;
  if (!isReadOn(book, inputs))
    return (
      !loading && (
        <p>
          <Button label={say('readAgain')} onClick={followInputs} />
        </p>
      )
    );
  if (!basis.ok) return <Refusal cause={basis.cause} />;
  return <Results book={book} basis={basis.value} date={inputs.date ?? PROPOSED_DATE} />;
}

/** The book and its keeping go on while the user visits other places, so they start once and never stop. */
const start = once(() => {
  startBook();
  startKeeping();
});

/** `productForm` is the explorer's policy form, with which a product is defined. */
export default function PortfolioTab({ productForm }: { productForm: ReactNode }): ReactNode {
  const [say, words, date] = [useSay(text), useSay(bookText), useValuation('date')];
  const [book, refused] = [useBook((state) => state.book), useBook((state) => state.refused)];

  const wasValued = useValuation('wasValued');
  useEffect(() => start(), []);
  useForwarded('portfolio', load);
  return (
    <DropZone className="stack" onFile={load}>
      {book ? (
        <div className="controls">
          <b className="file-name">{book.file.name}</b>
          {needsDate(book.setup) && (
            <DateField label={words('date')} value={date} onChange={(to) => editValuation({ date: to })} />
          )}
          <FileButton quiet label={say('upload')} onFile={load} />
          <KeepBox />
        </div>
      ) : (
        <Invitation />
      )}
      <OtherKeptBook hasBook={book !== undefined} />
      <Loading />
      {refused && (
        <Refusal cause={refused.cause} file={refused.file}>
          {!WITHOUT_CELLS.includes(refused.cause.code) && refused.file !== book?.file && (
            <Button label={say('showCells')} onClick={() => showCells(refused.file)} />
          )}
        </Refusal>
      )}
      {refused && book && <p className="aside">{say('kept')}</p>}
      {book && <SetupSteps book={book} productForm={productForm} />}
      {book && (isSettled(book.setup) || (wasValued && book.size > 0)) && (
        <Valued key={book.file.name + book.size} book={book} />
      )}
    </DropZone>
  );
}
