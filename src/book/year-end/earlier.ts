import type { Day } from '../../engine/dates';
import type { Scenario } from '../../engine/scenario';
import type { ByteSource } from '../../files/grid/batches';
import { sha256Of } from '../fingerprint';
import { merged, type Layout } from '../read/layout/layout';
import { readPolicies, type Setup } from '../read/read-policies';
import type { SavedValuation } from '../saved-valuation';
import { usualSexOf } from '../value/basis';
import { Portfolio } from '../value/portfolio';

/** The last period's extract, as the user has given it. */
export interface Earlier {
  file?: File;
  /** The file's name, which outlives a reload. */
  name?: string;
  /** Its saved valuation. Without one it takes the later layout, and the `basis` is a copy of the later one. */
  saved?: SavedValuation;
  basis: Scenario;
  /** What the user has said of this file alone. */
  answers: Layout;
  date?: Day;
}

export interface ReadEarlier {
  setup: Setup;
  portfolio?: Portfolio;
  /** There is none until the user, the saved valuation or the file gives it. */
  date?: Day;
  /** It is the very file that the saved valuation is of. */
  isOwnSource: boolean;
}

/** Any file but the saved valuation's own has its rates of exchange and its date to confirm. */
export async function readEarlier(
  source: ByteSource,
  { saved, basis, answers, date }: Earlier,
  later: Setup,
): Promise<ReadEarlier> {
  const isOwnSource = saved?.source?.size === source.size && saved.source.sha256 === (await sha256Of(source));
  const given = date ?? (isOwnSource ? saved.date : undefined);
  const { setup, file } = await readPolicies(source, {
    ...(isOwnSource
      ? { layout: merged(saved.layout, answers) }
      : { layout: answers, remembered: [{ layout: saved?.layout ?? later.layout }] }),
    date: given,
    usualDate: later.date,
    usualSex: usualSexOf(basis),
    preferDates: true,
  });
  return { setup, portfolio: file && new Portfolio(file), date: given ?? setup.fileDates.at(0), isOwnSource };
}
