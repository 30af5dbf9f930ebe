import type { ReactNode } from 'react';
import type { Model } from '../engine/model';
import type { Details } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { agesBeyondFit, doubtOfTableEnd } from '../engine/table-end';
import { PolicyForm } from '../features/policy/PolicyForm';
import { Glance } from '../features/reserves/Glance';
import { OPENING } from '../state/document';
import { EditorContext, explorerEditor, useEditor } from '../state/editor';
import { useShownModel } from '../state/held';
import { currentModel, isOfAlteration, useCause } from '../state/model';
import { openScenario } from '../state/open-scenario';
import { usePlace, useTeachingPlace } from '../state/places';
import { uploadTable, useStage } from '../state/stage';
import { setScenario, useStore, useView } from '../state/store';
import { valuationEditor } from '../state/valuation';
import { creditsOf, describeBookBasis, describeScenario } from '../text/describe';
import { Notes, Refusal } from '../ui/blocks';
import { Button } from '../ui/buttons';
import { DropZone } from '../ui/files';
import { useLanguage, useNarrow, useSay, useTerms } from '../ui/hooks';
import { lazyPart, Part } from '../ui/Part';
import { Header } from './Header';
import { Messages } from './Messages';
import { PANELS, POLICY_TABS, TabList } from './Tabs';
import { text } from './text';

const TableEnd = lazyPart(() => import('../ui/TableEnd'));
const SolveDialog = lazyPart(() => import('../features/solve/SolveDialog'));
const TableUpload = lazyPart(() => import('../features/upload/TableUpload'));

const CurveUpload = lazyPart(() => import('../features/estimate/CurveUpload'));
const EstimateFields = lazyPart(() => import('../features/estimate/EstimateFields'));
const PortfolioTab = lazyPart(() => import('../features/portfolio/PortfolioTab'));

const StudentPage = lazyPart(() => import('../features/homework/StudentPage'));
const HomeworkEditor = lazyPart(() => import('../features/homework/HomeworkEditor'));
const LectureEditor = lazyPart(() => import('./lecture/LectureEditor'));
const Embed = lazyPart(() => import('./Embed'));
const Stage = lazyPart(() => import('./stage/Stage'));
const Teaching = lazyPart(() => import('./stage/Teaching'));
const ExampleNote = lazyPart(async () => ({ default: (await import('../features/examples/ExampleNote')).ExampleNote }));
const BasisForm = lazyPart(() => import('../features/policy/BasisForm'));
const ProductForm = lazyPart(() => import('../features/policy/ProductForm'));

const PRODUCT_FORM = <ProductForm />;
const ESTIMATE_FIELDS = <EstimateFields />;
function useStale(): boolean {
  const unreadable = useStage((stage) => stage.unreadable.length > 0);
  const cause = useCause();
  return (cause !== undefined && !isOfAlteration(cause)) || unreadable;
}

/** There has been no good result to keep: a link names a table that is not here, or a policy that its table cannot hold. */
function NoResult(): ReactNode {
  const [say, cause] = [useSay(text), useCause()];
  return (
    <div className="invitation">
      {cause && <Refusal cause={cause} />}
      <Button label={say('startOver')} onClick={() => setScenario(OPENING.scenario)} />
    </div>
  );
}

