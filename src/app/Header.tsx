import { lazy, memo, Suspense, type ReactNode } from 'react';
import { ExamplesMenu } from '../features/examples/ExampleViews';
import { PracticeButton } from '../features/practice/PracticeButton';
import { ExportMenu, ShareButton } from '../features/share/Share';
import { startLesson, usePlace } from '../state/places';
import { prefer, usePreferences } from '../state/preferences';
import { setStage } from '../state/stage';
import { explorer } from '../state/store';
import { valuation } from '../state/valuation';
import type { Work } from '../state/work';
import { LANGUAGES } from '../text/numbers';
import { optionsOf, Segments } from '../ui/fields/controls';
import { useLanguage, useSay } from '../ui/hooks';
import { IconButton } from '../ui/Icon';
import { uiText } from '../ui/text';
import { text } from './text';

const WordCharts = lazy(() => import('./WordCharts'));
const ValuationMenu = lazy(() => import('../features/portfolio/ValuationMenu'));

function switchTheme(): void {
  const shown =
    usePreferences.getState().theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  prefer('theme', shown === 'dark' ? 'light' : 'dark');
}

function ExplorerActions(): ReactNode {
  const say = useSay(text);
  return (
    <>
      <ExamplesMenu />
      <button id="lesson" type="button" className="quiet" onClick={() => startLesson(undefined)}>
        {say('lesson')}
      </button>
      <PracticeButton />
      <ShareButton />
      <ExportMenu charts={WordCharts} />
      <button type="button" className="quiet" id="present" onClick={() => setStage({ presenting: true })}>
        {say('present')}
      </button>
    </>
  );
}

function UndoButtons<Inputs>({ work }: { work: Work<Inputs> }): ReactNode {
  const language = useLanguage();
  return (
    <>
      <IconButton
        name="undo"
        label={uiText(language)('undo')}
        disabled={work.useStore(({ past }) => past.length === 0)}
        onClick={work.undo}
      />
      <IconButton
        name="redo"
        label={text(language)('redo')}
        disabled={work.useStore(({ future }) => future.length === 0)}
        onClick={work.redo}
      />
    </>
  );
}

export const Header = memo(function Header(): ReactNode {
  const language = useLanguage();
  const [say, place] = [text(language), usePlace()];
  return (
    <header className="top">
      <button
        type="button"
        className="skip"
        onClick={() => document.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus()}
      >
        {say('skip')}
      </button>
      <h1>Reserve Explorer</h1>
      <div className="row actions-left">
        {place === 'explorer' && <ExplorerActions />}
        {place === 'valuation' && (
          <Suspense>
            <ValuationMenu />
          </Suspense>
        )}
      </div>
      <div className="row actions-right">
        {place === 'explorer' && <UndoButtons work={explorer} />}
        {place === 'valuation' && <UndoButtons work={valuation} />}
        <IconButton name="theme" label={say('theme')} onClick={switchTheme} />
        <Segments
          label={say('language')}
          value={language}
          options={optionsOf(LANGUAGES, (code) => code.toUpperCase())}
          onChange={(to) => prefer('language', to)}
        />
      </div>
    </header>
  );
});
