import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { sampleBook } from '../../files/portfolio/sample-book';
import { PORTFOLIO_TEMPLATE } from '../../files/templates';
import { Disclosure, Lead, Progress, Refusal } from '../../ui/blocks';
import { DropZone, FileButton, sendTable } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { cancelLoading, loadBook, useBook } from './book';
import { ColumnFields, DateField, SexTables } from './BookFields';
import { Results } from './Results';
import { text } from './text';

const SAMPLE_SIZE = 2000;
const load = (file: File): void => void loadBook(file);

function Loading(): ReactNode {
  const [say, loading] = [useSay(text), useBook((state) => state.loading)];
  return loading && <Progress label={say('reading')} share={loading.share} onCancel={cancelLoading} />;
}

export default function PortfolioTab({ model }: { model: Model }): ReactNode {
  const [say, ui] = [useSay(text), useSay(uiText)];
  const [book, refused] = [useBook((state) => state.book), useBook((state) => state.refused)];
  return (
    <DropZone className="stack" onFile={load}>
      {book ? (
        <div className="controls">
          <b>{book.file.name}</b>
          <FileButton quiet label={say('upload')} onFile={load} />
          {book.dated && <DateField />}
          <SexTables scenario={model.scenario} />
        </div>
      ) : (
        <>
          <Lead>{say('emptyLead')}</Lead>
          <div className="invitation">
            <p>{say('drop')}</p>
            <div className="row">
              <FileButton label={say('upload')} onFile={load} />
              <button
                type="button"
                onClick={() => load(new File([sampleBook(SAMPLE_SIZE, new Date().getFullYear())], say('sampleName')))}
              >
                {say('sample')}
              </button>
              <button
                type="button"
                className="link"
                onClick={() => sendTable(say('templateName'), PORTFOLIO_TEMPLATE, 'csv')}
              >
                {ui('template')}
              </button>
            </div>
            <p className="aside">{say('expects')}</p>
          </div>
        </>
      )}
      <Loading />
      {refused && (
        <Refusal
          cause={refused.cause}
          onOrder={(order) => void loadBook(refused.file, { ...refused.options, order })}
        />
      )}
      {refused?.layout && <ColumnFields source={refused} layout={refused.layout} />}
      {refused && book && <p className="aside">{say('kept')}</p>}
      {book && !refused?.layout && (
        <Disclosure title={say('columns')}>
          <ColumnFields source={book} layout={book} />
        </Disclosure>
      )}
      {book && <Results key={book.file.name + book.size} model={model} book={book} />}
    </DropZone>
  );
}
