/** Puts each slide in turn on a stage that is out of sight, and then prints what they showed, or writes it for Word. */
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { OwnLecture } from '../../state/lectures';
import { holdTables } from '../../state/library';
import { Progress } from '../../ui/blocks';
import { saveBlob } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { Tex } from '../../ui/Tex';
import { lineTex, symbolTex } from '../../working/latex';
import { slideOfOwn } from '../stage/lectures';
import { SlideBody } from '../stage/SlideBody';
import { captured, type HandoutPage } from './capture';
import { lectureText } from './text';
import '../../features/lesson/lesson.css';

function Printed({ title, pages, onDone }: { title: string; pages: HandoutPage[]; onDone: () => void }): ReactNode {
  const sources = useMemo(
    () =>
      pages.map(({ pictures }) =>
        pictures.map(({ png }) => URL.createObjectURL(new Blob([png as BlobPart], { type: 'image/png' }))),
      ),
    [pages],
  );
  const finish = useEffectEvent(onDone);
  useEffect(() => {
    const done = (): void => finish();
    addEventListener('afterprint', done);
    void Promise.all(
      [...document.querySelectorAll<HTMLImageElement>('.handout img')].map((image) => image.decode()),
    ).then(() => print());
    return () => {
      removeEventListener('afterprint', done);
      sources.flat().forEach((source) => URL.revokeObjectURL(source));
    };
  }, [sources]);
  return (
    <div className="handout">
      <h1>{title}</h1>
      {pages.map(({ title: caption, paragraphs, pictures, working, table }, place) => (
        <section key={place}>
          <h2>{`${place + 1}. ${caption}`}</h2>
          {paragraphs.map((words) => (
            <p key={words}>{words}</p>
          ))}
          {working && (
            <div>
              <p>{working.name}</p>
              {working.lines.map((line, at) => (
                <p key={at}>
                  <Tex>{`\\displaystyle ${symbolTex(working.symbol)} = ${lineTex(line)}`}</Tex>
                </p>
              ))}
            </div>
          )}
          <div className="charts">
            {pictures.map((each, at) => (
              <figure key={at}>
                {pictures.length > 1 && <figcaption>{each.title}</figcaption>}
                <img src={sources[place][at]} alt={each.title} />
              </figure>
            ))}
          </div>
          {table && (
            <table>
              <tbody>
                {table.map((row, down) => (
                  <tr key={down}>
                    {row.map((cell, across) => (
                      <td key={across}>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </section>
      ))}
    </div>
  );
}

export default function Handout({
  lecture,
  to,
  onDone,
}: {
  lecture: OwnLecture;
  to: 'print' | 'word';
  onDone: () => void;
}): ReactNode {
  const [say, language] = [useSay(lectureText), useLanguage()];
  const [slides] = useState(() => lecture.slides.map(slideOfOwn));
  const [pages, setPages] = useState<HandoutPage[]>([]);
  const stage = useRef<HTMLDivElement>(null);
  const title = lecture.title.trim() || say('lecture');
  const slide = slides.at(pages.length);

  const next = useEffectEvent(async (isWanted: () => boolean) => {
    holdTables(lecture.tables);
    const page = slide && stage.current && (await captured(stage.current, slide, language));
    if (page && isWanted()) setPages([...pages, page]);
    if (slide || to === 'print') return;
    saveBlob(title, 'docx', await (await import('./write-handout')).writeHandout(title, pages, language));
    onDone();
  });
  useEffect(() => {
    let isWanted = true;
    void next(() => isWanted);
    return () => void (isWanted = false);
  }, [pages]);

  if (!slide)
    return to === 'print' && createPortal(<Printed title={title} pages={pages} onDone={onDone} />, document.body);
  return (
    <>
      <Progress label={say('drawing')} share={pages.length / slides.length} onCancel={onDone} />
      {createPortal(
        <div ref={stage} className="lesson handout-stage" inert>
          <header />
          <SlideBody key={pages.length} slide={slide} />
        </div>,
        document.body,
      )}
    </>
  );
}
