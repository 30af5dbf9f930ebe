import { memo, type ReactNode } from 'react';
import { addScreenToLecture } from '../features/share/actions';
import { ExportMenu, ShareButton } from '../features/share/Share';
import type { Tab } from '../state/document';
import { goTo, present, stepHistory, usePlace } from '../state/places';
import { prefer, usePreferences } from '../state/preferences';
import { useStage } from '../state/stage';
import { currentDocument, explorer, look, useView } from '../state/store';
import { valuation } from '../state/valuation';
import type { Work } from '../state/work';
import { Button, IconButton } from '../ui/buttons';
import { LanguageSwitch } from '../ui/fields/shared';
import { useLanguage, useSay } from '../ui/hooks';
import { lazyPart } from '../ui/Part';
import { uiText } from '../ui/text';
import { POLICY_TABS } from './Tabs';
import { text } from './text';

const ValuationMenu = lazyPart(() => import('../features/portfolio/ValuationMenu'));

function switchTheme(): void {
  const shown =
    usePreferences.getState().theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  prefer('theme', shown === 'dark' ? 'light' : 'dark');
}

const PLACES = ['policy', 'tables', 'book', 'teaching'] as const;

/** The view that the policy was left on. */
let policyTab: Tab = 'reserves';

function visit(place: (typeof PLACES)[number]): void {
  const { tab } = currentDocument().view;
  if (POLICY_TABS.includes(tab)) policyTab = tab;
  goTo(place === 'teaching' ? { place } : {});
  if (place !== 'teaching') look({ tab: ({ policy: policyTab, tables: 'tables', book: 'portfolio' } as const)[place] });
}

function Places(): ReactNode {
  const say = useSay(text);
  const isOnTables = useView('tab') === 'tables';
  const ofExplorer = isOnTables ? 'tables' : 'policy';
  const current = {
    explorer: ofExplorer,
    valuation: 'book',
    teaching: 'teaching',
    homework: '',
    lesson: '',
    embed: '',
  }[usePlace()];
  return (
    <nav className="places" aria-label={say('places')}>
      {PLACES.map((place) => (
        <Button
          key={place}
          label={say(place)}
          aria-current={place === current ? 'page' : undefined}
          onClick={() => visit(place)}
        />
      ))}
    </nav>
  );
}

function ExplorerActions(): ReactNode {
  const language = useLanguage();
  return (
    <>
      <ShareButton />
      <ExportMenu />
      {useStage(({ isLecturing }) => isLecturing) && (
        <IconButton name="slide" label={uiText(language)('addToLecture')} onClick={addScreenToLecture} />
      )}
      <Button className="quiet" label={useSay(text)('present')} onClick={present} />
    </>
  );
}

/** They come into sight with the first edit. */
function UndoButtons<Inputs>({ work }: { work: Work<Inputs> }): ReactNode {
  const language = useLanguage();
  const hasBadEntry = useStage(({ unreadable }) => unreadable.length > 0);
  const canUndo = work.useStore(({ past }) => past.length > 0) || hasBadEntry;
  const canRedo = work.useStore(({ future }) => future.length > 0);
  return (
    <div className={canUndo || canRedo ? 'row' : 'row unused'}>
      <IconButton
        name="undo"
        label={uiText(language)('undo')}
        disabled={!canUndo}
        onClick={() => stepHistory('undo')}
      />
      <IconButton name="redo" label={text(language)('redo')} disabled={!canRedo} onClick={work.redo} />
    </div>
  );
}

export const Header = memo(function Header(): ReactNode {
  const say = useSay(text);
  const place = usePlace();
  const work = useStage((stage) => stage.work);
  return (
    <header className="top">
      <Button
        className="skip"
        label={say('skip')}
        onClick={() => document.querySelector<HTMLElement>('[role=tab][aria-selected=true], #panel')?.focus()}
      />
      <h1>Reserve Explorer</h1>
      <Places />
      <div className="row actions-left">
        {place === 'explorer' && <ExplorerActions />}
        {place === 'valuation' && <ValuationMenu />}
      </div>
      <div className="row actions-right">
        {work ? <UndoButtons work={work} /> : place === 'explorer' && <UndoButtons work={explorer} />}
        {place === 'valuation' && <UndoButtons work={valuation} />}
        <IconButton name="theme" label={say('theme')} onClick={switchTheme} />
        <LanguageSwitch />
      </div>
    </header>
  );
});
