import { useState, type ReactNode } from 'react';
import { nameOfGroup } from '../../../book/words';
import { DECREMENTS, type Decrement, type Period } from '../../../book/year-end/exposure';
import type { Studied } from '../../../book/year-end/study';
import { inBands } from '../../../book/year-end/use-study';
import { yearEndText } from '../../../book/year-end/words';
import { monthsAfter } from '../../../engine/dates';
import { judged } from '../../../engine/mortality/credibility';
import { openOnes } from '../../../files/detect/question';
import { editValuation, useValuation } from '../../../state/valuation';
import { formatFixed, type Language } from '../../../text/numbers';
import { JobStatus, Lead } from '../../../ui/blocks';
import { MainButton } from '../../../ui/buttons';
import { optionsOf, Segments, SelectField } from '../../../ui/fields/controls';
import { DateField } from '../../../ui/fields/DateField';
import { useLanguage, useSay } from '../../../ui/hooks';
import { Questions } from '../../../ui/Questions';
import { DataTable, type Column } from '../../../ui/table/DataTable';
import { useJob } from '../../../ui/use-job';
import { answerDoubt } from '../book';
import { columnChoices } from '../Breakdown';
import { Doubts } from '../Doubts';
import type { Shown } from '../shown';
import { CauseOffer } from './CauseOffer';
import { Ratios, type Named } from './Ratios';
import { text } from './text';
import { UseStudy } from './UseStudy';

const FIXED = ['byProduct', 'bySex', 'byAge', 'byPolicyYear'] as const;

/** An interval wider than this, as a share of what was expected, cannot confirm an assumption. */
const WIDE = 0.4;

function verdictOn(study: Studied, decrement: Decrement, byAmount: boolean, language: Language): string {
  const say = text(language);
  const { actual, expected, exposure, actualAmount, expectedAmount } = study[decrement];
  const found = judged(study[decrement]);
  const name = yearEndText(language)(decrement);
  if (!found) return say('noExpected', { name, actual, exposure: formatFixed(exposure, language, 1) });
  const {
    ratio,
    interval: [low, high],
    credibility,
  } = found;
  const percent = (share: number): string => `${formatFixed(100 * share, language, 0)}%`;
  const isWide = high - low > WIDE;
  const conclusion = low > 1 ? 'more' : high < 1 ? 'fewer' : isWide ? 'tooFew' : 'inLine';
  return [
    say('found', {
      name,
      actual,
      expected: formatFixed(expected, language, 2),
      ratio: percent(ratio),
      low: percent(low),
      high: percent(high),
    }),
    say(conclusion),
    ...(isWide && conclusion !== 'tooFew' ? [say('thin', { credibility: percent(credibility) })] : []),
    ...(byAmount ? [say('foundByAmount', { ratio: percent(actualAmount / expectedAmount) })] : []),
  ].join(' ');
}

function StudyTable({
  groups,
  header,
  byAmount,
  write,
}: {
  groups: Named[];
  header: string;
  byAmount: boolean;
  write: Shown['write'];
}): ReactNode {
  const [language, say, words] = [useLanguage(), useSay(text), useSay(yearEndText)];
  const plain = (value: number): string => formatFixed(value, language, Number.isInteger(value) ? 0 : 2);
  const percent = (ratio: number): string => `${formatFixed(100 * ratio, language, 1)}%`;
  const [actual, expected] = byAmount
    ? (['actualAmount', 'expectedAmount'] as const)
    : (['actual', 'expected'] as const);
  const bound = (end: 0 | 1): Column<Named> => ({
    header: words(end ? 'high' : 'low'),
    value: ([, row]) => judged(row)?.interval[end],
    write: percent,
  });
  return (
    <DataTable
      isList
      title={say('table')}
      rows={groups}
      columns={[
        { header, text: true, value: ([name]) => name },
        { header: words('exposure'), value: ([, row]) => row.exposure, write: plain },
        { header: words(actual), value: ([, row]) => row[actual], write: byAmount ? write : plain },
        { header: words(expected), value: ([, row]) => row[expected] || undefined, write: byAmount ? write : plain },
        {
          header: words('ratio'),
          value: ([, row]) => (row[expected] ? row[actual] / row[expected] : undefined),
          write: percent,
        },
        ...(byAmount ? [] : [bound(0), bound(1)]),
        ...(groups.some(([, { rate }]) => rate !== undefined)
          ? [{ header: say('lapseRate'), value: ([, row]: Named) => row.rate, write: percent }]
          : []),
      ]}
    />
  );
}

