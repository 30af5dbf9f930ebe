import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import type { Interest } from '../../engine/scenario';
import { editScenario, useScenario } from '../../state/store';
import { formatPercent } from '../../text/numbers';
import { Lead } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT } from '../../ui/chart/series';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { DropZone } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { ModelFields, RatesField } from './BasisFields';
import { FitPanel } from './FitPanel';
import { applyFit, uploadHistory } from './history';
import { SimulationPanel } from './SimulationPanel';
import { text } from './text';

const KINDS = ['flat', 'byYear', 'vasicek', 'cir'] as const;
type Kind = (typeof KINDS)[number];

const kindOf = (interest: Interest): Kind =>
  'rate' in interest ? 'flat' : 'rates' in interest ? 'byYear' : interest.model;

/** What each kind last was, so that looking at another loses nothing. */
const last: Partial<Record<Kind, Interest>> = {};

/** A model starts from the fit. Where there is none, it starts at rest on today's rate. */
function chooseKind(kind: Kind, from: Interest, current: number): void {
  last[kindOf(from)] = from;
  const rate = Number(current.toFixed(4));
  if (last[kind]) editScenario({ interest: last[kind] });
  else if (kind === 'flat' || kind === 'byYear')
    editScenario({ interest: kind === 'flat' ? { rate } : { rates: [rate] } });
  else if (!applyFit(kind))
    editScenario({ interest: { model: kind, speed: 0, mean: rate, volatility: 0, start: rate } });
}

export default function InterestTab({ model }: { model: Model }): ReactNode {
  const [language, term, { interest }] = [useLanguage(), useTerms(), useScenario()];
  const say = text(language);
  const { basis, lastYear } = model.contract;
  const rates = basis.i.slice(0, Math.max(1, lastYear));
  const percent = (rate: number): string => formatPercent(rate, language, 4);
  const kind = kindOf(interest);
  const valued = model.scenario.interest;
  return (
    <DropZone className="stack" onFile={uploadHistory}>
      <Lead>
        {say(rates.every((rate) => rate === rates[0]) ? 'flatLead' : 'pathLead', {
          first: percent(rates[0]),
          year: rates.length,
          last: percent(rates[rates.length - 1]),
        })}
      </Lead>
      <div className="controls">
        <Segments
          label={say('kind')}
          value={kind}
          options={optionsOf(KINDS, (each) => (each === 'flat' || each === 'byYear' ? say(each) : term(each)))}
          onChange={(to) => to !== kind && chooseKind(to, interest, rates[0])}
        />
      </div>
      {'model' in interest && <ModelFields interest={interest} />}
      {'rates' in interest && (
        <div className="pair">
          <RatesField rates={interest.rates} />
          <Chart
            title={say('ratesChart')}
            xTitle={term('policyYear')}
            yTitle={term('interestRate')}
            yStyle="percent"
            write={percent}
            series={[{ label: term('interestRate'), ...ACCENT, kind: 'steps', y: [undefined, ...rates] }]}
          />
        </div>
      )}
      {'model' in valued && <SimulationPanel model={model} interest={valued} />}
      <FitPanel model={kind === 'cir' ? 'cir' : 'vasicek'} />
    </DropZone>
  );
}
