import { useState, type ReactNode } from 'react';
import { scenarioTables } from '../../engine/mortality/tables-in';
import { attempt } from '../../engine/problem';
import type { Document } from '../../state/document';
import { EMBED_CHARTS, EMBED_INPUTS, writeEmbed, type Embedded } from '../../state/embed';
import { isUsers } from '../../state/library';
import { addressOf } from '../../state/link';
import { INPUT_TERMS } from '../../state/sweep';
import { phrasebook } from '../../text/phrases';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { optionsOf, Segments, Ticks } from '../../ui/fields/controls';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';

const text = phrasebook({
  title: ['Embed in a course page', 'Sematkan di halaman kuliah'],
  about: [
    'The frame shows one chart, its sentence, and the inputs that you pick.',
    'Bingkai menampilkan satu grafik, kalimatnya, dan isian yang Anda pilih.',
  ],
  ownRates: ['It holds the rates of your uploaded table.', 'Kodenya memuat isi tabel unggahan Anda.'],
  inputs: ['Inputs', 'Isian'],
  chart: ['Chart', 'Grafik'],
  gap: ['The gap', 'Selisih'],
  first: ['The reserves', 'Cadangan'],
  code: ['HTML for the course page', 'HTML untuk halaman kuliah'],
  copy: ['Copy the HTML', 'Salin HTML'],
});

export default function EmbedDialog({
  document: shown,
  onClose,
}: {
  document: Document;
  onClose: () => void;
}): ReactNode {
  const [say, term, language] = [useSay(text), useTerms(), useLanguage()];
  const [chart, setChart] = useState<Embedded['chart']>('gap');
  const [inputs, setInputs] = useState<Embedded['inputs']>(['premiumYears', 'interest']);
  const frame = attempt(() => {
    const element = document.createElement('iframe');
    const attributes = {
      src: addressOf(writeEmbed({ language, chart, inputs, document: shown })),
      title: 'Reserve Explorer',
      width: '100%',
      height: '520',
      frameborder: '0',
      loading: 'lazy',
    };
    // The frame is never put on this page, so it loads nothing.
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element.outerHTML;
  });
  return (
    <Dialog title={say('title')} onClose={onClose}>
      <p>
        {say('about')} {scenarioTables(shown.scenario).some(isUsers) && say('ownRates')}
      </p>
      <div className="row">
        <Segments label={say('chart')} value={chart} options={optionsOf(EMBED_CHARTS, say)} onChange={setChart} />
      </div>
      <Ticks
        label={say('inputs')}
        options={optionsOf(EMBED_INPUTS, (input) => term(INPUT_TERMS[input]))}
        value={inputs}
        onChange={setInputs}
      />
      {frame.ok ? (
        <LinkField label={say('code')} link={frame.value} copyLabel={say('copy')} />
      ) : (
        <Refusal cause={frame.cause} />
      )}
    </Dialog>
  );
}
