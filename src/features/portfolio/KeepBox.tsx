import type { ReactNode } from 'react';
import { isTicked, useKeeping } from '../../state/keeping';
import { LinkButton } from '../../ui/buttons';
import { Checkbox } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import { dispatch, openKept } from './keeping';
import { text } from './text';

/** It is ticked only while this tab's work is in storage, or on its way there. */
export function KeepBox(): ReactNode {
  const say = useSay(text);
  const keeping = useKeeping();
  return (
    <>
      <Checkbox
        label={say('keep')}
        checked={isTicked(keeping)}
        onChange={(on) => dispatch({ type: on ? 'ticked' : 'unticked' })}
      />
      <span className="aside no-print" role="status">
        {keeping.state === 'writing' && say('beingKept')}
        {keeping.state === 'kept' && say('isKept')}
      </span>
    </>
  );
}

/** What storage holds, when that is not this tab's work. */
export function OtherKeptBook({ hasBook }: { hasBook: boolean }): ReactNode {
  const say = useSay(text);
  const { state, stored: { name = '' } = {} } = useKeeping();
  if (state === 'unreadable') return <p className="aside no-print">{say('unreadableKept')}</p>;
  if (state !== 'another') return null;
  return (
    <div className="row no-print">
      {hasBook && <span className="aside">{say('wouldReplace')}</span>}
      <LinkButton label={say('openKept', { name })} onClick={openKept} />
      <LinkButton
        label={say('deleteKept')}
        onClick={() => confirm(say('reallyDelete', { name })) && dispatch({ type: 'unticked' })}
      />
    </div>
  );
}
