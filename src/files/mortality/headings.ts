/** What the words above a column say about it. Every pattern works on folded text. */
import { folded } from '../grid/sheet';

/** Death probability, survival probability, survivors, central rate. */
export type Measure = 'q' | 'p' | 'l' | 'm';
export type Kind = Measure | 'other';

const symbol = (letters: string): string => String.raw`(?<![a-z])n?(?:${letters}) ?[([{]*[xy][mf]?(?![a-z])`;

export const NOT_MORTALITY =
  /improv|projection scale|\bscale\b|factor|faktor|facteur|fator|trend|reduction|perbaikan|\blapse|withdrawal|termination|incidence|disab(ility|lement)(?!.*(mortal|retire|annuit|pension))|morbid|recovery|\b(g2|aa)[xy]?\b/;

const KINDS: [Kind, RegExp][] = [
  ['other', NOT_MORTALITY],
  [
    'other',
    /\bratio\b|rasio|\bse\b|std|standard error|variance|lower|upper|exposure|interest|bunga|discount|premi(um)?\b|annuity value|(policy|polis|contract) ?(no|id|num)|(no|nomor)\.? ?polis|sum (as|in)sured|^(no|nr|nomor|id|[vdei]|#)\.?$/,
  ],
  [
    'other',
    /^(tpd|ci|adb|cacat( tetap)?( total)?|critical illness|penyakit kritis)$|(cumulative|kumulatif).*(death|dying|mortal)|(kematian|meninggal).*kumulatif/,
  ],
  ['q', new RegExp(`${symbol('q')}|(?<![a-z])q[mf]?(?![a-z])`)],
  [
    'm',
    new RegExp(
      `${symbol('m|mu|μ')}|central (rate|death|mortal)|(rate|tingkat|laju|angka|kematian|mortalitas?) sentral|force of mort|hazard|deathrate|sterbeziffer|sterberate|death rates \\((period|cohort)|^(mu|μ)$`,
    ),
  ],
  ['p', new RegExp(symbol('p'))],
  ['l', /^s0? ?\(x\)$|survival function/],
  [
    'other',
    new RegExp(
      `${symbol('[dtenacsrv]')}|person.years|years lived|durchlebte|expecta|lifexp|pylived|harapan|erwartung|espera`,
    ),
  ],
  ['l', new RegExp(symbol('l'))],
  [
    'p',
    /prob.*(surviv|survie|sobreviv|supervi)|surviv\w* (prob|rate)|peluang (bertahan )?hidup|uberlebenswahr|overlevingskans/,
  ],
  [
    'q',
    /(deaths|kematian) per 1(00?)?[ .,]?000|prob.*(d[ey]|mort|muerte)|(death|mortality) (prob|rate)|rate of mort|peluang|tingkat (kematian|mortalita)|sterbewahr|quotient|sterftekans|riesgo de muerte|ta(ux|sa|xa) de mort/,
  ],
  [
    'l',
    /survivors|surviving|survivants|living|alive|\blives\b|uberlebende|sobrevivi?entes|supervivientes|sopravviventi|levenden|(jumlah|yang|orang) hidup/,
  ],
  [
    'other',
    /deaths|number dying|numberdying|gestorbene|obitos|\bdeces\b|defunciones|jumlah (kematian|meninggal)|^population$/,
  ],
];

/** The nearest heading that names a kind decides: "qx" under "Projected table" is q, and "Male" under "Improvement" is not. */
export function kindOf(headings: string[]): Kind | undefined {
  for (const heading of headings.toReversed()) {
    const text = folded(heading);
    const found = KINDS.find(([, pattern]) => pattern.test(text));
    if (found) return found[0];
  }
  return undefined;
}

const PER = String.raw`(?:per|pour|por|pro|je|par|x|×|\*|/) ?`;
const UNITS: [number, RegExp][] = [
  [
    100_000,
    new RegExp(String.raw`${PER}(?:100[ .,]?000|10\^5)(?![\d.,]*\d)|(?<![\d.,])(?:100[ .,]?000|10\^5) ?[*×·x]? ?q`),
  ],
  [10_000, new RegExp(String.raw`${PER}10[ .,]?000(?![\d.,]*\d)`)],
  [
    1000,
    new RegExp(
      String.raw`‰|0/00|p(?:er|or|ro|our) ?mil(?:le)?\b|per ?(?:thousand|seribu)|${PER}1[ .,]?000(?![\d.,]*\d)|(?<![\d.,])1[ .,]?000 ?[*×·x]? ?q`,
    ),
  ],
  [100, /(?<![\d.,] ?)%|per ?cent|persen|prozent|pourcent|por ?ciento|per 100(?![\d.,]*\d)/],
];

/** The number of lives that the rates are stated per, if the text says. */
export const unitOf = (text: string): number | undefined =>
  UNITS.find(([, pattern]) => pattern.test(folded(text)))?.[0];

export function namesAge(heading: string): boolean {
  const text = folded(heading);
  const named =
    /^[([]?x[)\]]?$|row\\column|(?<![a-z])(ages?|usia|umur|alter(sjahre?)?|edad(es)?|idades?|eta|leeftijd|wiek|alder|anb|alb)(?![a-z])/;
  return (
    text.length <= 40 &&
    named.test(text) &&
    !/[xy] ?\+|prob|surviv|expect|deaths|dying|living|number|jumlah|population|exposure/.test(text)
  );
}

export const namesExposure = (heading: string): boolean =>
  /expos|eksposur|paparan|at risk|(person|life|policy).years|(?<![a-z])e ?[cx](?![a-z])|^(population|penduduk|populasi)$/.test(
    folded(heading),
  );
export const namesDeaths = (heading: string): boolean =>
  /death|died|dead|claims?\b|actual|meninggal|kematian|wafat|klaim|aktual|^d ?x?$/.test(folded(heading)) &&
  !/expected|harapan|ekspektasi/.test(folded(heading));
export const namesCentralExposure = (heading: string): boolean =>
  /[cs]entral|(person|life).years|mid.?year|popula|penduduk/.test(folded(heading));

export const namesCounter = (heading: string): boolean =>
  /^(no|nr|nomor|num|#|id|index|row|baris|urut)\.?$/.test(folded(heading));
export const namesDuration = (heading: string): boolean =>
  /^(dur(ation|asi|ee)?|policy year|tahun polis|select year)\b/.test(folded(heading));
export const namesAttainedAge = (heading: string): boolean =>
  /^(age )?\(?x ?\+ ?\d+\)?$|attained|dicapai/.test(folded(heading));
export const namesMonths = (heading: string): boolean =>
  /\b(month(s|ly)?|bulan(an)?|monat(lich[a-z]*)?|mois|mensu[ae]l(le|es|s)?|mensa(l|is)|mensil[ei]|maandelijkse?|quarterly|triwulan)\b|1\/12/.test(
    folded(heading),
  );
export const namesSeveralYears = (heading: string): boolean =>
  /(?<![\d.,a-z^])(n|[2-9]|10) ?q ?\(?x|(5|five|ten|10)[- ](year|tahun)|x ?\+ ?(n|5)\b.*\bq/.test(folded(heading));
export const namesOneYear = (heading: string): boolean =>
  /\b(annual|yearly|(one|1)[- ]year|per (year|annum|tahun)|(se|satu )tahun|tahunan)\b|(?<![\d.,])1 ?qx/.test(
    folded(heading),
  );
/** A "rate" may be q or a central rate, so a column that is called a probability comes before it. */
export const namesLooseRate = (heading: string): boolean =>
  /(death|mortality) rate|deaths per|ta(ux|sa|xa) de mort/.test(folded(heading)) &&
  !/(?<![a-z])n?q ?\(?x?(?![a-z])/.test(folded(heading));
export const namesUltimate = (heading: string): boolean => /\bult|^[a-z ]*\d+ ?\+$|(>=|≥) ?\d/.test(folded(heading));

/** The select year of a heading such as "3", "Duration 3", "q[x]+2" or "q[x-2]+2", as the file counts it. */
export function durationOf(heading: string): number | undefined {
  const text = folded(heading).replace(/[ {}()]/g, '');
  const match =
    /^(?:dur(?:ation|asi)?|(?:policy|select)?year|yr|tahun(?:polis|seleksi)?(?:ke-?)?|jahr|annee|ano|t=?|d)?(\d{1,2})(?:\.0+)?$|^(?:1000)?[ql]?\[x(?:[-−–]\d+)?\](?:\+(\d+))?$/.exec(
      text,
    );
  return match ? Number(match[1] ?? match[2] ?? 0) : undefined;
}
