import { useEffect, useState, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import {
  forTravel,
  lectures,
  LONGEST_CAPTION,
  MOST_SLIDES,
  newLecture,
  packLecture,
  setSlides,
  slideOnScreen,
  type OwnLecture,
} from '../../state/lectures';
import { holdTables } from '../../state/library';
import { addressOf } from '../../state/link';
import { useCause } from '../../state/model';
import { openSlideInExplorer, openStage } from '../../state/places';
import { setStage } from '../../state/stage';
import { useView } from '../../state/store';
import { asGesture, endGesture } from '../../state/work';
import { describeScenario } from '../../text/describe';
import { Refusal } from '../../ui/blocks';
import { Button, IconButton, LinkButton, MainButton } from '../../ui/buttons';
import { useLanguage, useSay } from '../../ui/hooks';
import { KeptWorkBar } from '../../ui/KeptWorkBar';
import { LinkField } from '../../ui/LinkField';
import { Menu, type MenuItem } from '../../ui/Menu';
import { lazyPart } from '../../ui/Part';
import { LESSON, OWN_LECTURE, SENT_LECTURE, slideOfOwn } from '../stage/lectures';
import { lectureText } from './text';
import '../../ui/styles/preparing.css';

const Handout = lazyPart(() => import('./Handout'));
const EmbedDialog = lazyPart(() => import('../../features/share/EmbedDialog'));

const give = ({ id }: OwnLecture, scene = 0): void => openStage({ link: OWN_LECTURE + id, scene });

function SlideCard({ lecture, place }: { lecture: OwnLecture; place: number }): ReactNode {
  const [say, language] = [useSay(lectureText), useLanguage()];
  const [isEmbedding, setEmbedding] = useState(false);
  const { slides } = lecture;
  const [slide, number] = [slides[place], { number: place + 1 }];
  const plain = slideOfOwn({ ...slide, caption: '' }).title(language);
  const isUsable = useIsExplorerUsable();
  const move = (way: 'up' | 'down', to: number): ReactNode => (
    <IconButton
      name={way}
      label={say(way, number)}
      disabled={!slides[to]}
      onClick={() => setSlides(slides.with(place, slides[to]).with(to, slide))}
    />
  );
  return (
    <li className="card" onBlur={endGesture}>
      <div className="bar">
        <label className="row captioned">
          <b>{place + 1}</b>
          <input
            type="text"
            aria-label={say('caption', number)}
            placeholder={plain}
            maxLength={LONGEST_CAPTION}
            value={slide.caption}
            onChange={({ target }) =>
              asGesture(`caption ${place}`, () => setSlides(slides.with(place, { ...slide, caption: target.value })))
            }
          />
        </label>
        {move('up', place - 1)}
        {move('down', place + 1)}
        <IconButton name="delete" label={say('remove', number)} onClick={() => setSlides(slides.toSpliced(place, 1))} />
      </div>
      <p className="aside">
        {[
          plain,
          ...('document' in slide
            ? describeScenario(slide.document.scenario, language, { bestEstimate: undefined })
            : [say('ofLesson')]),
        ].join(' · ')}
      </p>
      <div className="controls">
        <LinkButton label={say('show')} onClick={() => give(lecture, place)} />
        {'document' in slide && (
          <>
            <LinkButton
              label={say('explore')}
              onClick={() => (holdTables(lecture.tables), openSlideInExplorer(slide.document))}
            />
            <LinkButton
              label={say('update')}
              disabled={!isUsable}
              onClick={() => setSlides(slides.with(place, slideOnScreen(slide.caption)))}
            />
            {slide.document.view.tab === 'reserves' && (
              <LinkButton label={say('embed')} onClick={() => setEmbedding(true)} />
            )}

            {isEmbedding && <EmbedDialog document={slide.document} onClose={() => setEmbedding(false)} />}
          </>
        )}
      </div>
    </li>
  );
}

/** A policy at fault would not open again, and a book is a company's data. */
function useIsExplorerUsable(): boolean {
  const tab = useView('tab');
  return useCause() === undefined && tab !== 'portfolio';
}

function Editor({ lecture }: { lecture: OwnLecture }): ReactNode {
  const [say, language] = [useSay(lectureText), useLanguage()];
  const [handout, setHandout] = useState<'print' | 'word'>();
  const { slides } = lecture;
  const link = attempt(() => addressOf(SENT_LECTURE + packLecture(lecture)));
  const scenes = (): MenuItem[] =>
    LESSON.flatMap((slide) =>
      'scene' in slide
        ? { label: slide.title(language), run: () => setSlides([...slides, { caption: '', scene: slide.scene.id }]) }
        : [],
    );
  const canAdd = useIsExplorerUsable();
  return (
    <>
      <KeptWorkBar works={lectures} item={lecture} start={newLecture} saved={() => forTravel(lecture)}>
        <MainButton label={say('give')} disabled={slides.length === 0} onClick={() => give(lecture)} />
        {slides.length > 0 && (
          <Menu
            label={say('handout')}
            items={() => (['print', 'word'] as const).map((to) => ({ label: say(to), run: () => setHandout(to) }))}
          />
        )}
      </KeptWorkBar>
      {handout && <Handout lecture={lecture} to={handout} onDone={() => setHandout(undefined)} />}
      <ol className="stack" aria-label={say('slides')}>
        {slides.map((_, place) => (
          <SlideCard key={place} lecture={lecture} place={place} />
        ))}
      </ol>
      {slides.length < MOST_SLIDES && (
        <div className="row">
          <Button label={say('addView')} disabled={!canAdd} onClick={() => setSlides([...slides, slideOnScreen()])} />
          <Menu label={say('addScene')} items={scenes} />
        </div>
      )}
      <p className="aside">{say('empty')}</p>
      {slides.length > 0 && (
        <section className="part" aria-label={say('send')}>
          {lecture.tables.length > 0 && <p className="aside">{say('ownRates')}</p>}
          {link.ok ? <LinkField label={say('link')} link={link.value} /> : <Refusal cause={link.cause} />}
        </section>
      )}
    </>
  );
}

export default function LectureEditor(): ReactNode {
  const say = useSay(lectureText);
  const lecture = lectures.work.useStore(({ document }) => document.open);
  useEffect(() => {
    setStage({ isLecturing: true });
    if (!lectures.work.inputs().open) lectures.open(newLecture());
  }, []);
  return (
    <main className="preparing" aria-label={say('lecture')}>
      {lecture && <Editor key={lecture.id} lecture={lecture} />}
    </main>
  );
}
