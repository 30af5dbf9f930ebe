/** The XML parts of an Office file, each read as a stream of elements. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- The package's types are built from its entry alone.
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from 'saxen';
import { MEGABYTE, refuseFile } from '../refuse';
import type { ZipPart } from '../zip';

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefix. `text` is what an element holds after its last child. */
export interface Visitor {
  open?: (name: string, attributes: () => Attributes) => void;
  close?: (name: string, text: string) => void;
}

const UNPACKED_LIMIT_MB = 500;

export function checkUnpackedSize(parts: Map<string, ZipPart>, limit = UNPACKED_LIMIT_MB): void {
  const size = [...parts.values()].reduce((total, part) => total + part.uncompressedSize, 0);
  if (size > limit * MEGABYTE) refuseFile('workbookTooLarge', { limit });
}

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

export async function visit(part: ZipPart | undefined, { open, close }: Visitor): Promise<void> {
  if (!part) return;
  let text = '';
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      text = '';
      open?.(unprefixed(name), attributes);
    })
    .on('text', (more) => (text += decode(more)))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => close?.(unprefixed(name), text));
  const decoder = new TextDecoder();
  await part.getData(
    new WritableStream<Uint8Array>({ write: (bytes) => void parser.write(decoder.decode(bytes, { stream: true })) }),
  );
  parser.end();
}

/** Every element of a small part, in order, with its attributes decoded and named without their prefix. */
export async function elementsOf(part: ZipPart | undefined): Promise<[name: string, attributes: Attributes][]> {
  const elements: [string, Attributes][] = [];
  await visit(part, {
    open(name, attributes) {
      const own = Object.entries(attributes()).map(([key, value = '']) => [unprefixed(key), decode(value)] as const);
      elements.push([name, Object.fromEntries(own)]);
    },
  });
  return elements;
}

export interface Link {
  id?: string;
  /** The last word of its type, such as `worksheet`. */
  kind?: string;
  path: string;
}

/** What a part, or with '' the file itself, links to. Paths are in lower case, as `zipParts` has them. */
export async function linksOf(parts: Map<string, ZipPart>, path: string): Promise<Link[]> {
  const elements = await elementsOf(parts.get(path.replace(/[^/]*$/, '_rels/$&.rels')));
  return elements.flatMap(([, { Id, Type, Target, TargetMode }]) => {
    if (!Target || TargetMode === 'External') return [];
    const { pathname } = new URL(Target, `file:///${path}`);
    return { id: Id, kind: Type?.split('/').at(-1), path: decodeURI(pathname.slice(1)).toLowerCase() };
  });
}
