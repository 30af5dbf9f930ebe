import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { Scenario } from '../../engine/scenario';
import { useModel } from '../../state/model';
import { useTeachingPlace } from '../../state/places';
import { LinkButton } from '../../ui/buttons';
import { useSay } from '../../ui/hooks';
import { forTheLesson } from './figures';
import type { SceneProps } from './parts';
import { policyFor, type Scene } from './scenes';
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

export function SceneTools(): ReactNode {
  const say = useSay(text);
  const { lessonPolicy: own } = useTeachingPlace();
  const hidden = useLesson((state) => state.wordsHidden);
  const explorers = useModel();
  return (
    <>
      <LinkButton
        label={say(own ? 'useOpening' : 'useMine')}
        disabled={!own && !explorers}
        onClick={() => useTeachingPlace.setState({ lessonPolicy: own ? undefined : explorers?.scenario })}
      />
      <LinkButton
        label={say(hidden ? 'showWords' : 'hideWords')}
        onClick={() => useLesson.setState({ wordsHidden: !hidden })}
      />
    </>
  );
}

/** A slide that is a scene of the lesson. It has a policy and sliders of its own. */
export function SceneSlide({
  scene,
  caption,
  policy: given,
}: {
  scene: Scene;
  caption?: string;
  policy?: Scenario;
}): ReactNode {
  const say = useSay(text);
  const own = useTeachingPlace(({ lessonPolicy }) => lessonPolicy) ?? given;
  const Body = BODIES[scene.id];
  const { reason, ...policy } = useMemo(() => policyFor(scene, own && forTheLesson(own)), [scene, own]);
  return (
    <>
      <div className="heading">
        <h1 tabIndex={-1}>{caption ?? say(`${scene.id}Heading`)}</h1>
        {reason && <p className="unfit" role="status">{`${say(reason)} ${say('openingInstead')}`}</p>}
      </div>
      <Body key={`${scene.id} ${Boolean(own)}`} {...policy} />
    </>
  );
}
