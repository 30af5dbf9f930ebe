import { useEffect, type ReactNode } from 'react';
import { sampleBook } from '../../files/portfolio/sample-book';
import { PORTFOLIO_TEMPLATE } from '../../files/templates';
import { toggleEstimate } from '../../state/estimate';
import { setStage, useStage } from '../../state/stage';
import { useScenario } from '../../state/store';
import { Lead, Progress, Refusal } from '../../ui/blocks';
import { Checkbox } from '../../ui/fields/controls';
import { DropZone, FileButton, saveCsv } from '../../ui/files';
import { useSay, useTerms } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { useBasis } from './basis';
import { cancelLoading, followDate, loadBook, madeUp, setKept, useBook, useDate, type Book } from './book';
import { DateField, SexTables } from './BookFields';
import { Results } from './Results';
import { isSettled, Setup } from './Setup';
import { text } from './text';

const SAMPLE_SIZE = 2000;
const load = (file: File): void => void loadBook(file);

function Loading(): ReactNode {
  const [say, loading] = [useSay(text), useBook((state) => state.loading)];
  return loading && <Progress label={say('reading')} share={loading.share} onCancel={cancelLoading} />;
}

function loadSample(name: string): void {
  const file = new File([sampleBook(SAMPLE_SIZE, new Date().getFullYear())], name);
  madeUp.add(file);
  load(file);
}

function Valued({ book }: { book: Book }): ReactNode {
  const [basis, date] = [useBasis(useScenario()), useDate()];
  useEffect(() => followDate(book, date), [book, date]);
  if (!basis?.ok) return basis && <Refusal cause={basis.cause} />;
  return <Results book={book} basis={basis.value} date={book.setup.restsOnDate ? book.date : date} />;
}

/** `productForm` is the explorer's policy form, with which a product is defined. */
export default function PortfolioTab({ productForm }: { productForm: ReactNode }): ReactNode {
  const [say, ui, term, { bestEstimate }] = [useSay(text), useSay(uiText), useTerms(), useScenario()];
  const [book, refused, kept] = [
    useBook((state) => state.book),
    useBook((state) => state.refused),
    useBook((state) => state.kept),
  ];
  const forwarded = useStage((stage) => stage.forwarded);
  useEffect(() => {
    if (forwarded?.to !== 'portfolio') return;
    setStage({ forwarded: undefined });
    load(forwarded.file);
  }, [forwarded]);
  return (
    <DropZone className="stack" onFile={load}>
      {book ? (
        <>
          <div className="controls">
            <b className="file-name">{book.file.name}</b>
            <FileButton quiet label={say('upload')} onFile={load} />
            <Checkbox label={say('keep')} checked={kept} onChange={(on) => void setKept(on)} />
          </div>
          <div className="controls">
            {(book.setup.dated || book.setup.restsOnDate) && <DateField />}
            <Checkbox
              label={term('bestEstimate')}
              hint="bestEstimate"
              checked={Boolean(bestEstimate)}
              onChange={toggleEstimate}
            />
            <SexTables />
          </div>
        </>
      ) : (
        <>
          <Lead>{say('emptyLead')}</Lead>
          <div className="invitation">
            <p>{say('drop')}</p>
            <div className="row">
              <FileButton label={say('upload')} onFile={load} />
              <button type="button" onClick={() => loadSample(say('sampleName'))}>
                {say('sample')}
              </button>
              <button type="button" className="link" onClick={() => saveCsv(say('templateName'), PORTFOLIO_TEMPLATE)}>
                {ui('template')}
              </button>
            </div>
            <p className="aside">{say('expects')}</p>
          </div>
        </>
      )}
      <Loading />
      {refused && <Refusal cause={refused.cause} file={refused.file} />}
      {refused && book && <p className="aside">{say('kept')}</p>}
      {book && <Setup book={book} productForm={productForm} />}
      {book && isSettled(book) && <Valued key={book.file.name + book.size} book={book} />}
    </DropZone>
  );
}
