import type { ReactNode } from 'react';
import type { Tables } from '../../../engine/mortality/tables-in';
import { LIMITS, type BestEstimate, type Curve, type Mortality, type Product } from '../../../engine/scenario';
import { withPair } from '../../../state/book-tables';
import { setStage } from '../../../state/stage';
import { currentBasis } from '../../../state/valuation';
import { describeEstimate } from '../../../text/describe-contract';
import { Checkbox } from '../../../ui/fields/controls';
import { NumberField } from '../../../ui/fields/NumberField';
import { PercentsField } from '../../../ui/fields/PercentsField';
import { TableField } from '../../../ui/fields/shared';
import { FileButton } from '../../../ui/files';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { text } from './text';

/** What a product or a rule may say for itself. A field that is left empty follows the basis. */

export function OwnTable({
  label,
  tables,
  onChange,
}: {
  label: string;
  tables: Tables;
  onChange: (tables: Tables) => void;
}): ReactNode {
  const say = useSay(text);
  const table = tables.mortality ?? tables.mortalityBySex?.male;
  const choose = (mortality?: Mortality): void => onChange(withPair({ mortality, mortalityBySex: undefined }));
  return (
    <>
      <Checkbox
        label={say('own', { name: label.toLowerCase() })}
        checked={Boolean(table)}
        onChange={(on) => choose(on ? currentBasis().mortality : undefined)}
      />
      {table && <TableField label={label} mortality={table} onChange={choose} />}
    </>
  );
}

function ByYear({
  label,
  shares,
  onChange,
}: {
  label: string;
  shares?: number[];
  onChange: (shares?: number[]) => void;
}): ReactNode {
  return <PercentsField label={label} field="" shares={shares ?? []} onChange={onChange} onClear={onChange} />;
}

function CurveButton({ onCurve }: { onCurve: (curve: Curve) => void }): ReactNode {
  return (
    <FileButton
      quiet
      label={useSay(text)('ownCurve')}
      onFile={(file) => setStage({ curveUpload: { name: file.name, content: file, onCurve } })}
    />
  );
}

export function OwnAssumptions({ part, onChange }: { part: Product; onChange: (change: Product) => void }): ReactNode {
  const [language, say, term] = [useLanguage(), useSay(text), useTerms()];
  const { bestEstimate: own = {} } = part;
  const expect = (change: Partial<BestEstimate>): void => onChange({ bestEstimate: { ...own, ...change } });
  const setTimes = (mortalityTimes?: number): void => onChange({ mortalityTimes });
  const setRate = (rate?: number): void => expect({ discount: rate === undefined ? undefined : { rate } });
  return (
    <>
      <NumberField
        label={term('mortalityTimes')}
        kind="decimal"
        within={[0.001, 1000]}
        placeholder="1"
        value={part.mortalityTimes}
        onChange={setTimes}
        onClear={setTimes}
      />
      {currentBasis().bestEstimate && (
        <fieldset className="inner contract-part">
          <legend>{term('bestEstimate')}</legend>
          <NumberField
            label={say('discount')}
            kind="percent"
            within={[LIMITS.lowestRate, LIMITS.highestRate]}
            placeholder="–"
            value={own.discount && 'rate' in own.discount ? own.discount.rate : undefined}
            onChange={setRate}
            onClear={setRate}
          />
          <CurveButton onCurve={(curve) => expect({ discount: { curve } })} />
          {own.discount && 'curve' in own.discount && (
            <p className="aside">{describeEstimate({ discount: own.discount }, language, true)}</p>
          )}
          <ByYear label={say('lapses')} shares={own.lapses} onChange={(lapses) => expect({ lapses })} />
          <ByYear
            label={say('surrender')}
            shares={Array.isArray(own.surrender) ? own.surrender : undefined}
            onChange={(surrender) => expect({ surrender })}
          />
          <OwnTable label={say('expectedTable')} tables={own} onChange={expect} />
        </fieldset>
      )}
    </>
  );
}
