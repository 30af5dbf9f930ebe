import cso1941 from '../../../tables/cso-1941.csv?raw';
import cso1958 from '../../../tables/cso-1958.csv?raw';
import cso1980Basic from '../../../tables/cso-1980-basic.csv?raw';
import cso1980 from '../../../tables/cso-1980.csv?raw';
import cso2017 from '../../../tables/cso-2017.csv?raw';
import ilt from '../../../tables/ilt.csv?raw';
import tmi1999 from '../../../tables/tmi-1999.csv?raw';
import tmi2011 from '../../../tables/tmi-2011.csv?raw';
import tmi2019 from '../../../tables/tmi-2019.csv?raw';
import type { BuiltInTable, Rates, Sex, TableId } from '../scenario';
import { standardSelect, standardUltimate } from './standard';

interface BuiltIn {
  name: string;
  credit: string;
  /** One table for everyone, or the male and the female one. */
  rates: Rates[];
}

function columns(csv: string): Rates[] {
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return header.slice(1).map((_, index) => ({
    firstAge: Number(rows[0][0]),
    q: rows
      .map((row) => row[index + 1])
      .filter(Boolean)
      .map(Number),
  }));
}

const SOA = 'Society of Actuaries';
const DICKSON = 'Dickson, Hardy & Waters';

export const BUILT_IN: Record<TableId, BuiltIn> = {
  'cso-1941': { name: '1941 CSO', credit: SOA, rates: columns(cso1941) },
  'cso-1958': { name: '1958 CSO', credit: SOA, rates: columns(cso1958) },
  'cso-1980-basic': { name: '1980 CSO Basic', credit: SOA, rates: columns(cso1980Basic) },
  'cso-1980': { name: '1980 CSO', credit: SOA, rates: columns(cso1980) },
  'cso-2017': { name: '2017 CSO', credit: SOA, rates: columns(cso2017) },
  'tmi-1999': { name: 'TMI II (1999)', credit: 'Persatuan Aktuaris Indonesia', rates: columns(tmi1999) },
  'tmi-2011': {
    name: 'TMI III (2011)',
    credit: 'Asosiasi Asuransi Jiwa Indonesia, Persatuan Aktuaris Indonesia',
    rates: columns(tmi2011),
  },
  'tmi-2019': { name: 'TMI IV (2019)', credit: 'Asosiasi Asuransi Jiwa Indonesia', rates: columns(tmi2019) },
  ilt: { name: 'Illustrative Life Table', credit: 'Bowers et al., Actuarial Mathematics', rates: columns(ilt) },
  sult: { name: 'Standard Ultimate (SULT)', credit: DICKSON, rates: [standardUltimate()] },
  'standard-select': { name: 'Standard Select', credit: DICKSON, rates: [standardSelect()] },
};

export const hasSexes = (table: TableId): boolean => BUILT_IN[table].rates.length > 1;

/** A built-in table for a life of this sex, which is named only where the table tells the sexes apart. */
export const builtInFor = (table: TableId, sex: Sex = 'male'): BuiltInTable =>
  hasSexes(table) ? { table, sex } : { table };
