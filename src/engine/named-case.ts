import type { Scenario } from './scenario';

export interface NamedCase {
  name: string;
  scenario: Scenario;
}

export const MOST_CASES = 40;
export const CASE_FIGURES = ['reserves', 'level', 'first'] as const;
