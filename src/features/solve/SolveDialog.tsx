import { useMemo, useState, type ReactNode } from 'react';
import { findValue } from '../../engine/accounts/solve';
import { INPUT_IDS, inputById } from '../../engine/inputs';
import { modelOf, type Model } from '../../engine/model';
import { chargedPremium } from '../../engine/present-values';
import { attempt } from '../../engine/problem';
import { useModel } from '../../state/model';
import { setStage, type Unknown } from '../../state/stage';
import { currentDocument, explorer } from '../../state/store';
import { decimalsFor, formatFixed, formatPercent } from '../../text/numbers';
import { Lead, Refusal } from '../../ui/blocks';
import { MainButton } from '../../ui/buttons';
import { Dialog } from '../../ui/Dialog';
import { SelectField } from '../../ui/fields/controls';
import { OptionalField, writeNumber } from '../../ui/fields/NumberField';
import { useLanguage, useSay } from '../../ui/hooks';
import { headlinesOf, text } from './figures';

const close = (): void => setStage({ unknown: undefined });

/** An empty field starts from the value that it implies. */
function startOf({ value, field }: Unknown, { scenario, contract }: Model): number {
  const listed = INPUT_IDS.map(inputById).find(({ path }) => path === field);
  return value ?? listed?.valueIn(scenario) ?? (field.endsWith('.premium') ? chargedPremium(contract) : 0);
}

function Goal({ unknown, model }: { unknown: Unknown; model: Model }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const headlines = useMemo(() => headlinesOf(model, currentDocument().view, language), [model, language]);
  const [place, setPlace] = useState(0);
  const [target, setTarget] = useState<number>();
  const headline = headlines[place];
  const write = (figure: number): string =>
    headline.kind === 'percent'
      ? formatPercent(figure, language, 6)
      : formatFixed(figure, language, decimalsFor(model.contract.benefit));
  const outcome = useMemo(() => {
    // Each trial goes through the field's own edit, so it gives just what typing that value would.
    const figureAt = (value: number): number | undefined =>
      headline.of(modelOf(explorer.preview(() => unknown.set(value)).scenario));
    return target === undefined
      ? undefined
      : attempt(() =>
          findValue({ start: startOf(unknown, model), isWhole: unknown.kind === 'count', figureAt, target }),
        );
  }, [headline, target, unknown, model]);
  // Money that is large enough for it is given to the cent.
  const tidy = (value: number): number => (unknown.kind === 'amount' && value > 1e5 ? Number(value.toFixed(2)) : value);
  const found = outcome?.ok ? { ...outcome.value, value: tidy(outcome.value.value) } : undefined;
  const writeValue = (value: number): string =>
    writeNumber(value, unknown.kind, language) + (unknown.kind === 'percent' ? '%' : '');
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!found) return;
        unknown.set(found.value);
        close();
      }}
    >
      <div className="controls stacked">
        <SelectField
          label={say('figure')}
          value={place}
          options={headlines.map(({ label }, value) => ({ value, label }))}
          onChange={(to) => (setPlace(to), setTarget(undefined))}
        />
        <OptionalField key={place} label={say('target')} kind={headline.kind} value={target} onChange={setTarget} />
      </div>
      <p className="aside">{say('now', { value: write(headline.of(model) ?? 0) })}</p>
      {outcome?.ok === false &&
        (outcome.cause.code === 'outOfReach' ? (
          <p className="refusal" role="alert">
            {say('outOfReach', {
              input: unknown.label,
              figure: write(Number(outcome.cause.details.nearest)),
              value: writeValue(Number(outcome.cause.details.value)),
            })}
          </p>
        ) : (
          <Refusal cause={outcome.cause} />
        ))}
      {found && (
        <Lead>
          {say('found', {
            input: unknown.label,
            value: writeValue(found.value),
            figure: write(found.figure),
          })}
        </Lead>
      )}
      <div className="row">
        <MainButton type="submit" disabled={!found} label={say('use')} />
      </div>
    </form>
  );
}

/** Finds the value of one field at which a headline figure meets a target. */
export default function SolveDialog({ unknown }: { unknown: Unknown }): ReactNode {
  const model = useModel();
  return (
    <Dialog title={useSay(text)('title', { input: unknown.label })} onClose={close}>
      {model && <Goal unknown={unknown} model={model} />}
    </Dialog>
  );
}
