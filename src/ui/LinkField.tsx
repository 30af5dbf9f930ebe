import { useId, type ReactNode } from 'react';
import { phrasebook } from '../text/phrases';
import { MainButton } from './buttons';
import { copy } from './clipboard';
import { FieldLabel } from './fields/controls';
import { useSay } from './hooks';

const text = phrasebook({
  local: [
    'This address works only on this computer. On another, put the part from # onwards after its own address.',
    'Alamat ini hanya berlaku di komputer ini. Di komputer lain, tambahkan bagian mulai dari # di belakang alamat situsnya.',
  ],
  copy: ['Copy link', 'Salin tautan'],
});

/** A link to hand on. It stays in sight if it cannot be copied. `children` are more buttons. */
export function LinkField({
  label,
  link,
  onCopied,
  copyLabel,
  children,
}: {
  label: string;
  link: string;
  onCopied?: () => void;
  copyLabel?: string;
  children?: ReactNode;
}): ReactNode {
  const [id, say] = [useId(), useSay(text)];
  return (
    <>
      <div className="field words">
        <FieldLabel id={id} label={label} />
        <input id={id} type="text" readOnly value={link} onFocus={({ target }) => target.select()} />
      </div>
      {['127.0.0.1', 'localhost'].includes(location.hostname) && <p className="aside">{say('local')}</p>}
      <div className="row actions">
        {children}
        <MainButton
          label={copyLabel ?? say('copy')}
          onClick={() => void copy(link).then((copied) => copied && onCopied?.())}
        />
      </div>
    </>
  );
}
