/**
 * The fields of a list of policies, a record each. The layout's schema, the proposal, the menu, the row reader and the
 * key of a contract's shape are all derived from these.
 */
import { LANGUAGES, type Language } from './numbers';

export type CellKind = 'text' | 'code' | 'whole' | 'span' | 'amount' | 'rate' | 'date';

export interface FieldRecord {
  label: readonly [english: string, indonesian: string];
  /** What it tells of a policy. Fields that give the same are alternatives, of which a layout uses one. */
  gives: string;
  cell: CellKind;
  /** Rows that differ in it cannot share a schedule. */
  changesContract?: true;
  /** Headings, as combinations of the lexicon's concepts, parted by commas. A concept with a ? may be absent. */
  stated?: string;
  likely?: string;
  guess?: string;
}

const changesContract = true;

export const FIELD_RECORDS = {
  id: {
    label: ['Id', 'Nomor polis'],
    gives: 'id',
    cell: 'text',
    stated: 'id, policy number, policy, person number',
    likely: 'point id?',
    guess: 'number',
  },
  plan: {
    label: ['Product', 'Produk'],
    gives: 'product',
    cell: 'code',
    changesContract,
    stated: 'plan type? name? id?, type insurance, type product',
    likely: 'product name? id?, type cover, type policy',
    guess: 'type, insurance',
  },
  sex: { label: ['Sex', 'Jenis kelamin'], gives: 'sex', cell: 'code', changesContract, stated: 'sex type?' },
  age: {
    label: ['Issue age', 'Usia masuk'],
    gives: 'age',
    cell: 'whole',
    changesContract,
    stated: 'age issue birthday?, age first',
    likely: 'age',
    guess: 'age birthday, birthday',
  },
  birth_date: {
    label: ['Date of birth', 'Tanggal lahir'],
    gives: 'age',
    cell: 'date',
    changesContract,
    stated: 'birth date?, birthday date?',
  },
  current_age: {
    label: ['Current age', 'Usia saat ini'],
    gives: 'age',
    cell: 'whole',
    changesContract,
    stated: 'age current birthday?, age valuation date?, age elapsed',
  },
  term: {
    label: ['Term', 'Jangka waktu'],
    gives: 'term',
    cell: 'span',
    changesContract,
    stated: 'term cover? benefit? insurance? loan?, cover year, cover month, cover duration',
    guess: 'year',
  },
  end_date: {
    label: ['End date', 'Tanggal berakhir'],
    gives: 'term',
    cell: 'date',
    changesContract,
    stated: 'end date cover? insurance? loan?',
    likely: 'end cover?',
  },
  end_age: {
    label: ['Age at the end', 'Usia akhir kontrak'],
    gives: 'term',
    cell: 'whole',
    changesContract,
    stated: 'end age term? cover?',
  },
  remaining_term: {
    label: ['Remaining term', 'Sisa jangka waktu'],
    gives: 'term',
    cell: 'span',
    changesContract,
    stated: 'remaining term insurance? cover?, remaining year, remaining month, remaining duration',
  },
  premium_years: {
    label: ['Premium years', 'Masa bayar premi'],
    gives: 'premiumYears',
    cell: 'span',
    changesContract,
    stated: 'premium pay? term, pay term, premium pay? duration, pay duration, pay year premium?, premium pay? number',
    likely: 'premium year',
    guess: 'mode pay year',
  },
  premium_end_age: {
    label: ['Age when premiums end', 'Usia akhir bayar premi'],
    gives: 'premiumYears',
    cell: 'whole',
    changesContract,
    stated: 'premium pay? end age, pay end age',
    guess: 'pay end premium?',
  },
  // It may be the day of the last premium, or the anniversary after it, so it is always asked about.
  premium_end_date: {
    label: ['Date when premiums end', 'Tanggal akhir bayar premi'],
    gives: 'premiumYears',
    cell: 'date',
    changesContract,
    guess: 'premium pay? end date, pay end date',
  },
  benefit: {
    label: ['Benefit', 'Santunan'],
    gives: 'benefit',
    cell: 'amount',
    stated: 'benefit sum? many? total?, sum assured total?, sum cover total?, many cover, sum insurance many?',
    likely: 'sumAssured first? many? total?, cover',
    guess: 'sum, loan sum? first?',
  },
  issue_date: {
    label: ['Issue date', 'Tanggal terbit'],
    gives: 'start',
    cell: 'date',
    stated: 'issue date cover? insurance? loan?, first date cover?, policy date',
    likely: 'issue cover? insurance?',
    guess: 'date',
  },
  duration: {
    label: ['Duration', 'Durasi berjalan'],
    gives: 'start',
    cell: 'span',
    stated: 'duration elapsed? completed?, elapsed year, elapsed month, elapsed term, completed year',
    guess: 'policy year',
  },
  issue_year: { label: ['Issue year', 'Tahun terbit'], gives: 'start', cell: 'whole', stated: 'issue year' },
  count: {
    label: ['Number of policies', 'Banyak polis'],
    gives: 'count',
    cell: 'amount',
    stated: 'count policies?, policies number?, many policy, many person',
    likely: 'policies elapsed',
    guess: 'many, weight',
  },
  status: {
    label: ['Status', 'Status'],
    gives: 'status',
    cell: 'code',
    changesContract,
    stated: 'status current?',
    likely: 'elapsed, active',
  },
  mode: {
    label: ['Premium mode', 'Cara bayar'],
    gives: 'mode',
    cell: 'code',
    changesContract,
    stated: 'frequency premium? pay?, mode pay premium?',
    likely: 'mode premium?',
  },
  premium: {
    label: ['Yearly premium', 'Premi tahunan'],
    gives: 'premium',
    cell: 'amount',
    stated: 'annual premium sum? total?',
    likely: 'premium sum? many? total? year?',
  },
  instalment: {
    label: ['Premium instalment', 'Premi per pembayaran'],
    gives: 'premium',
    cell: 'amount',
    stated: 'instalment premium?',
  },
  currency: { label: ['Currency', 'Mata uang'], gives: 'currency', cell: 'code', stated: 'currency' },
  booked: {
    label: ['Booked reserve', 'Cadangan yang dibukukan'],
    gives: 'booked',
    cell: 'amount',
    stated: 'reserve booked? premium? end? current?, booked',
  },
  valuation_date: {
    label: ['The file’s valuation date', 'Tanggal valuasi berkas'],
    gives: 'valuationDate',
    cell: 'date',
    stated: 'valuation date?',
  },
  extra_mortality: {
    label: ['Extra mortality', 'Ekstra mortalitas'],
    gives: 'extraMortality',
    cell: 'rate',
    changesContract,
    stated: 'extra mortality multiple?',
    guess: 'extra multiple?, mortality multiple',
  },
  second_age: {
    label: ['Second life’s age', 'Usia tertanggung kedua'],
    gives: 'secondAge',
    cell: 'whole',
    changesContract,
    guess: 'second age issue?',
  },
  second_birth_date: {
    label: ['Second life’s date of birth', 'Tanggal lahir tertanggung kedua'],
    gives: 'secondAge',
    cell: 'date',
    changesContract,
    guess: 'second birth date?',
  },
  second_sex: {
    label: ['Second life’s sex', 'Jenis kelamin tertanggung kedua'],
    gives: 'secondSex',
    cell: 'code',
    changesContract,
    likely: 'second sex type?',
  },
  loan_rate: {
    label: ['Loan’s rate', 'Bunga pinjaman'],
    gives: 'loanRate',
    cell: 'rate',
    changesContract,
    stated: 'loan interest rate?, loan rate',
  },
  interest_rate: {
    label: ['Valuation rate', 'Suku bunga valuasi'],
    gives: 'interestRate',
    cell: 'rate',
    changesContract,
    guess: 'valuation interest rate?, valuation rate, interest booked? rate?',
  },
  exit_cause: {
    label: ['Cause of exit', 'Sebab berakhir'],
    gives: 'exitCause',
    cell: 'code',
    stated: 'exit cause, exit type',
    likely: 'cause',
  },
} as const satisfies Record<string, FieldRecord>;

export type Field = keyof typeof FIELD_RECORDS;
export type Part = (typeof FIELD_RECORDS)[Field]['gives'];

export const FIELDS = Object.keys(FIELD_RECORDS) as Field[];
export const recordOf = (field: Field): FieldRecord & { gives: Part } => FIELD_RECORDS[field];
export const PARTS = [...new Set(FIELDS.map((field) => recordOf(field).gives))];

export const fieldsGiving = (part: Part): Field[] => FIELDS.filter((field) => recordOf(field).gives === part);
export const fieldsOfKind = (cell: CellKind): Field[] => FIELDS.filter((field) => recordOf(field).cell === cell);

export const fieldName = (field: string, language: Language): string =>
  Object.hasOwn(FIELD_RECORDS, field) ? recordOf(field as Field).label[LANGUAGES.indexOf(language)] : field;
