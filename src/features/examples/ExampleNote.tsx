import { useEffect, useRef, type ReactNode } from 'react';
import { modelOf, type Model } from '../../engine/model';
import type { Valuation } from '../../engine/valuation';
import { look, useView } from '../../state/store';
import { formatFixed, LANGUAGES, type Language } from '../../text/numbers';
import { phrasebook } from '../../text/phrases';
import { IconButton } from '../../ui/buttons';
import { useLanguage } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import type { Example, PrintedFigure } from './example';
import { EXAMPLES } from './examples';

const text = phrasebook({
  example: ['Example', 'Contoh'],
  printed: ['Printed', 'Tercetak'],
  ours: ['Ours', 'Hasil aplikasi'],
});

const titleOf = (example: Example, language: Language): string => example.title[LANGUAGES.indexOf(language)];

let lastShown: string | undefined;

/** The open example's printed figures beside ours, and why they differ. */
export function ExampleNote({ model }: { model: Model }): ReactNode {
  const [language, id] = [useLanguage(), useView('example')];
  const example = EXAMPLES.find((each) => each.id === id);
  const card = useRef<HTMLElement>(null);
  // On a phone the note lies below the form. It comes into sight for an example that was just chosen or linked to.
  useEffect(() => {
    if (id !== lastShown) card.current?.scrollIntoView({ block: 'nearest' });
    lastShown = id;
  }, [id]);
  if (!example) return null;
  const [say, index] = [text(language), LANGUAGES.indexOf(language)];
  const { paper, comment, figures, really } = example;
  const computed = (valuation: Valuation) => (figure: PrintedFigure) => figure.ours(valuation);
  const rows: [string, (figure: PrintedFigure) => number | undefined][] = [
    [say('printed'), ({ printed }) => Number(printed)],
    [say('ours'), computed(model.valuation)],
  ];
  if (really) rows.push([really.label[index], computed(modelOf(really.scenario).valuation)]);
  const write = (value: number | undefined, { printed }: PrintedFigure): string =>
    value === undefined ? '–' : formatFixed(value, language, printed.split('.')[1]?.length ?? 0);
  return (
    <section ref={card} className="card example" aria-label={say('example')}>
      <div>
        <p>
          <b>{titleOf(example, language)}.</b> {comment[index]}
        </p>
        {paper && (
          <p className="aside">
            {' '}
            {paper.authors}, <cite lang="id">{paper.title}</cite>
            {paper.part && `, ${paper.part}`}{' '}
          </p>
        )}
      </div>
      {figures.length > 0 && (
        <table>
          <thead>
            <tr>
              <td />
              {rows.map(([name]) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {figures.map((figure) => (
              <tr key={figure.label[0]}>
                <th scope="row">{figure.label[index]}</th>
                {rows.map(([name, valueOf]) => (
                  <td key={name}>{write(valueOf(figure), figure)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <IconButton name="close" label={uiText(language)('close')} onClick={() => look({ example: undefined })} />
    </section>
  );
}
