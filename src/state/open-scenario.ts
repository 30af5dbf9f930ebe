import { parseBasis } from '../book/value/basis';
import { modelOf } from '../engine/model';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import { attempt, attemptAsync } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { readBlob } from '../files/read-blob';
import { phrasebook } from '../text/phrases';
import { bookBasisOf } from './book-tables';
import { OPENING } from './document';
import { toTab } from './forward';
import { adoptTables } from './library';
import { identified } from './link';
import { tell, tellRefusal } from './messages';
import { comeBack, currentPlace } from './places';
import { replaceScenario } from './store';
import { setBasis } from './valuation';

const text = phrasebook({ opened: ['Opened "{{name}}".', '"{{name}}" telah dibuka.'] });

/**
 * In the valuation's place a scenario file becomes the book's basis, and may leave out the policy. Elsewhere it opens in the
 * explorer. A saved valuation goes to the valuation, wherever it was opened.
 */
export async function openScenario(file: File): Promise<void> {
  const ofBook = currentPlace() === 'valuation';
  const read = await attemptAsync(async () => (await import('../files/read-json')).readJson(await readBlob(file)));
  if (!read.ok) return tellRefusal('open', read.cause);
  const input = read.value;
  if (typeof input === 'object' && input !== null && 'kind' in input)
    return (await import('./open-teaching')).openTeachingFile(input);
  if (typeof input === 'object' && input !== null && 'basis' in input) {
    comeBack();
    return toTab('portfolio', file);
  }
  const outcome = attempt(() => mapScenarioTables(ofBook ? parseBasis(input) : scenarioIn(input), identified));
  if (!outcome.ok) return tellRefusal('open', outcome.cause);
  adoptTables({ ...OPENING, scenario: outcome.value }, file.name);
  if (ofBook) setBasis(bookBasisOf(outcome.value));
  else {
    comeBack();
    replaceScenario(outcome.value);
  }
  return tell({ topic: 'open', kind: 'brief', text: text.later('opened', { name: file.name }) });
}

/** A file that lacks only its surrender values opens, so that they can be typed where the form asks for them. */
function scenarioIn(input: unknown): Scenario {
  const valued = attempt(() => modelOf(input));
  return !valued.ok && valued.cause.code === 'needsSurrender' ? parseScenario(input) : modelOf(input).scenario;
}
