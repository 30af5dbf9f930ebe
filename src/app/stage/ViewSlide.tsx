import { useEffect, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import { useDrawn, useMethod, useYear } from '../../state/model';
import { setStage, useStage } from '../../state/stage';
import { chooseYear } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { phrasebook } from '../../text/phrases';
import { methodPen } from '../../ui/chart/series';
import { Swatch } from '../../ui/chart/Swatch';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { IconButton } from '../../ui/Icon';

const text = phrasebook({
  presenting: ['Presentation', 'Presentasi'],
  reserveAt: ['Reserve at year {{year}}', 'Cadangan tahun ke-{{year}}'],
  keys: [
    '← → years · ↑ ↓ curves · PageDown next · Esc to leave',
    '← → tahun · ↑ ↓ kurva · PageDown lanjut · Esc keluar',
  ],
  oneByOne: ['Reveal one at a time', 'Tampilkan satu per satu'],
  nextCurve: ['Next curve', 'Kurva berikutnya'],
  leave: ['Leave the presentation', 'Keluar dari presentasi'],
});

function leave(): void {
  setStage({ presenting: false, revealed: Infinity });
  setTimeout(() => document.getElementById('present')?.focus());
}

/** Where the browser refuses full screen, the presentation still fills the window. */
function useFullScreen(): void {
  useEffect(() => {
    document.documentElement.requestFullscreen?.().catch(() => undefined);
    const follow = (): void => void (document.fullscreenElement || leave());
    document.addEventListener('fullscreenchange', follow);
    return () => {
      document.removeEventListener('fullscreenchange', follow);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
}

export default function Present({
  model,
  sentence,
  charts,
  sliders,
}: { model: Model } & Record<'sentence' | 'charts' | 'sliders', ReactNode>): ReactNode {
  const [say, term, drawn, year] = [useSay(text), useTerms(), useDrawn(model), useYear(model)];
  const { show } = useAmounts(model.contract.benefit);
  const curves = drawn.length + Number(Boolean(model.valuation.gross ?? model.valuation.bestEstimate));
  const { alpha, beta, modificationYears } = resultOf(model.valuation, useMethod(model));
  // The sliders show the rest.
  const policy = describeScenario(model.scenario, useLanguage(), {
    issueAge: undefined,
    termYears: undefined,
    premiumYears: undefined,
    interest: undefined,
    bestEstimate: undefined,
  });
  const revealed = Math.min(
    curves,
    useStage((stage) => stage.revealed),
  );
  const { lastYear } = model.contract;
  useFullScreen();
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      if (event.key === 'Escape' && !event.defaultPrevented) leave();
      if (event.defaultPrevented || event.target instanceof HTMLInputElement) return;
      const years = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const more = { ArrowUp: -1, PageUp: -1, ArrowDown: 1, PageDown: 1 }[event.key];
      if (years) chooseYear(Math.max(0, Math.min(lastYear, year + years)));
      if (more) setStage({ revealed: Math.max(0, Math.min(curves, revealed + more)) });
      if (years || more) event.preventDefault();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [year, lastYear, curves, revealed]);

  // A slider that was dragged lets go of the focus, so that the arrow keys go back to the years.
  const release = ({ target }: { target: EventTarget }): void =>
    void (target instanceof HTMLInputElement && target.type === 'range' && setTimeout(() => target.blur()));
  return (
    <main className="present" aria-label={say('presenting')}>
      <div className="stack">
        <div className="bar">
          {/* The sentence gives away what the last curve shows. */}
          <div className={revealed < curves ? 'withheld' : undefined}>{sentence}</div>
          <IconButton name="close" label={say('leave')} onClick={leave} />
        </div>

        <div className="row spread premiums">
          <p className="aside">{policy.join(' · ')}</p>
          <p>
            P = <b>{show(model.valuation.netPremium)}</b>
            {modificationYears > 0 && revealed >= drawn.length && (
              <>
                {' '}
                · α = <b>{show(alpha)}</b> · β = <b>{show(beta)}</b>
              </>
            )}
          </p>
        </div>
      </div>
      {charts}
      <ul className="legend" aria-live="polite">
        <li>
          <b>{say('reserveAt', { year })}</b>
        </li>
        {drawn.slice(0, revealed).map(([id, { reserves }]) => (
          <li key={id}>
            <Swatch of={methodPen(id)} /> {term(id)} <b>{show(reserves[year])}</b>
          </li>
        ))}
      </ul>
      <div className="sliders" onPointerUp={release}>
        {sliders}
      </div>
      <div className="row spread">
        <span className="aside">{say('keys')}</span>
        <button
          type="button"
          onClick={() => setStage({ revealed: revealed < curves ? revealed + 1 : Math.min(1, curves - 1) })}
        >
          {say(revealed < curves ? 'nextCurve' : 'oneByOne')}
        </button>
      </div>
    </main>
  );
}
