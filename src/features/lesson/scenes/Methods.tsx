import { useMemo, type ReactNode } from 'react';
import { reservesOf } from '../../../engine/model';
import { METHOD_IDS } from '../../../engine/valuation';
import { openInExplorer } from '../../../state/places';
import { Button } from '../../../ui/buttons';
import { methodPen } from '../../../ui/chart/series';
import { SelectField } from '../../../ui/fields/controls';
import { glossary } from '../../../ui/glossary';
import { useSay, useTerms } from '../../../ui/hooks';
import { AmountLines, inset, Label, lineOf, paired, plotOf, Title, YearAxis, type Area, type Plot } from '../drawing';
import { loanOf, type Loan } from '../figures';
import { SceneFrame, useWords, type SceneProps } from '../parts';
import { move, useHandle, type Handles } from '../store';
import { useOwnLoan } from './Borrow';

interface Dot {
  id: Handles['picked'];
  name: string;
  colour: string;
  loan: Loan;
}

/** Names stand beside their dots, pushed apart where the dots are close. */
function heightsOf(dots: Dot[], plot: Plot): Map<Dot, number> {
  const heights = new Map<Dot, number>();
  let last = -Infinity;
  for (const dot of dots.toSorted((a, b) => b.loan.relief - a.loan.relief))
    heights.set(dot, (last = Math.max(plot.y(dot.loan.relief), last + 1.3 * plot.em)));
  // Those that were pushed under the axis come back up, and push the others before them.
  let next = plot.bottom + 0.6 * plot.em;
  for (const [dot, height] of [...heights].reverse()) heights.set(dot, (next = Math.min(height, next - 1.3 * plot.em)));
  return heights;
}

export function Methods(props: SceneProps): ReactNode {
  const [{ say, write, short }, term] = [useWords(), useTerms()];
  const explain = useSay(glossary);
  const { scenario, contract } = props;
  const [own, picked] = [useOwnLoan(props), useHandle('picked')];
  const reserves = useMemo(() => reservesOf(scenario), [scenario]);
  const dots: Dot[] = [
    ...METHOD_IDS.filter((id) => reserves.methods[id]).map((id) => ({
      id,
      name: id === 'fpt' ? 'FPT' : term(id),
      colour: methodPen(id).colour,
      loan: loanOf(reserves, id),
    })),
    { id: 'yours', name: say('yours'), colour: 'var(--ink)', loan: own },
  ];
  const chosen = dots.find(({ id }) => id === picked) ?? dots[0];
  const { relief, years } = chosen.loan;
  const fellBack = chosen.id !== 'yours' && chosen.id !== 'fpt' && reserves.methods[chosen.id]?.rule === 'fpt';
  const borrows = fellBack ? 'methodFalls' : 'methodIs';
  const finding = say(years === 0 ? 'methodNone' : relief < 0 ? 'methodAhead' : borrows, {
    name: chosen.id === 'fpt' ? term('fpt') : chosen.name,
    relief: write(Math.abs(relief)),
    year: years,
  });
  const explained = chosen.id === 'yours' || fellBack ? '' : explain(chosen.id);
  const about = chosen.loan.firstReserve < -1e-9 * contract.benefit ? say('belowFloor') : explained;
  const longest = contract.premiumYears;
  const most = 1.12 * Math.max(...dots.map(({ loan }) => Math.max(loan.relief, ...loan.owed)));
  const least = Math.min(0, ...dots.flatMap(({ loan }) => [loan.relief, ...loan.owed]));

  function draw(whole: Area): ReactNode {
    const [map, gap] = paired(whole, 0.58, 0.64);
    const plot = plotOf(inset(map, 1.8, 8.6, 2.6, 0.6), [0, longest], [least, most]);
    const onRight = (dot: Dot): boolean => dot.loan.years === longest;
    const heights = new Map(
      [true, false].flatMap((side) => [
        ...heightsOf(
          dots.filter((dot) => onRight(dot) === side),
          plot,
        ),
      ]),
    );
    const owed = plotOf(inset(gap, 1.8, 1, 2.6, 0.4), [0, longest], [least, most]);
    const curveOf = ({ loan }: Dot): string => lineOf(owed, loan.owed.slice(1, longest + 1), 1);
    return (
      <>
        <Title area={map}>{say('mapTitle')}</Title>
        <AmountLines plot={plot} extent={[least, most]} write={short} />
        <YearAxis plot={plot} last={longest} name={say('yearsToRepay')} />
        {dots.map((dot) => {
          const [x, y, height] = [plot.x(dot.loan.years), plot.y(dot.loan.relief), heights.get(dot) ?? 0];
          const side = onRight(dot) || x < plot.left + 7 * plot.em ? 1 : -1;
          // Dots that would lie on one another are set side by side.
          const under = dots
            .slice(0, dots.indexOf(dot))
            .filter(
              ({ loan }) => Math.abs(plot.x(loan.years) - x) < 12 && Math.abs(plot.y(loan.relief) - y) < 12,
            ).length;
          return (
            <g
              key={dot.id}
              className={dot === chosen ? 'method chosen' : 'method'}
              color={dot.colour}
              onClick={() => move({ picked: dot.id })}
            >
              <path className="line thin" d={`M${x} ${y}L${x + side * plot.em} ${height}`} />
              <circle cx={x - side * 13 * under} cy={y} r={dot === chosen ? 7.5 : 5.5} />
              <Label x={x + side * 1.2 * plot.em} y={height + 0.35 * plot.em} anchor={side > 0 ? 'start' : 'end'}>
                {dot.name}
              </Label>
            </g>
          );
        })}
        <Title area={gap}>{say('gapTitle')}</Title>
        <AmountLines plot={owed} extent={[least, most]} write={short} />
        <path className="line thin gone" d={dots.map(curveOf).join('')} />
        <path className="line wide" color={chosen.colour} d={curveOf(chosen)} />
        <YearAxis plot={owed} last={longest} name={say('policyYear')} />
      </>
    );
  }

  function open(): void {
    const { id, loan } = chosen;
    const zillmer =
      id === 'yours'
        ? { rate: ((loan.beta - loan.alpha) * contract.premium[0]) / contract.benefit, years: loan.years }
        : undefined;
    const method = id === 'yours' ? 'zillmer' : id;
    openInExplorer(
      { ...scenario, version: 1, zillmer },
      { method, methods: METHOD_IDS.filter((each) => each === 'net-level' || each === method) },
    );
  }

  return (
    <SceneFrame words={say('methods')} draw={draw} finding={`${finding} ${about}`} title={say('mapTitle')}>
      <div className="row">
        <SelectField
          label={term('method')}
          value={chosen.id}
          options={dots.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => move({ picked: id })}
        />
        <Button label={say('openPolicy')} onClick={open} />
      </div>
    </SceneFrame>
  );
}
