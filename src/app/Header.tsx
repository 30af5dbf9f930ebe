import { lazy, memo, type ReactNode } from 'react';
import { ExamplesMenu } from '../features/examples/ExampleViews';
import { LessonButton } from '../features/lesson/Lesson';
import { PracticeButton } from '../features/practice/PracticeButton';
import { ExportMenu, ShareButton } from '../features/share/Share';
import { prefer, usePreferences } from '../state/preferences';
import { setStage } from '../state/stage';
import { redo, undo, useStore } from '../state/store';
import { LANGUAGES } from '../text/numbers';
import { optionsOf, Segments } from '../ui/fields/controls';
import { useLanguage } from '../ui/hooks';
import { IconButton } from '../ui/Icon';
import { uiText } from '../ui/text';
import { text } from './text';

const WordCharts = lazy(() => import('./WordCharts'));
function switchTheme(): void {
  const shown =
    usePreferences.getState().theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  prefer('theme', shown === 'dark' ? 'light' : 'dark');
}

export const Header = memo(function Header(): ReactNode {
  const language = useLanguage();
  const say = text(language);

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
        <ExamplesMenu />
        <LessonButton />
        <PracticeButton /> <ShareButton /> <ExportMenu charts={WordCharts} />
        <button type="button" className="quiet" id="present" onClick={() => setStage({ presenting: true })}>
          {say('present')}
        </button>
      </div>
      <div className="row actions-right">
        <IconButton
          name="undo"
          label={uiText(language)('undo')}
          disabled={useStore(({ past }) => past.length === 0)}
          onClick={undo}
        />
        <IconButton
          name="redo"
          label={say('redo')}
          disabled={useStore(({ future }) => future.length === 0)}
          onClick={redo}
        />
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
