import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { useTables } from '../../state/library';
import { tell } from '../../state/messages';
import { useMethod, useYear } from '../../state/model';
import { setScenario, useView } from '../../state/store';
import { applyBoth, fallsBack, figureOf, INPUT_TERMS, pointOf, rangeOf, usable, variantsOf } from '../../state/sweep';
import { Lead } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { useLanguage, useTerms } from '../../ui/hooks';
import { SidewaysHint } from '../../ui/SidewaysHint';
import { TableFrame } from '../../ui/table/TableFrame';
import { AxisFields, AxisNotes, FigureFields, useFigure } from './SweepFields';
import { text } from './text';

/** The darkest shade, in percent of the accent colour, that text can still be read on. */
const DARKEST = 42;

export function GridView({ model }: { model: Model }): ReactNode {
  const language = useLanguage();
  const term = useTerms();
  const method = useMethod(model);
  const year = useYear(model);
  const figure = useView('figure');
  const say = text(language);
  const library = useTables();
  const { scale, write, title } = useFigure(model);
  const down = usable(useView('down'), model);
  const across = usable(useView('across'), model, down.input);
  const [downRange, acrossRange] = [down, across].map((axis) => rangeOf(axis, model, true));
  const rows = variantsOf(down.input, downRange, model.scenario, library, language);
  const columns = variantsOf(across.input, acrossRange, model.scenario, library, language);
  const cells = rows.map((row) =>
    columns.map((column) => {
      const scenario = applyBoth(model.scenario, [down.input, row], [across.input, column]);
      const point = pointOf(scenario, language);
      const value = figureOf(point, figure, method, year, language);
      return { scenario, value: typeof value === 'number' ? scale * value : value, fellBack: fallsBack(point, method) };
    }),
  );
  const sizes = cells
    .flat()
    .flatMap(({ value }) => (typeof value === 'number' ? (figure === 'gap' ? -value : value) : []));
  const [low, high] = [Math.min(...sizes), Math.max(...sizes)];
  const heat = (value: number): string =>
    `color-mix(in oklab, var(--accent) ${(DARKEST * ((figure === 'gap' ? -value : value) - low)) / Math.max(high - low, 1e-12 * scale * model.contract.benefit)}%, var(--surface))`;

  const [downName, acrossName] = [down, across].map(({ input }) => term(INPUT_TERMS[input]));
  const heading = say('both', { figure: title, down: downName.toLowerCase(), across: acrossName.toLowerCase() });
  const corner = `${downName} \\ ${acrossName}`;
  function cell({ scenario, value, fellBack }: (typeof cells)[0][0], index: number): ReactNode {
    if (typeof value === 'string') {
      return (
        <td key={index} className="impossible">
          <Button
            className="quiet"
            label={say('impossible')}
            title={value}
            aria-description={value}
            onClick={() => tell({ topic: 'cell', kind: 'note', text: () => value })}
          />
        </td>
      );
    }
    return (
      <td key={index} style={{ background: heat(value) }}>
        <button
          type="button"
          className="quiet"
          title={fellBack ? `${term(method)} ${say('fallsBack')}` : undefined}
          onClick={() => setScenario(scenario, { tab: 'reserves' })}
        >
          {fellBack && '† '}
          {write(value)}
        </button>
      </td>
    );
  }
  return (
    <>
      <Lead>{say('gridLead')}</Lead>
      <FigureFields model={model} />
      <AxisFields name="down" axis={down} range={downRange} model={model} />
      <AxisFields name="across" axis={across} range={acrossRange} model={model} taken={down.input} />
      <TableFrame
        title={heading}
        cells={(shown) => [
          [corner, ...columns.map(({ label }) => label)],
          ...cells.map((row, index) => [
            rows[index].label,
            ...row.map(({ value }) => (shown && typeof value === 'number' ? write(value) : value)),
          ]),
        ]}
      >
        <SidewaysHint />
        <div className="scroller short heat">
          <table aria-label={heading}>
            <thead>
              <tr>
                <th scope="col" className="text">
                  {corner}
                </th>
                {columns.map(({ label }, index) => (
                  <th key={index} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {cells.map((row, index) => (
                <tr key={index}>
                  <th scope="row" className="text">
                    {rows[index].label}
                  </th>
                  {row.map(cell)}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </TableFrame>
      {cells.flat().some(({ fellBack }) => fellBack) && (
        <p className="aside">{say('fellBack', { method: term(method) })}</p>
      )}
      <AxisNotes
        model={model}
        axes={[
          [down.input, downRange],
          [across.input, acrossRange],
        ]}
      />
    </>
  );
}
