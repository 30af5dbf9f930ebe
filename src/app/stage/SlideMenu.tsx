import { useState, type ReactNode } from 'react';
import { addToLecture, slideOnScreen, type OwnLecture, type OwnSlide } from '../../state/lectures';
import { openTeachingFile } from '../../state/open-teaching';
import { useTeachingPlace } from '../../state/places';
import type { Language } from '../../text/numbers';
import { IconButton } from '../../ui/buttons';
import { useLanguage, useSay } from '../../ui/hooks';
import { Menu, type MenuItem } from '../../ui/Menu';
import { lazyPart } from '../../ui/Part';
import { uiText } from '../../ui/text';
import type { Slide } from './lectures';
import { text } from './text';

const QrDialog = lazyPart(() => import('./QrDialog'));

/** The slide as it now stands, with the class's own changes. */
function asItStands(slide: Slide, language: Language): OwnSlide {
  const caption = slide.caption ?? '';
  if ('scene' in slide)
    return { caption, scene: slide.scene.id, policy: useTeachingPlace.getState().lessonPolicy ?? slide.policy };
  return slideOnScreen(caption || (slide.document.view.example ? slide.title(language) : ''));
}

export function SlideMenu({ slide, sent }: { slide: Slide; sent?: OwnLecture }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const [shared, setShared] = useState<OwnSlide>();
  const items = (): MenuItem[] => [
    { label: uiText(language)('addToLecture'), run: () => addToLecture(asItStands(slide, language)) },
    ...(sent ? [{ label: say('keepCopy'), run: () => openTeachingFile(sent) }] : []),
  ];
  return (
    <>
      <IconButton name="qr" label={say('qr')} onClick={() => setShared(asItStands(slide, language))} />
      <Menu icon="slide" label={say('more')} items={items} />
      {shared && <QrDialog slide={shared} onClose={() => setShared(undefined)} />}
    </>
  );
}
