/** All that the audit workbook is written from. */
import type { Day } from '../../engine/dates';
import type { Stressed } from '../../engine/estimate/stress';
import type { Scenario } from '../../engine/scenario';
import type { Setup } from '../read/read-policies';
import type { GroupTotal } from '../value/groups';
import type { Pinned } from '../value/pin';
import { Portfolio, type Summary } from '../value/portfolio';
import { Comparison, type Movement } from '../year-end/movement';
import type { Studied } from '../year-end/study';

export interface ValuedBook {
  name: string;
  fingerprint: string;
  portfolio: Portfolio;
  setup: Setup;
  basis: Scenario;
  date: Day;
  summary: Summary;
  before?: Pinned;
  stresses?: Stressed[];
  grouped?: { heading: string; totals: GroupTotal[] };
  /** The ids of policies to recompute, beside the usual sample. */
  picked?: string[];
  moved?: { comparison: Comparison; movement: Movement; earlier: { name: string; sha256: string } };
  study?: Studied;
  /** The questions that were answered by a guess, in words. */
  guessed?: string[];
  /** By default as many as a sheet can hold. */
  rowsASheet?: number;
}
