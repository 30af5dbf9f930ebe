/** A student's answers as a short code. It is a stored format. It shows damage, and hides nothing. */
import * as v from 'valibot';
import { attempt, attemptAsync, refuse, type Outcome } from '../engine/problem';
import { decode } from '../files/grid/decode';
import { isWorkbook, readGrid } from '../files/grid/read-grid';
import { textOf } from '../files/grid/sheet';
import { pack, unpack } from '../files/packed';
import { readBlob } from '../files/read-blob';
import { refuseFile } from '../files/refuse';
import { LANGUAGES, type Language } from '../text/numbers';

const HAND_IN_VERSION = 1;

export interface HandIn {
  /** The print of the set that was answered. */
  set: string;
  language: Language;
  student: string;
  /** As they were typed, in the order of the student's questions. */
  answers: string[];
}

const short = v.pipe(v.string(), v.maxLength(100));
const schema = v.tupleWithRest([short, v.picklist(LANGUAGES), short], short);

export const writeHandIn = ({ set, language, student, answers }: HandIn): string =>
  `HW${pack(HAND_IN_VERSION, [set, language, student.trim(), ...answers])}`;

function readHandIn(code: string): HandIn {
  const content = attempt(() => unpack(HAND_IN_VERSION, code.slice('HW'.length)));
  if (!content.ok && content.cause.code === 'newerVersion') refuse('newerVersion', '', content.cause.details);
  const parsed = v.safeParse(schema, content.ok && content.value);
  const [set, language, student, ...answers] = parsed.success ? parsed.output : refuseFile('damagedHandIn');
  return { set, language, student, answers };
}

/** A hand-in or its fault, with the file and line that it came from. */
export interface Received {
  from: string;
  outcome: Outcome<HandIn>;
}

const CODE = /HWv\d+\.[\w-]*(?:\.\w*)?/g;

/** Every code in a text. Below a first line of headings, a line with none is a damaged hand-in. */
export function handInsIn(text: string, name: string): Received[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, place) => ({ line: line.trim(), place }))
    .filter(({ line }) => line);
  const received = lines.flatMap(({ line, place }, at) => {
    const codes = line.match(CODE) ?? (at === 0 ? [] : ['']);
    const from = lines.length > 1 || !name ? `${name ? `${name}, ` : ''}#${place + 1}: ${line.slice(0, 40)}` : name;
    return codes.map((code) => ({ from, outcome: attempt(() => readHandIn(code)) }));
  });
  return received.length > 0 || (!name && lines.length === 0)
    ? received
    : [{ from: name || lines[0].line.slice(0, 40), outcome: attempt(() => readHandIn('')) }];
}

/** A student's file, or a form's answers in any kind of file. */
export async function handInsOf(file: File): Promise<Received[]> {
  const read = await attemptAsync(async () => {
    const bytes = await readBlob(file);
    return isWorkbook(bytes)
      ? (await readGrid(bytes)).flatMap(({ rows }) => rows.map((row) => row.map(textOf).join(' '))).join('\n')
      : decode(bytes);
  });
  return read.ok ? handInsIn(read.value, file.name) : [{ from: file.name, outcome: read }];
}
