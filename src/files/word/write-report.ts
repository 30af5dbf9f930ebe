/** A valuation as a chapter in Word: its working as equations, and its figures as tables. Heavy: load it lazily. */
import { pays } from '../../engine/cash-flows';
import { obstacleOf } from '../../engine/contract';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import type { Model } from '../../engine/model';
import type { FitRequest, LawFit } from '../../engine/mortality/fit-law';
import { cashValuesOf } from '../../engine/nonforfeiture';
import type { Choice } from '../../engine/plan-menu';
import { reservesInState, resultOf, statesOf, type MethodId } from '../../engine/valuation';
import { creditsOf, describeInputs, stateName } from '../../text/describe';
import { wordNotice } from '../../text/notices';
import { decimalsFor, formatFixed, formatPlain, type Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { commutationTable } from '../../working/commutation-table';
import { writerOfSteps } from '../../working/names';
import type { RiskSettings } from '../../working/risk-figures';
import { alterationSection, profitSection, recursionSection } from './account-sections';
import {
  captioner,
  heading,
  note,
  paragraph,
  picture,
  table,
  title,
  writeDocx,
  type Block,
  type Picture,
} from './blocks';
import { inlineSymbol } from './equations';
import { cashSection, fitSection, lawSection, riskSection, type Chapter, type YearTable } from './sections';
import { StepWriter } from './step-writer';
import { wordText } from './text';

export interface Report {
  methods: MethodId[];
  /** The years whose reserves are worked. */
  years: number[];
  decimals?: number;
  perThousand?: boolean;
  cases?: { tables: YearTable[]; notes: string[] };
  pictures?: Picture[];
  /** The Plan menu's entry, where the user has changed it past what the policy alone can tell. */
  plan?: Choice;
  /** The fit that gave the scenario its law. */
  fitted?: { request: FitRequest; fit: LawFit };
  risk?: RiskSettings;
  withCash?: boolean;
  withRecursion?: boolean;
  duration?: number;
}

const MOST_COLUMNS = 6;
/** The characters that a page's width has for figures, beside the years. */
const ROOM = 86;

export function writeReport(model: Model, report: Report, language: Language): Promise<Uint8Array<ArrayBuffer>> {
  const [say, term] = [wordText(language), terms(language)];
  const { scenario, contract, valuation } = model;
  const { cases, pictures = [], perThousand } = report;
  const methods = report.methods.filter((id) => valuation.methods[id]);
  const series = [...methods, ...(valuation.gross ? (['gross'] as const) : [])];
  const show = (amount: number): string =>
    formatFixed(
      perThousand ? (1000 * amount) / contract.benefit : amount,
      language,
      report.decimals ?? decimalsFor(perThousand ? 1000 : contract.benefit),
    );
  const unit = perThousand ? ` (per ${formatFixed(1000, language, 0)})` : '';
  const [tableCaption, figureCaption] = [captioner(say('table')), captioner(say('figure'))];

  const writer = new StepWriter(
    model,
    writerOfSteps(language, report.decimals ?? decimalsFor(contract.benefit)),
    language,
  );
  const chapter: Chapter = {
    model,
    language,
    writer,
    show,
    byYear: (each) => byYear(each),
    caption: (name: string) => tableCaption(name, true),
  };
  const years = report.years.filter((year) => year <= contract.lastYear);
  // Refunds rest on the charged premium, so that comes first.
  const charged = contract.flows.refunds ? writer.work({ of: 'premium', series: 'gross' }, 0) : [];
  const premiums = [...new Set(['net-level' as const, ...series])].flatMap((id) => {
    const blocks = [0, 1].flatMap((t) => writer.work({ of: 'premium', series: id }, t));
    return blocks.length > 0 && id !== 'net-level' ? [heading(term(id), 2), ...blocks] : blocks;
  });
  const reserves = years.flatMap((year) => [
    heading(say('atYear', { year }), 2),
    ...series.flatMap((id) => writer.work({ of: 'reserve', series: id }, year)),
  ]);

  // These come before the commutation table, which has the rows that any working reads.
  const withCash = (report.withCash ?? scenario.nonforfeiture !== undefined) && !obstacleOf(contract);
  const cash = withCash ? cashSection(chapter, years) : [];
  const risk = report.risk ? riskSection(chapter, report.risk) : [];

  function commutation(): Block[] {
    const { rows, issue, columns } = commutationTable(model);
    const used = rows.flatMap(({ age }, row) =>
      writer.ages.has(age) || (writer.varies && row >= issue && row <= issue + contract.coverYears) ? row : [],
    );
    // Where claims carry a timing, the plain C and M play no part.
    const shown = columns.filter(({ flow }) => flow !== 'year-end' || !columns.some((other) => other.flow === 'claim'));
    const header = [
      term('age'),
      ...[{ letter: 'q' }, { letter: 'ℓ' }, ...shown.map(({ symbol }) => symbol)].map((symbol) =>
        inlineSymbol({ ...symbol, under: [scenario.policy.secondLife ? 'xy' : 'x'] }),
      ),
    ];
    const cells = used.map((row) => [
      String(rows[row].age),
      formatFixed(rows[row].q, language, 6),
      formatFixed(rows[row].l, language, 2),
      ...shown.map(({ values }) => formatFixed(values[row], language, 4)),
    ]);
    return [tableCaption(say('rowsUsed'), true), table(header, cells)];
  }

  function amounts(): Block[] {
    const {
      paid,
      flows: { weight },
    } = contract;
    const streams = (['death', 'survival', 'annuity'] as const).filter((stream) => pays(paid[stream]));
    const rows = weight.map((w, t) => [
      String(t + 1),
      formatPlain(w, language, 6),
      ...streams.map((stream) => show(paid[stream][t])),
    ]);
    return [
      paragraph(say('sums')),
      tableCaption(say('amounts') + unit, true),
      table([term('year'), `${term('premiumStream')} w`, ...streams.map((stream) => term(`${stream}Stream`))], rows),
      ...(paid.maturity ? [note(`${term('maturity')}: ${show(paid.maturity)}`)] : []),
    ];
  }

  const byMethod = (): Block[] => [
    tableCaption(say('premiumsByMethod') + unit, true),
    table(
      [term('method'), 'α', 'β', term('meetingYear')],
      methods.map((id) => {
        const { rule, alpha, beta, modificationYears } = resultOf(valuation, id);
        return [
          term(id) + (rule === id ? '' : ` → ${term(rule)}`),
          show(alpha),
          show(beta),
          String(modificationYears || '–'),
        ];
      }),
      1,
    ),
  ];

  /** As few tables as keep every figure on one line, and alike in width. */
  function split(columns: YearTable['columns']): YearTable['columns'][] {
    const longest = Math.max(...columns.flatMap(({ values }) => values.map((value) => show(value ?? 0).length)));
    const parts = Math.ceil(columns.length / Math.min(MOST_COLUMNS, Math.floor(ROOM / (longest + 3))));
    const size = Math.ceil(columns.length / parts);
    return Array.from({ length: parts }, (_, part) => columns.slice(part * size, (part + 1) * size));
  }

  const byYear = ({ title: name, columns }: YearTable): Block[] =>
    split(columns).flatMap((some, part) => [
      tableCaption(part === 0 ? name + unit : say('continued', { title: name }), true),
      table(
        [term('year'), ...some.map(({ label }) => label)],
        Array.from({ length: Math.max(...some.map(({ values }) => values.length)) }, (_, t) => [
          String(t),
          ...some.map(({ values }) => (typeof values[t] === 'number' ? show(values[t]) : '–')),
        ]),
      ),
    ]);

  const { gross, bestEstimate, states } = valuation;
  const STATES = statesOf(valuation);
  const notices = valuation.notices.filter((notice) => !('method' in notice) || report.methods.includes(notice.method));
  return writeDocx(
    say('title'),
    [
      title(say('title')),
      heading(say('basis')),
      tableCaption(say('basis'), true),
      table(
        [say('input'), say('value')],
        describeInputs(
          methods.includes('zillmer')
            ? { ...scenario, zillmer: { rate: DEFAULT_ZILLMER_RATE, of: 'benefit', ...scenario.zillmer } }
            : scenario,
          language,
        ).map(([name, value]) => [term(name), name === 'plan' && report.plan ? term(report.plan) : value]),
        2,
      ),
      ...creditsOf(scenario).map(note),
      ...('law' in scenario.mortality
        ? [heading(say('law')), ...lawSection(chapter, scenario.mortality, scenario.policy.age)]
        : []),
      ...(report.fitted ? fitSection(chapter, report.fitted.request, report.fitted.fit) : []),
      heading(say('commutation')),
      ...commutation(),
      note(say('rounding')),
      ...(writer.varies ? amounts() : []),
      heading(say('premiums')),
      ...charged,
      ...premiums,
      ...(contract.premiumYears > 1 ? byMethod() : []),
      ...notices.map((notice) => note(wordNotice(notice, language, show))),
      heading(say('reserves')),
      ...reserves,
      ...byYear({
        title: say('byYear'),
        columns: [
          ...methods.map((id) => ({ label: term(id), values: resultOf(valuation, id).reserves })),
          ...(gross ? [{ label: term('gross'), values: gross.reserves }] : []),
          ...(bestEstimate ? [{ label: term('bestEstimate'), values: bestEstimate.reserves }] : []),
        ],
      }),
      ...(states ? [heading(say('states')), paragraph(say('aboutStates'))] : []),
      ...(states ? series : []).flatMap((id) => [
        heading(term(id), 2),
        ...report.years
          .filter((year) => STATES.every((of) => typeof reservesInState(valuation, of, id)[year] === 'number'))
          .flatMap((year) => STATES.flatMap((of) => writer.work({ of, series: id }, year))),
        ...byYear({
          title: `${say('states')}: ${term(id)}`,
          columns: STATES.map((of) => ({
            label: stateName(of, valuation, language),
            values: reservesInState(valuation, of, id),
          })),
        }),
      ]),
      ...cash,
      ...(withCash
        ? byYear({
            title: say('cashByYear'),
            columns: (['cashValue', 'surrenderCharge', 'paidUp'] as const).map((key) => ({
              label: say(key),
              values: cashValuesOf(model).years.map((each) => each[key]),
            })),
          })
        : []),
      ...risk,
      ...(report.withRecursion ? recursionSection(chapter, methods, years, report.duration) : []),
      ...profitSection(chapter, methods, years),
      ...alterationSection(chapter),
      ...(cases ? [heading(say('cases')), ...cases.tables.flatMap(byYear), ...cases.notes.map(note)] : []),
      ...(pictures.length > 0 ? [heading(say('charts'))] : []),
      ...pictures.flatMap((each) => [picture(each), figureCaption(each.title, false)]),
    ],
    language,
  );
}