function Findings({ from, to, ...shown }: Shown & Period): ReactNode {
  const [language, say, words] = [useLanguage(), useSay(text), useSay(yearEndText)];
  const { book, valuing, stale, write } = shown;
  const [decrement, setDecrement] = useState<Decrement>('deaths');
  const [weight, setWeight] = useState<'count' | 'amount'>('count');
  const [by, setBy] = useState<string>('byProduct');
  const fixed = FIXED.find((each) => each === by);
  const heading = fixed ? undefined : by.slice(1);
  const answer = useJob(book.job, 'study', [valuing, { from, to }, heading], stale);
  const study = answer.value;
  const nameOfFixed = (each: (typeof FIXED)[number]): string => (each === 'byAge' ? say('ageBand') : words(each));
  const controls = (
    <div className="controls">
      <Segments
        label={say('decrement')}
        value={decrement}
        options={optionsOf(DECREMENTS, words)}
        onChange={setDecrement}
      />
      <Segments
        label={say('measure')}
        value={weight}
        options={optionsOf(['count', 'amount'] as const, say)}
        onChange={setWeight}
      />
      <SelectField
        label={say('groupBy')}
        value={by}
        options={[...optionsOf(FIXED, nameOfFixed), ...columnChoices(book, say('columns'))]}
        onChange={setBy}
      />
    </div>
  );
  if (!study)
    return (
      <>
        {heading !== undefined && controls}
        <JobStatus label={say('working')} job={answer} />
      </>
    );

  if (openOnes(study.doubts).length > 0)
    return <Doubts doubts={study.doubts} onAnswer={(sets) => answerDoubt(book, sets)} />;

  const found = study[decrement];
  const parts = Object.entries(fixed === 'byAge' ? inBands(found.byAge) : found[fixed ?? 'byColumn']).sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  const groups: Named[] = [
    [say('all'), found],
    ...parts.map(([key, each]): Named => [nameOfGroup(fixed === 'bySex' ? 'sex' : 'product', key, language), each]),
  ];
  const leftOut = { ...study.leftOut, notValued: study.leftOut.notValued + shown.report.leftOut.rows };
  return (
    <>
      {answer.slow && <JobStatus label={say('working')} job={answer} />}
      <div className={answer.status === 'done' ? 'stack' : 'stack stale'} aria-busy={answer.status !== 'done'}>
        <Lead>{verdictOn(study, decrement, weight === 'amount', language)}</Lead>
        <Questions questions={study.doubts} onAnswer={(sets) => answerDoubt(book, sets)} />
        {controls}
        <Ratios groups={groups} byAmount={weight === 'amount'} />
        <UseStudy {...shown} stale={stale || answer.status !== 'done'} study={study} decrement={decrement} />
        <StudyTable
          groups={groups}
          header={fixed ? nameOfFixed(fixed) : by.slice(1)}
          byAmount={weight === 'amount'}
          write={write}
        />
        {Object.values(leftOut).some(Boolean) && <p className="aside">{words('leftOut', leftOut)}</p>}
      </div>
    </>
  );
}

export default function ExperienceView(shown: Shown): ReactNode {
  const [say, period, { date }] = [useSay(text), useValuation('period'), shown.valuing];
  const aYearAgo = monthsAfter(date, -12);
  return (
    <>
      {!period && <Lead>{say('studyLead')}</Lead>}
      <div className="controls">
        <DateField
          label={say('from')}
          value={period?.from}
          onChange={(from) => editValuation({ period: { ...period, from } })}
        />
        {period ? (
          <DateField
            label={say('to')}
            value={period.to ?? date}
            onChange={(to) => editValuation({ period: { ...period, to } })}
          />
        ) : (
          <MainButton label={say('lastYear')} onClick={() => editValuation({ period: { from: aYearAgo } })} />
        )}
      </div>
      <CauseOffer book={shown.book} />
      {period && <Findings {...shown} from={period.from} to={period.to ?? date} />}
    </>
  );
}
