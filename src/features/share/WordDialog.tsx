import { useEffect, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { MOST_CASES } from '../../engine/named-case';
import { choiceOf } from '../../engine/plan-menu';
import { Chapter, type ChapterOptions } from '../../files/word/chapter/chapter';
import { MOST_YEARS_WORKED, type SectionId } from '../../files/word/section-ids';
import { outlineOf, writeChapter, type OutlineEntry } from '../../files/word/write-chapter';
import { casesIn, hasCases } from '../../state/cases';
import type { Document, View } from '../../state/document';
import { historyOf } from '../../state/fitted-history';
import { fitInUse } from '../../state/law-fit';
import { useLibrary } from '../../state/library';
import { drawnOf, useModel } from '../../state/model';
import { riskSettingsOf } from '../../state/risk';
import { look, useStore } from '../../state/store';
import type { Language } from '../../text/numbers';
import { readList, writeList } from '../../text/read-list';
import { MainButton } from '../../ui/buttons';
import { Dialog } from '../../ui/Dialog';
import { mayExport } from '../../ui/export-guard';
import { Checkbox } from '../../ui/fields/controls';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { download } from '../../ui/files';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { useRunning } from '../../ui/use-running';
import { text } from './text';

/** Beside the usual sections, those of the tab and the working that the user has been looking at. */
function isWanted(
  { id, isUsual }: OutlineEntry,
  { tab, riskWorking, block, cashWorking, withinYear, chapter }: View,
): boolean {
  const seen: Partial<Record<SectionId, unknown>> = {
    risk: tab === 'risk' || (riskWorking ?? block),
    cash: tab === 'cash' || cashWorking,
    recursion: withinYear,
  };
  return chapter?.ticks?.[id] ?? (isUsual || Boolean(seen[id]));
}

function optionsFor(document: Document, model: Model, language: Language): ChapterOptions {
  const { view, shelf } = document;
  const { decimals, perThousand, duration, closedAt, fit } = view;
  const { policy, mortality } = model.scenario;
  const years = view.chapter?.years ?? [...new Set([1, 2, view.year])].sort((a, b) => a - b);
  const cases = hasCases(document)
    ? casesIn(document, model, useLibrary.getState().tables, language).slice(0, MOST_CASES)
    : [];
  return {
    methods: drawnOf(model, view.methods).map(([id]) => id),
    years: years.filter((year) => year <= model.contract.lastYear),
    cases,
    caseFigure: view.cases?.show,
    decimals,
    perThousand,
    duration,
    closedAt,
    plan: shelf && choiceOf(policy, shelf),
    fitted: fitInUse(mortality, view.lawFit),
    history: fit && { name: fit.usesOwn ? fit.own?.name : undefined, history: historyOf(fit) },
    risk: riskSettingsOf(model, view),
  };
}

function Choices({ model, onClose }: { model: Model; onClose: () => void }): ReactNode {
  const [say, term, language] = [useSay(text), useTerms(), useLanguage()];
  const document = useStore((store) => store.document);
  const { progress, run, cancel } = useRunning(say('writing'));
  useEffect(() => cancel, [cancel]);
  const { view } = document;
  const options = optionsFor(document, model, language);
  const outline = outlineOf(new Chapter(model, options, language));
  const sections = outline.filter((entry) => isWanted(entry, view)).map(({ id }) => id);
  const last = model.contract.lastYear;

  function readYears(typed: string): Reading {
    const years = [...new Set(readList(typed) ?? [NaN])].sort((a, b) => a - b);
    const areSound = years.length <= MOST_YEARS_WORKED && years.every((year) => year <= last);
    return areSound
      ? { apply: () => look({ chapter: { ...view.chapter, years } }) }
      : { error: say('badYears', { last }) };
  }
  async function save(): Promise<void> {
    if (!mayExport()) return;
    const cases = sections.includes('cases') ? options.cases : [];
    const file = await run(writeChapter(model, { ...options, sections, cases }, language));
    if (!file) return;
    download(say('reserves'), 'docx', file);
    onClose();
  }
  return (
    <>
      <p>
        {say('wordAbout', { methods: options.methods.map((id) => term(id)).join(', ') })}{' '}
        {options.cases?.length ? say('withCases', { count: options.cases.length }) : say('noCases')}
      </p>
      <div className="outline" role="group" aria-label={say('outline')}>
        {outline.map(({ id, title }) => (
          <Checkbox
            key={id}
            label={sections.includes(id) ? `${sections.indexOf(id) + 1}. ${title}` : title}
            checked={sections.includes(id)}
            onChange={(isTicked) =>
              look({ chapter: { ...view.chapter, ticks: { ...view.chapter?.ticks, [id]: isTicked } } })
            }
          />
        ))}
      </div>
      <TypedField label={say('years')} written={writeList(options.years)} read={readYears} />
      <div className="row actions">
        {progress}
        <MainButton
          label={say('download')}
          disabled={Boolean(progress) || sections.length === 0}
          onClick={() => void save()}
        />
      </div>
    </>
  );
}

/** The chapter's outline, with a tick for each section. Heavy: load it lazily. */
export default function WordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [say, model] = [useSay(text), useModel()];
  return (
    <Dialog title={say('wordTitle')} onClose={onClose}>
      {model && <Choices model={model} onClose={onClose} />}
    </Dialog>
  );
}
