import { useCallback, useState, type ReactNode } from 'react';
import { FIGURES, type FigureId } from '../../../book/value/row-figures';
import { bookText, nameOfGroup } from '../../../book/words';
import { CHANGES, type ChangeKind } from '../../../book/year-end/changes';
import { amountOf, largestLines, LINES, type Line } from '../../../book/year-end/lines';
import { MOST_LISTED_POLICIES, type Group, type Listed, type Movement } from '../../../book/year-end/movement';
import { yearEndText } from '../../../book/year-end/words';
import { openOnes } from '../../../files/detect/question';
import { tellRefusal } from '../../../state/messages';
import { chooseMethod, useValuation } from '../../../state/valuation';
import { fieldName } from '../../../text/fields';
import { formatFixed, formatPlain, type Language } from '../../../text/numbers';
import { wordQuestion } from '../../../text/questions';
import { terms } from '../../../text/terms';
import { JobStatus, Lead } from '../../../ui/blocks';
import { Dialog } from '../../../ui/Dialog';
import { optionsOf, SelectField } from '../../../ui/fields/controls';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { DataTable, type Column } from '../../../ui/table/DataTable';
import { useJob } from '../../../ui/use-job';
import { signed } from '../../../ui/Waterfall';
import { answerDoubt, type Book } from '../book';
import { asChoice, columnChoices } from '../Breakdown';
import { Doubts } from '../Doubts';
import type { EarlierFile } from '../portfolio.worker';
import type { Shown } from '../shown';
import { MovementBars } from './MovementBars';
import { text } from './text';

type Props = Shown & { earlier: EarlierFile };

function GroupFields({
  book,
  group,
  onChange,
}: {
  book: Book;
  group?: Group;
  onChange: (group?: Group) => void;
}): ReactNode {
  const [say, words] = [useSay(text), useSay(bookText)];
  const [codes, setCodes] = useState<string[]>([]);
  async function choose(choice: string): Promise<void> {
    if (!choice) return onChange(undefined);
    const heading = choice.slice(1);
    const outcome = await book.job.ask('codes', [heading]);
    if (!outcome.ok) return tellRefusal('group', outcome.cause);
    const found = outcome.value.map(([code]) => code).sort();
    setCodes(found);
    return onChange({ heading, code: found[0] });
  }
  return (
    <>
      <SelectField
        label={say('within')}
        value={group ? asChoice(group.heading) : ''}
        options={[{ value: '', label: say('wholeBook') }, ...columnChoices(book, say('columns'))]}
        onChange={(choice) => void choose(choice)}
      />
      {group && (
        <SelectField
          label={say('code')}
          value={group.code}
          options={optionsOf(codes, (code) => code || words('blank'))}
          onChange={(code) => onChange({ ...group, code })}
        />
      )}
    </>
  );
}

function sentenceOf({ amounts }: Movement, figure: FigureId, write: Shown['write'], language: Language): string {
  const [say, words] = [text(language), yearEndText(language)];
  const amount = (line: Line): number => amountOf(amounts, line, figure);
  const by = amount('closing') - amount('opening');
  const isSeen = (each: number): boolean => write(Math.abs(each)) !== write(0);
  const causes = largestLines(amounts, figure)
    .slice(0, 3)
    .filter((line) => isSeen(amount(line)))
    .map((line) => `${words(line).toLowerCase()} (${signed(amount(line), write)})`);
  const change = say(!isSeen(by) ? 'still' : by > 0 ? 'rose' : 'fell', {
    name: terms(language)(figure),
    by: write(Math.abs(by)),
    closing: write(amount('closing')),
  });
  return causes.length > 0 ? `${change} ${say('causes', { causes: causes.join(', ') })}` : change;
}

function PolicyMovement({
  book,
  valuing,
  earlier,
  policy,
  figure,
  onClose,
}: Props & { policy: Listed; figure: FigureId; onClose: () => void }): ReactNode {
  const [language, say, term] = [useLanguage(), useSay(text), useTerms()];
  const amounts = useJob(book.job, 'movementOf', [valuing, earlier, policy]).value;
  return (
    <Dialog wide title={say('policy', { id: policy.id })} onClose={onClose}>
      <p className="aside">{`${nameOfGroup('product', policy.product, language)} · ${term(figure)}`}</p>
      {amounts && (
        <MovementBars amounts={amounts} figure={figure} write={(amount) => formatFixed(amount, language, 2)} />
      )}
    </Dialog>
  );
}

type Opened = { line: Line } | { change: ChangeKind };

