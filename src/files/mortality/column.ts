/** One column of a file that may hold rates, with all that its headings say of it. */
import type { ExposureKind } from '../../engine/recipe/counts';
import type { FileNotice } from '../../text/file-notices';
import type { Block } from './blocks';
import type { Source } from './pick';
export interface Series {
  /** Its cells are deaths, beside an exposure whose heading says this. */
  exposureIs?: ExposureKind;
  source: Source;
  /** Series from the same block compete: where there is a q, its lx is not another table. */
  block: Block;
  agesNamed: boolean;
  /** The column's headings, then the keys of a long layout. The select year is taken out. */
  words: string[];
  selectYear?: number | 'ultimate';
  /** The heading that gave the select year. */
  selectHeading?: string;
  /** Where there is no column of ages, the age that the file gives for the first row. */
  firstAge?: number;
  notices: FileNotice[];
}
