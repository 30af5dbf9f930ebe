/**
 * The one road from a list of policies to its questions, totals, movement, study and workbook. The page's worker, the
 * command line and the package all go through it, so they cannot give different figures.
 */
import type { Day } from '../engine/dates';
import type { Stressed, StressSizes } from '../engine/estimate/stress';
import { attemptAsync } from '../engine/problem';
import { openOnes, type Question } from '../files/detect/question';
import { finished } from '../files/finished';
import type { ByteSource } from '../files/grid/byte-source';
import { refuseFile } from '../files/refuse';
import type { Language } from '../text/numbers';
import { wordQuestion } from '../text/questions';
import type { ValuedBook } from './audit/valued-book';
import { sha256Of } from './fingerprint';
import { Latest } from './latest';
import { merged, type Layout } from './read/layout/layout';
import { needsDate, readPolicies, readsAlike, type PolicyOptions, type Setup } from './read/read-policies';
import type { SavedValuation } from './saved-valuation';
import type { BookValuation, Opening, StudyPeriod, Valuing } from './valuation';
import { usualSexOf } from './value/basis';
import { codedColumn, totalsByGroup, type CodedColumn, type GroupTotal } from './value/groups';
import type { Pinned } from './value/pin';
import { Portfolio, type Summary } from './value/portfolio';
import { stressesOf } from './value/stresses';
import type { BookOptions } from './value/value-book';
import { Comparison, type Group, type Movement } from './year-end/movement';
import { studyOf, type Studied } from './year-end/study';

export interface BookFile extends ByteSource {
  name: string;
}

/** Runs a long job to its end. The page's runner also shows progress, and can stop the job. */
export type Runner = <Result>(job: Generator<number, Result>) => Result | Promise<Result>;

/** What only the page adds to an opening. */
export type PageOptions = Pick<PolicyOptions, 'offered' | 'remembered' | 'usualDate'>;

/** What a workbook holds beside the totals. */
export interface WorkbookParts extends Pick<SavedValuation, 'pin' | 'stresses' | 'groupBy' | 'picked' | 'period'> {
  earlier?: OpenBook;
  /** The questions that were answered by a guess, in words. A part with any other open doubt is left out. */
  guessed?: string[];
}

async function isFileOf({ source }: BookValuation, file: BookFile): Promise<boolean> {
  return source?.size === file.size && source.sha256 === (await sha256Of(file));
}

export class OpenBook {
  private readonly latest = new Latest();

  private constructor(
    readonly file: BookFile,
    readonly opening: Opening,
    /** Whether the valuation was set up for this very file, for another one, or for none in particular. */
    readonly origin: 'own' | 'other' | 'none',
    readonly setup: Setup,
    /** There is none while a field that every row needs has no column. */
    private readonly read?: Portfolio,
  ) {}

  /** A valuation that was set up for another file carries over, and what may have changed since is asked about. */
  static async open(
    file: BookFile,
    opening: Opening,
    page: PageOptions = {},
    onProgress?: (share: number) => void,
  ): Promise<OpenBook> {
    const { valuation, answers = {} } = opening;
    const origin = !valuation.source ? 'none' : (await isFileOf(valuation, file)) ? 'own' : 'other';
    const options: PolicyOptions =
      origin === 'other'
        ? {
            layout: answers,
            date: opening.date,
            inHand: valuation.layout,
          }
        : { layout: merged(valuation.layout, answers), date: opening.date ?? valuation.date };
    const usualDate = page.usualDate ?? valuation.date;
    const { setup, file: policies } = await readPolicies(
      file,
      { ...page, ...options, usualDate, usualSex: usualSexOf(opening.basis ?? valuation.basis) },
      onProgress,
    );
    return new OpenBook(file, opening, origin, setup, policies && new Portfolio(policies));
  }

  get size(): number {
    return this.read?.file.book.size ?? 0;
  }

  get portfolio(): Portfolio {
    const columns = this.setup.missing.join(', ').replace('issue_date', 'duration / issue_date');
    return this.read ?? refuseFile('missingColumns', { columns });
  }

  /** The date that was given for this file, or else the file's own. Another file's date is only a proposal. */
  get date(): Day | undefined {
    const { date, valuation } = this.opening;
    return date ?? (this.origin === 'other' ? undefined : valuation.date) ?? this.setup.fileDates.at(0);
  }

  get valuing(): Valuing {
    const { basis, date: carried } = this.opening.valuation;
    if (needsDate(this.setup) && !this.date && !carried) refuseFile('needsDate');
    return { basis: this.opening.basis ?? basis, date: this.setup.date };
  }

  /** The valuation as it now stands for this file, with everything that was proposed. */
  async valuation(): Promise<BookValuation> {
    const { basis } = this.valuing;
    const { stresses } = this.opening.valuation;
    const { name, size } = this.file;
    const date = needsDate(this.setup) ? this.setup.date : this.date;
    return {
      basis,
      layout: this.setup.layout,
      date,
      stresses,
      source: { name, size, sha256: await sha256Of(this.file) },
    };
  }

