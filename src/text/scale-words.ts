/** The lexicon's words for scales. They stand apart because every field of an amount reads them, and needs no others. */
export const SCALE_WORDS = {
  hundredth: 'cents pence dalamsen',
  thousand: 'thousand thousands k ribu ribuan rb 000 000s',
  lakh: 'lakh lakhs lac lacs',
  million: 'million millions mn mio mm juta jutaan jt 000000',
  crore: 'crore crores',
  billion: 'billion billions bn miliar milyar miliaran milyaran',
  trillion: 'trillion trillions tn triliun trilyun',
} as const;

/** What a word multiplies an amount by. */
export const SCALES = {
  trillion: 1e12,
  billion: 1e9,
  crore: 1e7,
  million: 1e6,
  lakh: 1e5,
  thousand: 1e3,
  hundredth: 0.01,
} as const;

const BY_WORD = new Map(
  (Object.keys(SCALES) as (keyof typeof SCALES)[]).flatMap((scale) =>
    SCALE_WORDS[scale].split(' ').map((word) => [word, SCALES[scale]] as const),
  ),
);

export const scaleOfWord = (word: string): number | undefined => BY_WORD.get(word);
