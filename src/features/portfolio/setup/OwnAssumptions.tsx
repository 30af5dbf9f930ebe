import type { ReactNode } from 'react';
import type { Tables } from '../../../engine/mortality/tables-in';
import {
  LIMITS,
  type BestEstimate,
  type Discount,
  type Interest,
  type Mortality,
  type Product,
} from '../../../engine/scenario';
import { withPair } from '../../../state/book-tables';
import { setStage } from '../../../state/stage';
import { currentBasis } from '../../../state/valuation';
import { describeEstimate } from '../../../text/describe-contract';
import { binder } from '../../../ui/fields/bind';
import { Checkbox } from '../../../ui/fields/controls';
import { OptionalField } from '../../../ui/fields/NumberField';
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

/** A flat rate of a product's or a rule's own. */
export function OwnRate({
  label,
  value,
  onChange,
}: {
  label: string;
  value?: Interest | Discount;
  onChange: (value?: { rate: number }) => void;
}): ReactNode {
  return (
    <OptionalField
      label={label}
      kind="percent"
      within={[LIMITS.lowestRate, LIMITS.highestRate]}
      placeholder="–"
      value={value && 'rate' in value ? value.rate : undefined}
      onChange={(rate) => onChange(rate === undefined ? undefined : { rate })}
    />
  );
}

export function OwnAssumptions({ part, onChange }: { part: Product; onChange: (change: Product) => void }): ReactNode {
  const [language, say, term] = [useLanguage(), useSay(text), useTerms()];
  const { bestEstimate: own = {} } = part;
  const expect = (change: Partial<BestEstimate>): void => onChange({ bestEstimate: { ...own, ...change } });
  const bind = binder(own, expect);
  const shares = (key: 'lapses' | 'surrender', value: unknown): ReactNode => (
    <PercentsField
      label={say(key)}
      value={Array.isArray(value) ? value : []}
      onChange={bind(key).onChange}
      onClear={() => expect({ [key]: undefined })}
    />
  );
  const takeCurve = (file: File): void =>
    setStage({ curveUpload: { name: file.name, content: file, onCurve: (curve) => expect({ discount: { curve } }) } });
  return (
    <>
      <OptionalField
        label={term('mortalityTimes')}
        kind="decimal"
        within={[0.001, 1000]}
        placeholder="1"
        {...binder(part, onChange)('mortalityTimes')}
      />
      {currentBasis().bestEstimate && (
        <fieldset className="inner contract-part">
          <legend>{term('bestEstimate')}</legend>
          <OwnRate label={say('discount')} {...bind('discount')} />
          <FileButton quiet label={say('ownCurve')} onFile={takeCurve} />
          {own.discount && 'curve' in own.discount && (
            <p className="aside">{describeEstimate({ discount: own.discount }, language, true)}</p>
          )}
          {shares('lapses', own.lapses)}
          {shares('surrender', own.surrender)}
          <OwnTable label={say('expectedTable')} tables={own} onChange={expect} />
        </fieldset>
      )}
    </>
  );
}
