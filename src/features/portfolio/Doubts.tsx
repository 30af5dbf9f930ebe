import type { ReactNode } from 'react';
import type { Layout } from '../../book/read/layout/layout';
import { openOnes, type Question } from '../../files/detect/question';
import { canBeExtended } from '../../state/extend-tables';
import { currentBasis, setBasis } from '../../state/valuation';
import { wordAnswer, wordQuestion } from '../../text/questions';
import { Button } from '../../ui/buttons';
import { useLanguage } from '../../ui/hooks';
import { Extensions } from '../../ui/TableEnd';
import { text } from './text';

interface Props {
  doubts: Question<Layout>[];
  onAnswer: (sets: Layout) => void;
  /** The doubts are of last period's extract, which is named, and whose basis cannot be changed here. */
  ofFile?: string;
}

/** The open doubts about a figure, each with its answers. They stand in place of the figure. */
export function Doubts({ doubts, onAnswer, ofFile }: Props): ReactNode {
  const language = useLanguage();
  const say = text(language);
  return (
    <section className="card asking stack" aria-label={say('confirm')}>
      <h3>{ofFile ?? say('beforeFigures')}</h3>
      <ul className="questions open">
        {openOnes(doubts).map((doubt, place) => (
          <li key={place} className="doubt">
            <p>{wordQuestion(doubt, language)}</p>
            <div className="row no-print">
              {doubt.code === 'table-closed' && !ofFile && canBeExtended(currentBasis()) && (
                <Extensions scenario={currentBasis()} onChange={setBasis} />
              )}
              {doubt.answers.map((answer) => (
                <Button key={answer.code} label={wordAnswer(answer, language)} onClick={() => onAnswer(answer.sets)} />
              ))}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
