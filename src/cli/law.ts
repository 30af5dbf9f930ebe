import { fitLaw, LAW_ESTIMATORS, USUAL_FIT } from '../engine/mortality/fit-law';
import { LAW_IDS, usualLaw, type Values } from '../engine/mortality/law-rates';
import type { Law } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { readJson } from '../files/read-json';
import { wordFitNotice } from '../text/law-fit';
import { command, type Given } from './command';
import { printJson, readBytes, UsageError } from './io';

const FLAGS = {
  law: { takes: LAW_IDS, about: 'The law' },
  ages: { takes: '20-80', about: 'The ages to fit' },
  estimator: { takes: LAW_ESTIMATORS, about: 'How it is fitted' },
  survival: { takes: 'FORMULA', about: 'A survival function of your own' },
  start: { takes: 'a=1,b=2', about: "The starting values of the formula's parameters" },
} as const;
type Flags = Given<typeof FLAGS>;

function agesOf({ ages }: Flags): { from: number; to: number } {
  if (ages === undefined) return USUAL_FIT;
  const match = /^(\d+)\s*[-–]\s*(\d+)$/.exec(ages.trim());
  if (!match) throw new UsageError(`--ages must be such as 20-80, not "${ages}".`);
  return { from: Number(match[1]), to: Number(match[2]) };
}

function startingValues(given: string): Values {
  return Object.fromEntries(
    given.split(',').map((pair) => {
      const [name, value = '', ...rest] = pair.split('=').map((part) => part.trim());
      if (value === '' || rest.length > 0 || !Number.isFinite(Number(value)))
        throw new UsageError(`--start must be such as a=1,b=2, not "${given}".`);
      return [name, Number(value)];
    }),
  );
}

function startOf({ law: given, survival, start }: Flags): Law {
  const id = given ?? (survival ? 'formula' : undefined);
  if (!id) throw new UsageError(`law needs --law, one of ${LAW_IDS.join(', ')}.`);
  if (id !== 'formula') {
    if (survival !== undefined || start !== undefined)
      throw new UsageError('--survival and --start go with --law formula.');
    return usualLaw(id);
  }
  if (survival === undefined || start === undefined)
    throw new UsageError('--law formula needs --survival and --start.');
  return { law: id, survival, parameters: startingValues(start) };
}

async function run([path]: string[], flags: Flags): Promise<void> {
  const settings = {
    ...agesOf(flags),
    start: startOf(flags),
    estimator: flags.estimator ?? USUAL_FIT.estimator,
  };
  const fit = fitLaw({ ...settings, table: parseScenario(readJson(await readBytes(path))).mortality });
  const notices = fit.notices.map((notice) => ({ ...notice, message: wordFitNotice(notice, fit, 'en') }));
  printJson({ mortality: fit.mortality, mape: fit.mape, notices });
}

export const law = command({
  about: "Fit a law of mortality to the scenario's table.",
  files: ['SCENARIO.json'],
  flags: FLAGS,
  run,
});
