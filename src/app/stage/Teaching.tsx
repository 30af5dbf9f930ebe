/** The place for teaching: the lesson, the examples and the homework. */
import type { ReactNode } from 'react';
import { goTo, openStage } from '../../state/places';
import { Lead } from '../../ui/blocks';
import { Button, LinkButton, MainButton } from '../../ui/buttons';
import { useLanguage } from '../../ui/hooks';
import { BY_PAPER, BY_TOPIC, LESSON, type Slide } from './lectures';
import { text } from './text';

function Slides({ slides, lecture }: { slides: Slide[]; lecture?: string }): ReactNode {
  const language = useLanguage();
  return (
    <ol>
      {slides.map(({ title }, scene) => (
        <li key={scene}>
          <LinkButton label={title(language)} onClick={() => openStage({ lecture, scene })} />
        </li>
      ))}
    </ol>
  );
}

export default function Teaching(): ReactNode {
  const language = useLanguage();
  const say = text(language);
  return (
    <main className="teaching">
      <Lead>{say('lead')}</Lead>
      <div className="pair">
        <section className="card">
          <h2>{say('lesson')}</h2>
          <p>{say('aboutLesson')}</p>
          <Slides slides={LESSON} />
          <MainButton label={say('start')} onClick={() => openStage({})} />
        </section>
        <div className="stack">
          <section className="card">
            <h2>{say('ownLecture')}</h2>
            <p>{say('aboutLecture')}</p>
            <Button label={say('prepare')} onClick={() => goTo({ place: 'teaching', page: 'lecture' })} />
          </section>
          <section className="card">
            <h2>{say('homework')}</h2>
            <p>{say('aboutHomework')}</p>
            <Button label={say('setHomework')} onClick={() => goTo({ place: 'teaching', page: 'homework' })} />
          </section>
        </div>
      </div>
      <h2>{say('byTopic')}</h2>
      <div className="topics">
        {BY_TOPIC.map(({ id, title, slides }) => (
          <section key={id} className="card">
            <h3>{title(language)}</h3>
            <Slides slides={slides} lecture={id} />
          </section>
        ))}
      </div>
      <section className="card">
        <h2>{say('byPaper')}</h2>
        <div className="row">
          {BY_PAPER.map(({ id, title }) => (
            <LinkButton key={id} label={title(language)} onClick={() => openStage({ lecture: id })} />
          ))}
        </div>
      </section>
    </main>
  );
}
