import { useMemo, type ReactNode } from 'react';
import type { PolicyRow } from '../../book/value/portfolio';
import { bookText, describeRule } from '../../book/words';
import { PolicyEstimate } from '../../engine/estimate/policy';
import { modelOf, type Model } from '../../engine/model';
import { attempt } from '../../engine/problem';
import { methodsOf } from '../../engine/reserves';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { methodOf } from '../../state/model';
import { openInExplorer } from '../../state/places';
import { chooseMethod, editValuation, useValuation } from '../../state/valuation';
import { describeScenario } from '../../text/describe';
import { decimalsFor, formatFixed } from '../../text/numbers';
import { terms } from '../../text/terms';
import { Refusal } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { CashFlows } from '../../ui/CashFlows';
import { Dialog } from '../../ui/Dialog';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { useJob } from '../../ui/use-job';
import { betweenSteps } from '../../working/between-steps';
import type { Book } from './book';
import { text } from './text';

const Steps = lazyPart(() => import('../../ui/Steps'));

/** A copy of the row's own scenario. Its sex is settled, so it needs no table for the other. */
function explore({ scenario }: Model, { duration }: PolicyRow): void {
  const year = Math.max(0, Math.min(LIMITS.age, Math.floor(duration)));
  const bestEstimate = scenario.bestEstimate && { ...scenario.bestEstimate, mortalityBySex: undefined };
  openInExplorer({ ...scenario, mortalityBySex: undefined, bestEstimate }, { year });
}

function Figures({ model, row }: { model: Model; row: PolicyRow }): ReactNode {
  const [language, say, method] = [useLanguage(), useSay(text), methodOf(model, useValuation('method'))];
  const { scenario, contract, valuation } = model;
  const write = (amount: number): string => formatFixed(amount, language, decimalsFor(contract.benefit));
  const term = terms(language);
  const inForce = row.status === 'inForce';
  const estimate =
    inForce &&
    scenario.bestEstimate &&
    new PolicyEstimate(scenario, scenario.bestEstimate, contract, valuation.methods['net-level'].reserves);
  const described = describeScenario(scenario, language);
  return (
    <>
      <p className="aside">
        {[
          ...describeScenario({ ...scenario, bestEstimate: undefined }, language),
          `${say('duration')}: ${formatFixed(row.duration, language, 4)}`,
          ...describeScenario(scenario, language).filter((line) => line.startsWith(term('bestEstimate'))),
        ].join(' · ')}
      </p>
      <div className="row spread">
        {inForce ? (
          <SelectField
            label={term('method')}
            value={method}
            options={optionsOf(methodsOf(valuation), term)}
            onChange={chooseMethod}
          />
        ) : (
          <p>{say('noReserve', { status: bookText(language)(row.status) })}</p>
        )}
        <LinkButton label={say('explore')} onClick={() => explore(model, row)} />
      </div>
      {inForce && (
        <Steps
          target={row}
          first={(commutation) => betweenSteps(model, method, row.duration, row.count, commutation)}
          benefit={contract.benefit}
        />
      )}
      {estimate && (
        <CashFlows
          presentValues={estimate.presentValues(row.start)}
          cashFlows={estimate.cashFlows(row.start)}
          scale={row.count}
          write={write}
          basis={described}
        />
      )}
    </>
  );
}

function RulesGot({ book, row: { id, rules = [], status } }: { book: Book; row: PolicyRow }): ReactNode {
  const [language, say, picked = []] = [useLanguage(), useSay(text), useValuation('picked')];
  const { rules: all = [] } = book.setup.layout;
  return (
    <>
      {rules.length > 0 && (
        <ul className="changes" aria-label={say('rulesGot')}>
          {rules.map((place) => (
            <li key={place}>
              <b>{say('ruleNumber', { number: place + 1 })}.</b> {describeRule(all[place], language)}
            </li>
          ))}
        </ul>
      )}
      {all.length > 0 && rules.length === 0 && <p>{say('noRule')}</p>}
      {id && status === 'inForce' && (
        <Checkbox
          label={say('inWorkbook')}
          checked={picked.includes(id)}
          onChange={(on) => editValuation({ picked: on ? [...picked, id] : picked.filter((each) => each !== id) })}
        />
      )}
    </>
  );
}

/** A row of the book, opened to its own figure. */
export function PolicyDialog({
  book,
  basis,
  row,
  onClose,
}: {
  book: Book;
  basis: Scenario;
  row: PolicyRow;
  onClose: () => void;
}): ReactNode {
  const [say, words] = [useSay(text), useSay(bookText)];
  const { outcome } = useJob(book.job, 'policy', [basis, row.index]);
  const model = useMemo(() => (outcome?.ok ? attempt(() => modelOf(outcome.value)) : outcome), [outcome]);
  return (
    <Dialog wide title={say('policyTitle', { id: row.id || `${words('line')} ${row.line}` })} onClose={onClose}>
      {row.ended ? (
        <p>{say('noReserve', { status: words('ended') })}</p>
      ) : model?.ok ? (
        <>
          <RulesGot book={book} row={row} />
          <Figures model={model.value} row={row} />
        </>
      ) : (
        model && <Refusal cause={model.cause} />
      )}
    </Dialog>
  );
}