  totals({ basis, date }: Valuing, options: BookOptions = {}, run: Runner = finished): Promise<Summary> {
    return this.latest.of('summary', [basis, date, options], () => run(this.portfolio.value(basis, date, options)));
  }

  /** The same policies on a pinned valuation. One that was pinned on another file holds only assumptions. */
  async pinned(pin: BookValuation & Valuing, run: Runner = finished): Promise<Pinned> {
    const { basis, date } = pin;
    const layout = pin.layout.columns ? pin.layout : merged(this.setup.layout, pin.layout);
    const valuation = { basis, layout, date };
    const isReadAlike = readsAlike(layout, this.setup.layout) && (date === this.setup.date || !this.setup.restsOnDate);
    const book = isReadAlike
      ? this
      : await this.latest.of('pinned', [layout, date], () => OpenBook.open(this.file, { valuation }));
    return { valuation, summary: await run(book.portfolio.value(basis, date)) };
  }

  stresses({ basis, date }: Valuing, sizes: StressSizes, run: Runner = finished): Promise<Stressed[]> {
    return this.latest.of('stresses', [basis, date, sizes], () => run(stressesOf(this.portfolio, basis, date, sizes)));
  }

  column(heading: string): Promise<CodedColumn> {
    return this.latest.of('column', heading, () => codedColumn(this.portfolio.file, heading));
  }

  groups({ basis, date }: Valuing, heading: string, run: Runner = finished): Promise<GroupTotal[]> {
    return this.latest.of('groups', [basis, date, heading], async () =>
      run(totalsByGroup(this.portfolio.placedAt(date), basis, await this.column(heading))),
    );
  }

  async study(valuing: Valuing, period: StudyPeriod, heading?: string, run: Runner = finished): Promise<Studied> {
    const column = heading === undefined ? undefined : await this.column(heading);
    const { from, to = valuing.date } = period;
    return run(studyOf({ portfolio: this.portfolio, ...valuing }, { from, to }, column));
  }

  /** This book's rows paired with those of last period's extract. */
  comparison(valuing: Valuing, earlier: OpenBook): Promise<Comparison> {
    return this.latest.of('comparison', [valuing, earlier.file, earlier.opening], () =>
      Comparison.of({ portfolio: earlier.portfolio, ...earlier.valuing }, { portfolio: this.portfolio, ...valuing }),
    );
  }

  movement(valuing: Valuing, earlier: OpenBook, group?: Group, run: Runner = finished): Promise<Movement> {
    return this.latest.of('movement', [valuing, earlier.file, earlier.opening, group], async () => {
      const comparison = await this.comparison(valuing, earlier);
      return run(comparison.movement(group && (await comparison.inGroup(group))));
    });
  }

  /** Hands each piece of the audit workbook to `take`. A part that has been set up, but gives no figures, is left out. */
  async writeWorkbook(
    valuing: Valuing,
    { pin, stresses, groupBy, picked, period, earlier, guessed = [] }: WorkbookParts,
    language: Language,
    take: (piece: Uint8Array<ArrayBuffer>) => void,
    run: Runner = finished,
  ): Promise<void> {
    const { setup, portfolio } = this;
    const moved =
      earlier &&
      (await unlessRefused(async () => ({
        comparison: await this.comparison(valuing, earlier),
        movement: await this.movement(valuing, earlier, undefined, run),
        earlier: { name: earlier.file.name, sha256: await sha256Of(earlier.file) },
      })));
    const study = period && (await unlessRefused(() => this.study(valuing, period, undefined, run)));
    const isGuessed = (doubt: Question<Layout>): boolean =>
      guessed.some((text) => text.startsWith(wordQuestion(doubt, 'en')));
    const isSound = (part?: { doubts: Question<Layout>[] }): boolean => openOnes(part?.doubts ?? []).every(isGuessed);
    const valued: ValuedBook = {
      ...valuing,
      name: this.file.name,
      fingerprint: await sha256Of(this.file),
      portfolio,
      setup,
      picked,
      guessed,
      moved: isSound(moved?.movement) ? moved : undefined,
      summary: await this.totals(valuing, {}, run),
      before: pin && (await this.pinned({ ...pin, date: pin.date ?? valuing.date }, run)),
      stresses: stresses && valuing.basis.bestEstimate && (await this.stresses(valuing, stresses, run)),
      grouped: groupBy
        ? await unlessRefused(async () => ({ heading: groupBy, totals: await this.groups(valuing, groupBy, run) }))
        : undefined,
      study: isSound(study) ? study : undefined,
    };
    const { writeAudit } = await import('./audit/write-audit');
    await run(writeAudit(valued, language, take));
  }
}

async function unlessRefused<Result>(job: () => Promise<Result>): Promise<Result | undefined> {
  const outcome = await attemptAsync(job);
  return outcome.ok ? outcome.value : undefined;
}