function PoliciesOf({
  movement,
  opened,
  figure,
  write,
  onOpen,
}: {
  movement: Movement;
  opened: Opened;
  figure: FigureId;
  write: Shown['write'];
  onOpen: (policy: Listed) => void;
}): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(yearEndText), useTerms()];
  const reveal = useCallback(
    (element: HTMLElement | null) => void (opened && element?.scrollIntoView({ block: 'nearest' })),
    [opened],
  );
  const amounts = 'line' in opened ? movement.largest[opened.line][FIGURES.indexOf(figure)] : [];
  const changes = 'change' in opened ? movement.changes[opened.change].policies : [];
  const [policies, line, all] =
    'line' in opened
      ? [amounts, words(opened.line), movement.counts[opened.line]]
      : [changes, say(opened.change), movement.changes[opened.change].count];
  const fact = (value: string | number): string | number =>
    typeof value === 'string' ? nameOfGroup('product', value, language) : value;
  const plain = (value: number): string => formatPlain(value, language, 16);
  const figures: Column<Listed>[] =
    'line' in opened
      ? [{ header: term(figure), value: (_, row) => amounts[row].amount, write }]
      : [
          { header: say('was'), value: (_, row) => fact(changes[row].from), write: plain },
          { header: say('is'), value: (_, row) => fact(changes[row].to), write: plain },
        ];
  return (
    <div ref={reveal}>
      <DataTable<Listed>
        isList
        title={
          policies.length === MOST_LISTED_POLICIES && all > policies.length
            ? say('largest', { line, shown: policies.length, all })
            : say('allOf', { line })
        }
        rows={policies}
        columns={[
          { header: fieldName('id', language), text: true, value: (row) => row.id || '–', onOpen },
          {
            header: fieldName('plan', language),
            text: true,
            value: (row) => nameOfGroup('product', row.product, language),
          },
          ...figures,
        ]}
      />
    </div>
  );
}

function DataFaults({
  movement: { counts, changes, unmatchable },
  onOpen,
}: {
  movement: Movement;
  onOpen: (opened: Opened) => void;
}): ReactNode {
  const [language, say, words] = [useLanguage(), useSay(text), useSay(yearEndText)];
  const faults = [
    ...(['released.missing', 'reinstated', 'notAnalysed'] as const).map((line) => ({
      name: words(line),
      count: counts[line],
      opened: { line },
    })),
    ...CHANGES.map((change) => ({ name: say(change), count: changes[change].count, opened: { change } })),
  ].filter(({ count }) => count > 0);
  if (faults.length === 0) return <p className="aside">{say('noFaults')}</p>;
  return (
    <section className="notes" aria-label={say('faults')}>
      <div className="row">
        <b>{say('faults')}</b>
        {faults.map(({ name, count, opened }) => (
          <button key={name} type="button" className="link" onClick={() => onOpen(opened)}>
            {name}: {formatFixed(count, language, 0)}
          </button>
        ))}
      </div>
      {unmatchable > 0 && <p>{wordQuestion({ code: 'unmatched-ids', details: { rows: unmatchable } }, language)}</p>}
    </section>
  );
}

export function Moved(props: Props): ReactNode {
  const { book, valuing, earlier, stale } = props;
  const language = useLanguage();
  const say = useSay(text);
  const words = useSay(yearEndText);
  const term = useTerms();
  const method = useValuation('method');
  const [group, setGroup] = useState<Group>();
  const [ofEstimate, setOfEstimate] = useState(false);
  const [opened, setOpened] = useState<Opened>();
  const [policy, setPolicy] = useState<Listed>();
  const answer = useJob(book.job, 'movement', [valuing, earlier, group], stale);
  const movement = answer.value;
  const figures = FIGURES.filter((id) => id !== 'bestEstimate' || movement?.hasEstimate);
  const figure = ofEstimate && movement?.hasEstimate ? 'bestEstimate' : method;
  const write = (amount: number): string => formatFixed(amount, language, props.report.total.benefit < 1e9 ? 2 : 0);
  function chooseFigure(to: FigureId): void {
    setOfEstimate(to === 'bestEstimate');
    if (to !== 'bestEstimate') chooseMethod(to);
  }
  if (movement && openOnes(movement.doubts).length > 0)
    return <Doubts doubts={movement.doubts} onAnswer={(sets) => answerDoubt(book, sets)} />;
  return (
    <>
      <div className="controls">
        <SelectField label={say('figure')} value={figure} options={optionsOf(figures, term)} onChange={chooseFigure} />
        <GroupFields book={book} group={group} onChange={setGroup} />
      </div>
      {(answer.slow || !movement) && <JobStatus label={say('working')} job={answer} />}
      {movement && (
        <div className={answer.status === 'done' ? 'stack' : 'stack stale'} aria-busy={answer.status !== 'done'}>
          <Lead>{sentenceOf(movement, figure, write, language)}</Lead>
          <DataFaults movement={movement} onOpen={setOpened} />
          <MovementBars
            amounts={movement.amounts}
            figure={figure}
            write={write}
            chosen={opened && 'line' in opened ? opened.line : undefined}
            onChoose={(line) => setOpened({ line })}
          />
          {figure === 'bestEstimate' && <p className="aside">{words('unrolled')}</p>}
          {opened && (
            <PoliciesOf movement={movement} opened={opened} figure={figure} write={write} onOpen={setPolicy} />
          )}
          <DataTable
            title={say('byMethod')}
            rows={[...LINES]}
            unrolled
            columns={[
              {
                header: words('line'),
                text: true,
                value: (row) => words(row),
                onOpen: (row) => setOpened({ line: row }),
              },
              // The figure on show comes first, since a phone has room for one.
              ...[...new Set<FigureId>([figure, ...figures])].map((id): Column<Line> => ({
                header: term(id),
                value: (row) => amountOf(movement.amounts, row, id),
                write,
              })),
              {
                header: bookText(language)('policies'),
                value: (row) => movement.counts[row],
                write: (count) => formatFixed(count, language, 0),
              },
            ]}
          />
        </div>
      )}
      {policy && <PolicyMovement {...props} policy={policy} figure={figure} onClose={() => setPolicy(undefined)} />}
    </>
  );
}
