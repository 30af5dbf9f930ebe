import { useRef, useState, type ComponentType, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { reportedCases, usualCases } from '../../state/cases';
import { useLibrary } from '../../state/library';
import { useDrawn, useModel, useYear } from '../../state/model';
import { currentDocument } from '../../state/store';
import { picturesIn } from '../../ui/chart/export';
import { Dialog } from '../../ui/Dialog';
import { Checkbox, TextArea } from '../../ui/fields/controls';
import { download } from '../../ui/files';
import { useLanguage } from '../../ui/hooks';
import { text } from './text';
import { choiceOf } from '../../engine/plan-menu';
import { obstacleOf } from '../../engine/contract';
import { fitInUse } from '../../state/law-fit';
import { riskSettingsOf } from '../../state/risk';

export interface ChartsProps {
  model: Model;
  withCases: boolean;
}

interface Props {
  Charts: ComponentType<ChartsProps>;
  onClose: () => void;
}

function Choices({ model, Charts, onClose }: Props & { model: Model }): ReactNode {
  const [language, year, methods] = [useLanguage(), useYear(model), useDrawn(model).map(([id]) => id)];
  const say = text(language);
  const { view, shelf } = currentDocument();
  const last = model.contract.lastYear;
  const [typed, setTyped] = useState([...new Set([1, 2, year])].filter((each) => each <= last).join(', '));
  const [withCases, setWithCases] = useState(view.whatIf === 'cases' || view.cases !== undefined);
  const [withRisk, setWithRisk] = useState(view.tab === 'risk' || Boolean(view.riskWorking ?? view.block));
  const [withCash, setWithCash] = useState(
    view.tab === 'cash' || Boolean(view.cashWorking ?? model.scenario.nonforfeiture),
  );
  const [writing, setWriting] = useState(false);
  const charts = useRef<HTMLDivElement>(null);
  const years = [
    ...new Set(
      typed
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number),
    ),
  ].sort((a, b) => a - b);
  const sound = years.length <= 20 && years.every((each) => Number.isInteger(each) && each >= 0 && each <= last);

  async function save(): Promise<void> {
    setWriting(true);
    try {
      const { writeReport } = await import('../../files/word/write-report');
      const { tables } = useLibrary.getState();
      const cases = withCases
        ? reportedCases(view.cases ?? usualCases(model, tables), model, methods, tables, language)
        : undefined;
      const { policy, mortality } = model.scenario;
      const more = {
        plan: shelf && choiceOf(policy, shelf),
        fitted: fitInUse(mortality, view.lawFit),
        risk: withRisk ? riskSettingsOf(model, view) : undefined,
        withCash,
      };
      const pictures = charts.current ? await picturesIn(charts.current) : [];
      download(
        say('reserves'),
        'docx',
        new Blob([await writeReport(model, { ...view, ...more, methods, years, cases, pictures }, language)]),
      );
      onClose();
    } finally {
      setWriting(false);
    }
  }

  return (
    <>
      <p>{say('wordAbout')}</p>
      <div className="row answering">
        <TextArea
          rows={1}
          label={say('years')}
          value={typed}
          error={sound ? undefined : say('badYears', { last })}
          onChange={setTyped}
        />
        <Checkbox label={say('withCases')} checked={withCases} onChange={setWithCases} />
        {!obstacleOf(model.contract) && <Checkbox label={say('withCash')} checked={withCash} onChange={setWithCash} />}
        <Checkbox label={say('withRisk')} checked={withRisk} onChange={setWithRisk} />
        <button type="button" className="primary" disabled={!sound || writing} onClick={() => void save()}>
          {say('download')}
        </button>
      </div>
      <div ref={charts} className="stack pictures" inert>
        <Charts model={model} withCases={withCases} />
      </div>
    </>
  );
}

export default function WordDialog(props: Props): ReactNode {
  const [language, model] = [useLanguage(), useModel()];
  return (
    <Dialog wide title={text(language)('wordTitle')} onClose={props.onClose}>
      {model && <Choices {...props} model={model} />}
    </Dialog>
  );
}
