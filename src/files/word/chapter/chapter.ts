/** What every section of a chapter is written from. */
import { range } from 'es-toolkit';
import type { Contract } from '../../../engine/contract';
import type { NamedHistory } from '../../../engine/interest/find-fit';
import type { Model } from '../../../engine/model';
import type { FitRequest, LawFit } from '../../../engine/mortality/fit-law';
import { CASE_FIGURES, type NamedCase } from '../../../engine/named-case';
import type { Choice } from '../../../engine/plan-menu';
import type { Scenario } from '../../../engine/scenario';
import type { MethodId, Notice, Valuation } from '../../../engine/valuation';
import { wordNotice } from '../../../text/notices';
import { decimalsFor, formatFixed, type Language } from '../../../text/numbers';
import type { Say } from '../../../text/phrases';
import { terms, type Term } from '../../../text/terms';
import { writerOfSteps } from '../../../working/names';
import type { RiskSettings } from '../../../working/risk-figures';
import { caseText, figureOfCases, valueCases, type ValuedCase } from '../../case-tables';
import { note, table, type Block } from '../blocks';
import { chart, type Drawing } from '../chart';
import type { SectionId } from '../section-ids';
import { StepWriter } from '../step-writer';
import { wordText } from './text';

export interface ChapterOptions {
  methods: MethodId[];
  /** The years whose reserves are worked. */
  years: number[];
  /** By default, every usual one that the policy has. */
  sections?: SectionId[];
  cases?: NamedCase[];
  /** The cases' differences to show, beside their reserves. */
  caseFigure?: (typeof CASE_FIGURES)[number];
  closedAt?: number;
  decimals?: number;
  perThousand?: boolean;
  duration?: number;
  /** The Plan menu's entry, where the user has changed it past what the policy alone can tell. */
  plan?: Choice;
  /** The fit that gave the scenario its law, and a history that its interest may have been fitted to. */
  fitted?: { request: FitRequest; fit: LawFit };
  history?: NamedHistory;
  risk?: RiskSettings;
}

/** A caption gets its number once the whole chapter is in order. */
export type Part = Block | { captionOf: 'table' | 'figure'; text: string };

export interface Columned {
  title: string;
  columns: { label: string; values: (number | null | undefined)[] }[];
  /** Its figures are in the chapter's unit already, or are no amounts. */
  write?: (value: number) => string;
}

const MOST_COLUMNS = 6;
/** The characters that a page's width has for figures, beside the years. */
const ROOM = 86;

export class Chapter {
  readonly scenario: Scenario;
  readonly contract: Contract;
  readonly valuation: Valuation;
  readonly say: ReturnType<typeof wordText>;
  readonly term: Say<Term>;
  readonly writer: StepWriter;
  readonly methods: MethodId[];
  readonly years: number[];
  readonly cases: ValuedCase[];
  readonly unit: string;

  constructor(
    readonly model: Model,
    readonly options: ChapterOptions,
    readonly language: Language,
  ) {
    const { scenario, contract, valuation } = model;
    this.scenario = scenario;
    this.contract = contract;
    this.valuation = valuation;
    this.say = wordText(language);
    this.term = terms(language);
    const methods = options.methods.filter((id) => valuation.methods[id]);
    this.methods = methods.length > 0 ? methods : ['net-level'];
    this.years = options.years.filter((year) => year <= contract.lastYear);
    this.cases = valueCases(options.cases ?? [], language, options.closedAt);
    this.unit = options.perThousand ? ` (per ${formatFixed(1000, language, 0)})` : '';
    this.writer = new StepWriter(
      model,
      writerOfSteps(language, options.decimals ?? decimalsFor(contract.benefit)),
      language,
    );
  }

  get modified(): MethodId[] {
    return this.methods.filter((id) => id !== 'net-level');
  }

  /** Puts an amount of the policy into the chapter's unit. */
  get scale(): number {
    return this.options.perThousand ? 1000 / this.contract.benefit : 1;
  }

  readonly write = (scaled: number): string => {
    const { decimals, perThousand } = this.options;
    return formatFixed(scaled, this.language, decimals ?? decimalsFor(perThousand ? 1000 : this.contract.benefit));
  };

  readonly show = (amount: number): string => this.write(this.scale * amount);

  table(text: string, ...content: Parameters<typeof table>): Part[] {
    return [{ captionOf: 'table', text }, table(...content)];
  }

  chart(drawing: Drawing): Part[] {
    // A method looks the same in every chart of methods.
    const pens = drawing.curves.map(({ label }) => this.methods.findIndex((id) => this.term(id) === label));
    const curves = drawing.curves.map((curve, place) => ({ ...curve, pen: pens.includes(-1) ? place : pens[place] }));
    return [chart({ ...drawing, curves }), { captionOf: 'figure', text: drawing.title }];
  }

  /** As few tables as keep every figure on one line, and alike in width. */
  private split(
    { title, columns, write = this.show }: Columned,
    heading: string,
    keys: string[],
    words: number,
  ): Part[] {
    const cells = columns.map(({ values }) =>
      keys.map((_, row) => (typeof values[row] === 'number' ? write(values[row]) : '–')),
    );
    const longest = Math.max(...cells.flat().map(({ length }) => length));
    const room = ROOM - (words && Math.min(30, Math.max(...keys.map(({ length }) => length))));
    const parts = Math.ceil(columns.length / Math.max(1, Math.min(MOST_COLUMNS, Math.floor(room / (longest + 3)))));
    const size = Math.ceil(columns.length / parts);
    return Array.from({ length: parts }, (_, part) => {
      const some = <Each>(all: Each[]): Each[] => all.slice(part * size, (part + 1) * size);
      const rows = keys.map((key, row) => [key, ...some(cells).map((column) => column[row])]);
      return this.table(
        part === 0 ? title + this.unit : this.say('continued', { title }),
        [heading, ...some(columns).map(({ label }) => label)],
        rows,
        words,
      );
    }).flat();
  }

  byYear(content: Columned): Part[] {
    const years = range(Math.max(...content.columns.map(({ values }) => values.length))).map(String);
    return this.split(content, this.term('year'), years, 0);
  }

  /** A table by year, and straight after it its chart. */
  byYearAndChart(content: Columned, drawn = content.columns): Part[] {
    const scale = content.write ? 1 : this.scale;
    const curves = drawn.map(({ label, values }) => ({ label, values: values.map((value) => value && scale * value) }));
    return [
      ...this.byYear(content),
      ...this.chart({
        title: content.title,
        xTitle: this.term('policyYear'),
        yTitle: this.say('amount') + this.unit,
        curves,
      }),
    ];
  }

  /** There is none without cases. Its amounts are in the chapter's unit already. */
  byCase(content: Columned): Part[] {
    return this.cases.length > 0
      ? this.split(
          { write: this.write, ...content },
          caseText(this.language)('case'),
          this.cases.map(({ name }) => name),
          1,
        )
      : [];
  }

  /** A figure of each case, in the chapter's unit if it is an amount. */
  ofCases(figure: (model: Model) => number | undefined, isAmount = true): (number | undefined)[] {
    return figureOfCases(this.cases, figure, isAmount && this.options.perThousand);
  }

  notices(codes: Notice['code'][]): Part[] {
    const { notices } = this.valuation;
    return notices
      .filter(
        (notice) =>
          codes.includes(notice.code) && (!('method' in notice) || this.options.methods.includes(notice.method)),
      )
      .map((notice) => note(wordNotice(notice, this.language, this.show)));
  }
}
