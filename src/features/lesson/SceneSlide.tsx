import { useEffect, useMemo, useRef, type ComponentType, type ReactNode } from 'react';
import { useModel } from '../../state/model';
import { comeBack, openLesson, startLesson, useTeachingPlace } from '../../state/places';
import { prefer } from '../../state/preferences';
import { LANGUAGES } from '../../text/numbers';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { clamp } from './drawing';
import { forTheLesson } from './figures';
import type { SceneProps } from './parts';
import { policyFor, SCENES, type Scene } from './scenes';
import { Borrow } from './scenes/Borrow';
import { FirstYear } from './scenes/FirstYear';
import { Floor } from './scenes/Floor';
import { Fund } from './scenes/Fund';
import { Meeting } from './scenes/Meeting';
import { Methods } from './scenes/Methods';
import { People } from './scenes/People';
import { Quiz } from './scenes/Quiz';
import { useLesson } from './store';
import { text } from './text';
import './lesson.css';

const BODIES: Record<Scene['id'], ComponentType<SceneProps>> = {
  people: People,
  fund: Fund,
  first: FirstYear,
  borrow: Borrow,
  meeting: Meeting,
  floor: Floor,
  methods: Methods,
  quiz: Quiz,
};

const STEPS: Record<string, number | undefined> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};

function leave(): void {
  comeBack();
  requestAnimationFrame(() => document.getElementById('lesson')?.focus());
}

/** A clicker sends Page Down, or an arrow. On a slider the arrows stay the slider's. */
function press(event: KeyboardEvent): void {
  if (event.key === 'Escape') return leave();
  const isOnSlider = event.target instanceof HTMLInputElement && event.target.type === 'range';
  const step = STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey || (isOnSlider && event.key.startsWith('Arrow')))
    return undefined;
  event.preventDefault();
  return openLesson(clamp(useTeachingPlace.getState().scene + step, 0, SCENES.length - 1));
}

function Top({ at }: { at: number }): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const [own, hidden, explorers] = [
    useTeachingPlace(({ lessonPolicy }) => lessonPolicy),
    useLesson((state) => state.wordsHidden),
    useModel(),
  ];
  return (
    <header>
      <button type="button" className="link leave" onClick={leave}>
        ‹ {say('leave')}
      </button>
      <nav aria-label={say('scenes')}>
        {SCENES.map(({ id }, place) => (
          <a
            key={id}
            href={`#lesson/${place + 1}`}
            aria-current={place === at ? 'step' : undefined}
            aria-label={`${place + 1}. ${say(`${id}Heading`)}`}
            title={say(`${id}Heading`)}
            onClick={(event) => (event.preventDefault(), openLesson(place))}
          />
        ))}
      </nav>
      <div className="row tools">
        <button
          type="button"
          className="link"
          disabled={!own && !explorers}
          onClick={() => startLesson(own ? undefined : explorers?.scenario, at)}
        >
          {say(own ? 'useOpening' : 'useMine')}
        </button>
        <button type="button" className="link" onClick={() => useLesson.setState({ wordsHidden: !hidden })}>
          {say(hidden ? 'showWords' : 'hideWords')}
        </button>
      </div>
      <Segments
        label={say('language')}
        value={language}
        options={optionsOf(LANGUAGES, (code) => code.toUpperCase())}
        onChange={(to) => prefer('language', to)}
      />
    </header>
  );
}

/** The lesson has a policy and handles of its own, and changes nothing in the explorer. */
export default function Lesson(): ReactNode {
  const say = useSay(text);
  const at = Math.min(
    useTeachingPlace(({ scene }) => scene),
    SCENES.length - 1,
  );
  const [own, hidden] = [useTeachingPlace(({ lessonPolicy }) => lessonPolicy), useLesson((state) => state.wordsHidden)];
  const { id } = SCENES[at];
  const Body = BODIES[id];
  const { reason, ...policy } = useMemo(() => policyFor(SCENES[at], own && forTheLesson(own)), [at, own]);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, []);
  useEffect(() => heading.current?.focus({ preventScroll: true }), [at]);
  const isLast = at === SCENES.length - 1;
  return (
    <div className={hidden ? 'lesson wordless' : 'lesson'}>
      <Top at={at} />
      <main aria-label={say('lesson')}>
        <div className="heading">
          <h1 ref={heading} tabIndex={-1}>
            {say(`${id}Heading`)}
          </h1>
          {reason && <p className="unfit" role="status">{`${say(reason)} ${say('openingInstead')}`}</p>}
        </div>
        <Body key={`${id} ${Boolean(own)}`} {...policy} />
        <div className="turn">
          <button type="button" disabled={at === 0} onClick={() => openLesson(at - 1)}>
            {say('back')}
          </button>
          <button type="button" className="primary" onClick={() => (isLast ? leave() : openLesson(at + 1))}>
            {say(isLast ? 'finish' : 'next')}
          </button>
        </div>
      </main>
    </div>
  );
}
