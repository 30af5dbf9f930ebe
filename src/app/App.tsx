import { lazy, useMemo, useState, type ReactNode } from 'react';
import { modelOf, type Model } from '../engine/model';
import { attempt } from '../engine/problem';
import { ExampleNote } from '../features/examples/ExampleViews';
import { Lesson } from '../features/lesson/Lesson';
import { MainSliders } from '../features/policy/MainFields';
import { PolicyForm } from '../features/policy/PolicyForm';
import { ProductForm } from '../features/policy/ProductForm';
import { Glance } from '../features/reserves/Glance';
import { ReserveCharts } from '../features/reserves/ReserveCharts';
import { Sentence } from '../features/reserves/Sentence';
import { openScenario } from '../features/share/actions';
import { OPENING } from '../state/document';
import { useShownModel } from '../state/held';
import { currentModel, useCause, useModel } from '../state/model';
import { uploadTable, useStage } from '../state/stage';
import { setScenario, useStore, useView } from '../state/store';
import { creditsOf, describeBookBasis, describeScenario } from '../text/describe';
import { Refusal } from '../ui/blocks';
import { DropZone } from '../ui/files';
import { useLanguage, useNarrow, useSay } from '../ui/hooks';
import { Header } from './Header';
import { Messages } from './Messages';
import { Part } from './Part';
import { PANELS, TabList } from './Tabs';
import { text } from './text';

const Present = lazy(() => import('../features/present/Present'));
const TableUpload = lazy(() => import('../features/upload/TableUpload'));

const CurveUpload = lazy(() => import('../features/estimate/CurveUpload'));
const EstimateFields = lazy(() => import('../features/estimate/EstimateFields'));
const PortfolioTab = lazy(() => import('../features/portfolio/PortfolioTab'));

const PracticePage = lazy(() => import('../features/practice/PracticePage'));
const PRODUCT_FORM = <ProductForm />;
const ESTIMATE_FIELDS = (
  <Part>
    <EstimateFields />
  </Part>
);
function useStale(): boolean {
  const unreadable = useStage((stage) => stage.unreadable.length > 0);
  return useCause() !== undefined || unreadable;
}

/** There has been no good result to keep: a link names a table that is not here, or a policy that its table cannot hold. */
function NoResult(): ReactNode {
  const [say, cause] = [useSay(text), useCause()];
  return (
    <div className="invitation">
      {cause && <Refusal cause={cause} />}
      <button type="button" onClick={() => setScenario(OPENING.scenario)}>
        {say('startOver')}
      </button>
    </div>
  );
}

function ReportHeading({ model: { scenario } }: { model: Model }): ReactNode {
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

function Results(): ReactNode {
  const [say, model, tab, faulty] = [useSay(text), useShownModel(), useView('tab'), useStale()];
  const printing = useStage((stage) => stage.printing);
  const Panel = tab === 'portfolio' ? undefined : PANELS[tab];
  // A book does not rest on the explorer's own policy, and says for itself what is wrong with its basis.
  const stale = faulty && Panel !== undefined;
  return (
    <main>
      <TabList />
      {model && <Lesson model={model} />}
      {model && printing && <ReportHeading model={model} />}
      {model && stale && (
        <p className="stale-note" role="status">
          <b>{say('stale')}.</b> {say('staleHelp')}
        </p>
      )}
      <div
        id="panel"
        role="tabpanel"
        aria-labelledby={`tab-${tab}`}
        className={model && stale ? 'stack stale' : 'stack'}
      >
        {!Panel ? (
          <Part key={tab}>
            <PortfolioTab productForm={PRODUCT_FORM} />
          </Part>
        ) : model ? (
          <Part key={tab} retry={model}>
            <ExampleNote model={model} />
            <Panel model={model} />
          </Part>
        ) : (
          <NoResult />
        )}
      </div>
      <p className="aside licences no-print">
        <a href="licenses.txt" target="_blank">
          {say('licences')}
        </a>
      </p>
    </main>
  );
}

/** The result before the last change that was made while presenting. */
function useGhost(): Model | undefined {
  const before = useStore(({ past }) => past.at(-1)?.scenario);
  const [atStart] = useState(before);
  return useMemo(() => {
    const outcome = before && before !== atStart ? attempt(() => modelOf(before)) : undefined;
    return outcome?.ok ? outcome.value : undefined;
  }, [before, atStart]);
}

function AtAGlance(): ReactNode {
  const [model, stale] = [useShownModel(), useStale()];
  return (
    model && (
      <Part retry={model}>
        <Glance model={model} stale={stale} />
      </Part>
    )
  );
}

function Explorer(): ReactNode {
  const [narrow, tab, practice] = [useNarrow(), useView('tab'), useView('practice')];
  const estimating = useStore(({ document }) => document.scenario.bestEstimate !== undefined);
  if (practice?.assigned)
    return (
      <Part>
        <PracticePage set={practice} />
      </Part>
    );
  return (
    <>
      <div className="desk">
        {narrow && tab === 'reserves' && <AtAGlance />}
        <Part>
          <PolicyForm estimate={estimating && ESTIMATE_FIELDS} />
        </Part>
      </div>
      <Part>
        <Results />
      </Part>
    </>
  );
}

function Presentation(): ReactNode {
  const [model, stale, ghost] = [useModel(), useStale(), useGhost()];
  return (
    model && (
      <Present
        model={model}
        lesson={<Lesson model={model} />}
        sentence={<Sentence model={model} />}
        charts={
          <div className={stale ? 'stale' : undefined}>
            <ReserveCharts model={model} ghost={ghost} />
          </div>
        }
        sliders={<MainSliders />}
      />
    )
  );
}

const openDropped = (file: File): void => (/\.json$/i.test(file.name) ? void openScenario(file) : uploadTable(file));

export function App(): ReactNode {
  const upload = useStage(({ tableUpload }) => tableUpload);
  const curve = useStage(({ curveUpload }) => curveUpload);
  const valued = useStore(() => currentModel() !== undefined);
  const presenting = useStage((stage) => stage.presenting) && valued;
  return (
    <DropZone className="page" onFile={openDropped}>
      {presenting && (
        <Part>
          <Presentation />
        </Part>
      )}
      {!presenting && (
        <>
          <Part>
            <Header />
          </Part>
          <Explorer />
        </>
      )}
      {upload && (
        <Part retry={upload}>
          <TableUpload upload={upload} />
        </Part>
      )}
      {curve && (
        <Part retry={curve}>
          <CurveUpload upload={curve} />
        </Part>
      )}
      <Part>
        <Messages />
      </Part>
    </DropZone>
  );
}