function ReportHeading({ scenario }: { scenario: Scenario }): ReactNode {
  const [language, tab] = [useLanguage(), useView('tab')];
  return (
    <div className="report print-only">
      <h2>{text(language)(tab)}</h2>
      <ul>
        {(tab === 'portfolio' ? describeBookBasis : describeScenario)(scenario, language).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <p className="aside">{creditsOf(scenario).join(' · ')}</p>
    </div>
  );
}

/** A link opens with the figures that it was made with, and asks beside them. Any other policy waits for the answer. */
function useTableEnd(model?: Model): { doubt?: Details; holdsFigures: boolean } {
  const closedAt = useView('closedAt');
  const isAsOpened = useStore(({ past }) => past.length === 0);
  const doubt = model && doubtOfTableEnd(model, closedAt);
  return { doubt, holdsFigures: doubt !== undefined && !isAsOpened };
}

function ExplorerPanel(): ReactNode {
  const [model, tab] = [useShownModel(), useView('tab')];
  const { doubt, holdsFigures } = useTableEnd(model);
  const [term, fit] = [useTerms(), useView('lawFit')];
  const beyondFit = model && agesBeyondFit(model, fit);
  const hasExample = useView('example') !== undefined;
  if (tab === 'portfolio') return null;
  const Panel = PANELS[tab];
  if (!model) return <NoResult />;
  return (
    <Part key={tab} retry={model}>
      {hasExample && <ExampleNote model={model} />}
      {doubt && <TableEnd details={doubt} />}
      {beyondFit && <Notes notes={[term('beyondFit', beyondFit)]} />}
      {(!holdsFigures || tab === 'tables') && <Panel model={model} />}
    </Part>
  );
}

/** The tabs, and the results of the work that the form edits. */
function Results({ stale, children }: { stale: boolean; children: ReactNode }): ReactNode {
  const [say, tab, { scenario }] = [useSay(text), useView('tab'), useEditor()];
  const printing = useStage((stage) => stage.printing);
  const isView = POLICY_TABS.includes(tab);
  return (
    <main className={isView ? undefined : 'untabbed'}>
      {isView && <TabList />}
      {printing && <ReportHeading scenario={scenario()} />}
      {stale && (
        <p className="stale-note" role="status">
          <b>{say('stale')}.</b> {say('staleHelp')}
        </p>
      )}
      <div
        id="panel"
        tabIndex={-1}
        role={isView ? 'tabpanel' : 'region'}
        aria-label={say(tab)}
        className={stale ? 'stack stale' : 'stack'}
      >
        {children}
      </div>
      <p className="aside licences no-print">
        <a href="licenses.txt" target="_blank">
          {say('licences')}
        </a>
      </p>
    </main>
  );
}

function AtAGlance(): ReactNode {
  const [model, stale] = [useShownModel(), useStale()];
  const { holdsFigures } = useTableEnd(model);
  return (
    model &&
    !holdsFigures && (
      <Part retry={model}>
        <Glance model={model} stale={stale} />
      </Part>
    )
  );
}

/** The explorer and the valuation share a frame, and so the tabs keep the focus from one to the other. */
function Desk({ ofBook }: { ofBook: boolean }): ReactNode {
  const [narrow, tab, faulty] = [useNarrow(), useView('tab'), useStale()];
  const estimating = useStore(({ document }) => document.scenario.bestEstimate !== undefined);
  const valued = useStore(() => currentModel() !== undefined);
  const unreadable = useStage((stage) => stage.unreadable.length > 0);
  return (
    <EditorContext value={ofBook ? valuationEditor : explorerEditor}>
      <div className="desk">
        {narrow && tab === 'reserves' && <AtAGlance />}
        <Part>
          {ofBook ? <BasisForm estimate={ESTIMATE_FIELDS} /> : <PolicyForm estimate={estimating && ESTIMATE_FIELDS} />}
        </Part>
      </div>
      <Part>
        <Results stale={ofBook ? unreadable : faulty && valued}>
          {ofBook ? <PortfolioTab productForm={PRODUCT_FORM} /> : <ExplorerPanel />}
        </Results>
      </Part>
    </EditorContext>
  );
}

function CurrentPlace(): ReactNode {
  const place = usePlace();
  const page = useTeachingPlace((away) => away.page);
  const TeachingPage = page ? { lecture: LectureEditor, homework: HomeworkEditor }[page] : Teaching;
  if (place === 'lesson' || place === 'embed') return place === 'lesson' ? <Stage /> : <Embed />;
  return (
    <>
      <Part>
        <Header />
      </Part>
      {place === 'homework' && <StudentPage />}
      {place === 'teaching' && <TeachingPage />}
      {(place === 'explorer' || place === 'valuation') && <Desk ofBook={place === 'valuation'} />}
    </>
  );
}

function openDropped(file: File): void {
  if (/\.json$/i.test(file.name)) void openScenario(file);
  else if (!useTeachingPlace.getState().place) uploadTable(file);
}

export function App(): ReactNode {
  const upload = useStage(({ tableUpload }) => tableUpload);
  const unknown = useStage((stage) => stage.unknown);
  const curve = useStage(({ curveUpload }) => curveUpload);
  return (
    <DropZone className="page" onFile={openDropped}>
      <CurrentPlace />
      {upload && <TableUpload upload={upload} />}
      {unknown && <SolveDialog unknown={unknown} />}
      {curve && <CurveUpload upload={curve} />}
      <Part>
        <Messages />
      </Part>
    </DropZone>
  );
}
