import type { Cause, Details } from '../engine/problem';
import { ENGINE_PROBLEMS } from './engine-problems';
import { fieldName } from './fields';
import { FILE_PROBLEMS } from './file-problems';
import type { Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';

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
    ...(details.column && { column: fieldName(String(details.column), language) }),
  });

/** The message after its field's path, for where no field is in sight. */
export const wordWithField = (cause: Cause, language: Language): string =>
  (cause.field ? `${cause.field}: ` : '') + wordProblem(cause, language);
