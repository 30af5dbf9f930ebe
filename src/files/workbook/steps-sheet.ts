/** Any working as a sheet: a row for each step, whose formula refers to the rows of its parts. */
import { nameOfStep } from '../../working/names';
import type { Step } from '../../working/step';
import { keyOf } from '../../working/symbol';
import type { Sources } from './accounts';
import { heading, RATE, type BookRow, type BookSheet } from './cells';
import { spreadsheetFormula } from './names';

/** Steps that another sheet already holds are taken from there, so that this one follows the inputs. */
function elsewhere({ name, details, value }: Step, { model, years, reserves }: Sources): string | undefined {
  const { t, year, method } = details ?? {};
  if (name === 'benefit' && value === model.contract.benefit) return 'benefit';
  if (name === 'netPremium') return 'netPremium';
  if (name === 'reserve' && reserves.has(String(method))) return reserves.from(String(method), Number(t));
  return (name === 'p' || name === 'i') && year
    ? `${name === 'p' ? '1-' : ''}${years.from(name === 'p' ? 'q' : 'i', Number(year) - 1)}`
    : undefined;
}

export function stepsSheet(name: string, figures: Step[], sources: Sources): BookSheet {
  const steps: Step[] = [];
  const places = new Map<string, number>();
  function cellOf(step: Step): string {
    const key = step.name + keyOf(step.symbol) + step.value;
    if (!places.has(key)) places.set(key, steps.push(step));
    return `B${places.get(key)}`;
  }
  figures.forEach(cellOf);
  const rows: BookRow[] = [];
  // Each formula adds its parts to the end of the list, so the loop reaches them too.
  for (const step of steps) {
    const formula = elsewhere(step, sources) ?? (step.formula && spreadsheetFormula(step.formula(), cellOf));
    const label = nameOfStep(step, sources.language);
    rows.push([
      figures.includes(step) ? heading(label) : { value: label },
      { value: step.value, formula, format: step.money ? sources.money : RATE },
    ]);
  }
  return { name, widths: [70, 22], rows };
}
