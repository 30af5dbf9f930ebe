import { DATE_ORDERS, type DateOrder } from '../files/detect/dates';
import { oneOf } from './io';

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

export const OPTIONS = {
  port: text,
  csv: flag,
  xlsx: text,
  docx: text,
  model: text,
  estimator: text,
  law: text,
  ages: text,
  survival: text,
  start: text,
  yearly: flag,
  unit: text,
  dates: text,
  digits: text,
  basis: text,
  date: text,
  layout: text,
  'write-layout': text,
  valuation: text,
  'write-valuation': text,
  before: text,
  by: text,
  stresses: flag,
  sample: text,
  series: text,
  strict: flag,
  curve: text,
  terms: text,
  first: text,
  compounding: text,
  column: text,
  from: text,
  to: text,
  counts: text,
  blanks: text,
  table: text,
  sheet: text,
  separator: text,
  across: flag,
  'key-column': text,
  'value-column': text,
  kind: text,
  times: text,
  sex: text,
  'age-column': text,
  'rate-column': text,
  rows: text,
  measure: text,
  per: text,
  decimal: text,
  'age-shift': text,
  span: text,
  midpoints: text,
  select: text,
  version: flag,
  help: { ...flag, short: 'h' },
};

export type Flags = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]['type'] extends 'string' ? string : boolean;
};

export const dateOrder = ({ dates }: Flags): DateOrder | undefined => oneOf('dates', dates, DATE_ORDERS);
