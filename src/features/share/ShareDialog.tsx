import { useState, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import { parseScenario } from '../../engine/schema';
import { tablesOf } from '../../state/document';
import { isUsers, ownersOf } from '../../state/library';
import { addressOf, writeLink } from '../../state/link';
import { useStore } from '../../state/store';
import { tableName } from '../../text/describe';
import { Refusal } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { Dialog } from '../../ui/Dialog';
import { Checkbox } from '../../ui/fields/controls';
import { useLanguage } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { lazyPart } from '../../ui/Part';
import { text } from './text';

const EmbedDialog = lazyPart(() => import('./EmbedDialog'));

export default function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [language, document] = [useLanguage(), useStore((store) => store.document)];
  const say = text(language);
  const [withRates, setWithRates] = useState(false);
  const [isEmbedding, setEmbedding] = useState(false);
  const history = document.view.fit?.own;
  const names = [
    ...new Set(tablesOf(document).flatMap((table) => (isUsers(table) ? `"${tableName(table, language)}"` : []))),
    ...(history?.history ? [`"${history.name}"`] : []),
  ];
  const pairs = ownersOf(tablesOf(document)).filter(({ parts }) => parts.length > 1);
  const link = attempt(() => parseScenario(document.scenario) && addressOf(writeLink(document, withRates, pairs)));
  if (isEmbedding) return <EmbedDialog document={document} onClose={onClose} />;
  return (
    <Dialog title={say('share')} onClose={onClose}>
      <p>{say('about')}</p>
      {names.length > 0 && (
        <div>
          <Checkbox label={say('withRates', { names: names.join(', ') })} checked={withRates} onChange={setWithRates} />
          <p className="aside">{say(withRates ? 'included' : 'named')}</p>
        </div>
      )}
      {link.ok ? (
        <LinkField label={say('link')} link={link.value} onCopied={onClose}>
          <Button label={say('embed')} onClick={() => setEmbedding(true)} />
        </LinkField>
      ) : (
        <Refusal cause={link.cause} />
      )}
    </Dialog>
  );
}
