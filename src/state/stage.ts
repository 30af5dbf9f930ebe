/** What the page is doing just now. None of it is stored. */
import { create } from 'zustand';
import type { NumberInput } from '../engine/inputs';
import type { Curve } from '../engine/scenario';
import type { Work } from './work';

/** A file or pasted text that is waiting to be read as a table. */
export interface TableFile {
  name?: string;
  content: Blob;
  /** Show its cells even though it is refused. */
  review?: boolean;
}

/** A field whose value is to be found. */
export interface Unknown {
  label: string;
  field: string;
  kind: NumberInput['kind'];
  value?: number;
  set: (value: number) => void;
}

interface Stage {
  unknown?: Unknown;
  /** A lecture is being prepared on this visit, so adding to it takes one click. */
  isLecturing?: boolean;
  /** The work in sight, where it is neither the explorer's nor the valuation. Undo acts on it. */
  work?: Work<unknown>;
  /** A slider is held, so the charts keep their scales. */
  dragging: boolean;
  /** The fields whose text cannot be read. While there are any, the result is out of date, and nothing is exported. */
  unreadable: { id: string; label: string; discard: () => void }[];
  /** On the stage, how many of the curves are shown. */
  revealed: number;
  printing: boolean;
  tableUpload?: TableFile;
  /** `onCurve` takes the curve, where it is not for the best estimate of the work on show. */
  curveUpload?: TableFile & { onCurve?: (curve: Curve) => void };
  /** A file that was put in the wrong place, on its way to the tab that reads it. */
  forwarded?: { to: 'portfolio' | 'interest'; file: File };
}

export const useStage = create<Stage>(() => ({
  dragging: false,
  unreadable: [],
  revealed: Infinity,
  printing: false,
}));

export const setStage = (change: Partial<Stage>): void => useStage.setState(change);

export const uploadTable = (file: File): void => setStage({ tableUpload: { name: file.name, content: file } });
export const pasteTable = (text: string): void => setStage({ tableUpload: { content: new Blob([text]) } });
