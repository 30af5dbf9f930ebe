import csv from '../../../tables/bi-rate.csv?raw';
import type { History } from './fit';

const rows = csv
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(/[-,]/).map(Number));

/** Bank Indonesia's policy rate at each month's end. */
export const BI_RATE: History = {
  firstMonth: rows[0][0] * 12 + rows[0][1] - 1,
  monthsApart: 1,
  rates: rows.map(([, , percent]) => Math.round(percent * 100) / 10_000),
};
