import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { attempt } from '../../engine/problem';
import { SCENES } from '../../features/lesson/scenes';
import { newLecture, packLecture, type OwnSlide } from '../../state/lectures';
import { addressOf } from '../../state/link';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { useSay } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { SENT_LECTURE } from './lectures';
import { text } from './text';
import '../../ui/styles/preparing.css';

/** A longer link makes a code too fine to scan from a seat. */
const LONGEST_SCANNED = 1100;

const isLocal = (): boolean => /^(localhost|127\.|\[::1\]|$)/.test(location.hostname);

function fragmentOf(slide: OwnSlide): string {
  if ('scene' in slide && !slide.policy && !slide.caption)
    return `lesson/${SCENES.findIndex(({ id }) => id === slide.scene) + 1}`;
  return SENT_LECTURE + packLecture({ ...newLecture(), id: 'slide', slides: [slide] });
}

function Code({ link, label }: { link: string; label: string }): ReactNode {
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const path = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : []))).join('');
  return (
    <svg className="qr" role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges">
      <path d={path} fill="#000" />
    </svg>
  );
}

export default function QrDialog({ slide, onClose }: { slide: OwnSlide; onClose: () => void }): ReactNode {
  const say = useSay(text);
  const link = attempt(() => addressOf(fragmentOf(slide)));
  const obstacle = isLocal() ? 'qrLocal' : link.ok && link.value.length > LONGEST_SCANNED && 'qrLong';
  return (
    <Dialog title={say('qrTitle')} onClose={onClose}>
      {!link.ok ? (
        <Refusal cause={link.cause} />
      ) : obstacle ? (
        <>
          <p>{say(obstacle)}</p>
          <LinkField label={say('slideLink')} link={link.value} />
        </>
      ) : (
        <Code link={link.value} label={say('qrTitle')} />
      )}
    </Dialog>
  );
}
