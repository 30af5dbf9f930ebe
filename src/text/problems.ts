import type { Cause, Details } from '../engine/problem';
import { ENGINE_PROBLEMS } from '../engine/refusals';
import { fieldName } from './fields';
import { FILE_PROBLEMS } from './file-problems';
import type { Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';
import { terms, type Term } from './terms';

const problems = phrasebook<Phrases>({ ...ENGINE_PROBLEMS, ...FILE_PROBLEMS });

/** Adds `at`, the worded place, to details that name a cell. */
export function withPlace(details: Details, language: Language): Details {
  return 'cell' in details
    ? { ...details, at: problems(language)(details.sheet ? 'atSheet' : 'at', details) }
    : details;
}

/** The message alone, to stand at its field. */
export const wordProblem = ({ code, details }: Cause, language: Language): string =>
  problems(language)(code, {
    ...withPlace(details, language),
    // A refusal may hold the one that it rests on.
    ...(details.cause && { why: wordProblem(JSON.parse(String(details.cause)) as Cause, language) }),
    ...(details.column && { column: fieldName(String(details.column), language) }),
  });

/** The keys of a scenario that the page has a word for. The last one in a path names it. */
const FIELD_NAMES: Record<string, Term> = {
  plan: 'plan',
  age: 'issueAge',
  term: 'termYears',
  premiumYears: 'premiumYears',
  benefit: 'benefit',
  claims: 'claimsPaid',
  premiumsPerYear: 'premiumsPaid',
  annuityPerYear: 'annuityPaid',
  secondLife: 'secondLife',
  thirdLife: 'thirdLife',
  dependence: 'dependence',
  death: 'deathStream',
  survival: 'survivalStream',
  annuity: 'annuityStream',
  maturity: 'maturity',
  refund: 'refund',
  premium: 'premium',
  annuityYears: 'annuityYears',
  annuityInArrears: 'inArrears',
  mortality: 'table',
  mortalityBySex: 'table',
  sex: 'sex',
  multiple: 'multiple',
  multiples: 'multiples',
  interest: 'interest',
  fractionalAges: 'fractionalAges',
  forceFormula: 'forceFormula',
  zillmer: 'zillmer',
  expenses: 'expenses',
  nonforfeiture: 'cashValues',
  bestEstimate: 'bestEstimate',
  alteration: 'alteration',
};

/** The message after its field's name, for where that field is not in sight. */
export function wordWithName(cause: Cause, language: Language): string {
  const names = cause.field
    .split('.')
    .flatMap((key) => (Object.hasOwn(FIELD_NAMES, key) ? terms(language)(FIELD_NAMES[key]) : []));
  return (names.length > 0 ? `${names.join(', ')}: ` : '') + wordProblem(cause, language);
}

/** The message after its field's path, for programs. */
export const wordWithField = (cause: Cause, language: Language): string =>
  (cause.field ? `${cause.field}: ` : '') + wordProblem(cause, language);
