/** The sections of a chapter, in their order. Links store these names. */
export const SECTION_IDS = [
  'basis',
  'law',
  'interest',
  'loan',
  'commutation',
  'values',
  'premiums',
  'test',
  'modified',
  'reserves',
  'lives',
  'recursion',
  'cash',
  'risk',
  'profit',
  'alteration',
  'cases',
  'findings',
  'sources',
] as const;
export type SectionId = (typeof SECTION_IDS)[number];

export const MOST_YEARS_WORKED = 20;
