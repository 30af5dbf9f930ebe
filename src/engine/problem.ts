import type { ENGINE_PROBLEMS } from './refusals';

export type Details = Record<string, string | number>;

/** A refusal as plain data, which can cross to and from a worker. `text/problems` words it. */
export interface Cause {
  code: string;
  /** The dotted path of the scenario's field at fault; empty for anything else. */
  field: string;
  details: Details;
}

export class Problem extends Error implements Cause {
  constructor(
    readonly code: string,
    readonly field: string,
    readonly details: Details,
  ) {
    super(code);
  }
}

export type EngineCode = keyof typeof ENGINE_PROBLEMS;

export function refuse(code: EngineCode, field: string, details: Details = {}): never {
  throw new Problem(code, field, details);
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; cause: Cause };

function causeOf(error: unknown): Cause {
  if (!(error instanceof Problem)) throw error;
  return { code: error.code, field: error.field, details: error.details };
}

/** Runs `work`, and returns a refusal as data. Any other error is a fault, and is thrown on. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return { ok: false, cause: causeOf(error) };
  }
}

export async function attemptAsync<T>(work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, cause: causeOf(error) };
  }
}

/** Runs `work` on a part of something larger, so that a refusal names the whole path to its field. */
export function withinField<T>(path: string, work: () => T): T {
  const outcome = attempt(work);
  if (outcome.ok) return outcome.value;
  const { code, field, details } = outcome.cause;
  throw new Problem(code, field ? `${path}.${field}` : path, details);
}
