import { useEffect, useRef, type ReactNode } from 'react';
import { SceneSlide } from '../../features/lesson/SceneSlide';
import { useLanguage } from '../../ui/hooks';
import type { Slide } from './lectures';
import { ViewSlide } from './ViewSlide';

export function SlideBody({ slide, children }: { slide: Slide; children?: ReactNode }): ReactNode {
  const language = useLanguage();
  const main = useRef<HTMLElement>(null);
  useEffect(() => main.current?.querySelector('h1')?.focus({ preventScroll: true }), [slide]);
  return (
    <main ref={main} className={'scene' in slide ? 'scene' : 'present'} aria-label={slide.title(language)}>
      {'scene' in slide ? (
        <SceneSlide scene={slide.scene} caption={slide.caption} policy={slide.policy} />
      ) : (
        <ViewSlide slide={slide.document} caption={slide.caption} />
      )}
      {children}
    </main>
  );
}
