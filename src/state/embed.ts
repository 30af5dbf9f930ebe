/** An embed's address: `embed/<language>/<chart>/<inputs>/<link>`. Course pages store it. */
import * as v from 'valibot';
import { refuseFile } from '../files/refuse';
import { LANGUAGES, type Language } from '../text/numbers';
import type { Document } from './document';
import { readLink, writeLink } from './link';

export const EMBED_CHARTS = ['gap', 'first'] as const;
export const EMBED_INPUTS = ['age', 'term', 'premiumYears', 'interest'] as const;

export interface Embedded {
  language: Language;
  chart: (typeof EMBED_CHARTS)[number];
  inputs: (typeof EMBED_INPUTS)[number][];
  document: Document;
}

export const writeEmbed = ({ language, chart, inputs, document: { scenario, view } }: Embedded): string =>
  [
    'embed',
    language,
    chart,
    inputs.join('+'),
    writeLink({ scenario, view: { ...view, tab: 'reserves', lawFit: undefined, fit: undefined } }, true),
  ].join('/');

const schema = v.tuple([v.literal('embed'), v.picklist(LANGUAGES), v.picklist(EMBED_CHARTS), v.string(), v.string()]);

export function readEmbed(fragment: string): Embedded {
  const parsed = v.safeParse(schema, fragment.split('/'));
  const [, language, chart, inputs, link] = parsed.success ? parsed.output : refuseFile('damagedLink');
  return {
    language,
    chart,
    inputs: EMBED_INPUTS.filter((input) => inputs.split('+').includes(input)),
    document: readLink(link),
  };
}
