/** The one stage, which shows any lecture a slide at a time. It works on copies, and changes nothing of the user's. */
import { useEffect, useMemo, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import { SceneTools } from '../../features/lesson/SceneSlide';
import { useLesson } from '../../features/lesson/store';
import type { OwnLecture } from '../../state/lectures';
import { holdTables } from '../../state/library';
import { useReveal } from '../../state/next-reveals';
import { leaveStage, showSlide, useTeachingPlace } from '../../state/places';
import { Refusal } from '../../ui/blocks';
import { Button, MainButton } from '../../ui/buttons';
import { LanguageSwitch } from '../../ui/fields/shared';
import { useLanguage, useSay } from '../../ui/hooks';
import { useClicker } from './keys';
import { lectureAt, SENT_LECTURE, slideOfOwn, slidesOf, type Slide } from './lectures';
import { SlideBody } from './SlideBody';
import { SlideMenu } from './SlideMenu';
import { text } from './text';
import { ViewTools } from './ViewSlide';
import '../../features/lesson/lesson.css';

function leave(): void {
  leaveStage();
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.places [aria-current]')?.focus());
}

/** Where the browser refuses full screen, the stage still fills the window. */
function useFullScreen(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    document.documentElement.requestFullscreen?.().catch(() => undefined);
    const follow = (): void => void (document.fullscreenElement || leave());
    document.addEventListener('fullscreenchange', follow);
    return () => {
      document.removeEventListener('fullscreenchange', follow);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [isWanted]);
}

function Slides({ slides, sent }: { slides: Slide[]; sent?: OwnLecture }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const { presented, scene } = useTeachingPlace();
  const at = Math.min(scene, slides.length - 1);
  const slide = slides[at];
  const reveal = useReveal((state) => state.reveal);
  const isWordless = useLesson((state) => state.wordsHidden) && 'scene' in slide;
  const isAtEnd = at === slides.length - 1 && !reveal;

  function step(way: 1 | -1): void {
    if (way > 0 && reveal) reveal();
    else if (slides[at + way]) showSlide(at + way);
  }
  useClicker(step, leave);
  useFullScreen(presented !== undefined);

  const turn = (
    <div className="turn no-print">
      {slides.length > 1 && <Button label={say('back')} disabled={at === 0} onClick={() => step(-1)} />}
      <MainButton label={say(isAtEnd ? 'finish' : 'next')} onClick={() => (isAtEnd ? leave() : step(1))} />
    </div>
  );
  return (
    <div className={isWordless ? 'lesson wordless' : 'lesson'}>
      <header className="no-print">
        <Button className="link leave" label={`‹ ${say('leave')}`} onClick={leave} />
        <nav aria-label={say('slides')}>
          {slides.length > 1 &&
            slides.map(({ title }, place) => (
              <button
                key={place}
                type="button"
                aria-current={place === at ? 'step' : undefined}
                aria-label={`${place + 1}. ${title(language)}`}
                title={title(language)}
                onClick={() => showSlide(place)}
              />
            ))}
        </nav>
        <div className="row tools">
          {'scene' in slide ? <SceneTools /> : <ViewTools slide={slide.document} />}
          <SlideMenu slide={slide} sent={sent} />
        </div>
        <LanguageSwitch />
      </header>
      <SlideBody slide={slide}>{turn}</SlideBody>
    </div>
  );
}

export default function Stage(): ReactNode {
  const say = useSay(text);
  const { lecture, presented, link } = useTeachingPlace();
  const own = useMemo(() => (link ? attempt(() => lectureAt(link)) : undefined), [link]);
  const slides = useMemo(
    () => (own ? (own.ok ? own.value.slides.map(slideOfOwn) : []) : slidesOf(lecture, presented)),
    [own, lecture, presented],
  );
  useEffect(() => void (own?.ok && holdTables(own.value.tables)), [own]);
  if (slides.length > 0)
    return <Slides slides={slides} sent={own?.ok && link?.startsWith(SENT_LECTURE) ? own.value : undefined} />;
  return (
    <div className="invitation">
      {own?.ok === false ? <Refusal cause={own.cause} /> : <p>{say('noSlides')}</p>}
      <Button label={say('leave')} onClick={leave} />
    </div>
  );
}
