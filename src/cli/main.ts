#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { Problem } from '../engine/problem';
import { wordWithField } from '../text/problems';
import { COMMANDS } from './commands';
import { OPTIONS } from './flags';
import { UsageError } from './io';
import { serve } from './serve';

const HELP = `Usage:
  reserve-explorer [--port N]
      Serve the page on 127.0.0.1.
  reserve-explorer value SCENARIO.json [--csv | --xlsx FILE] [--docx FILE]
      Value a scenario, or an array of them.
  reserve-explorer table FILE [--table LABEL] [--sheet NAME] [--age-column A|none] [--rate-column B] [--rows FIRST-LAST]
      [--measure q|p|l|m] [--per N] [--decimal point|comma] [--age-shift N] [--span one|several] [--midpoints yes|no]
      [--select issue|attained|none] [--sex male|female]
      List the mortality tables in a file.
  reserve-explorer law SCENARIO.json --law ID [--ages 20-80] [--estimator least-squares|likelihood]
      [--survival FORMULA --start a=1,b=2]
      Fit a law of mortality to the scenario's table.
  reserve-explorer fit FILE [--model vasicek|cir] [--estimator ordinary|weighted] [--yearly] [--unit percent|fraction|bps]
      [--per year|month] [--digits yymmdd|ddmmyy|mmddyy|yyyymm] [--column HEADING] [--from YYYY-MM] [--to YYYY-MM]
      Fit an interest model to a dated history.
  reserve-explorer curve FILE [--curve LABEL] [--unit percent|fraction|bps] [--terms years|months] [--first 0|1]
      [--compounding yearly|half-yearly|continuous] [--kind spot|par] [--per year|month]
      Give the points of the yield curves in a file.
  reserve-explorer portfolio FILE --basis SCENARIO.json [--date YYYY-MM-DD] [--layout FILE] [--write-layout FILE] [--xlsx FILE]
      [--valuation SAVED.json] [--write-valuation SAVED.json] [--by HEADING] [--stresses] [--sample ID,ID]
      Value a list of policies under every method. A saved valuation stands for --basis, --date and --layout.
  reserve-explorer movement BEFORE NOW --before SAVED.json --valuation SAVED.json [--xlsx FILE]
      Say why the reserve moved between two extracts.
  reserve-explorer study FILE --valuation SAVED.json --from YYYY-MM-DD [--to YYYY-MM-DD] [--by HEADING] [--xlsx FILE]
      Compare deaths and lapses with those expected.
  reserve-explorer check SCENARIO.json FIGURES.csv --series ID [--column HEADING] [--counts years|ages] [--first 0|1]
      [--blanks skip|year-missing] [--times N]
      Say why a column of reserves differs from ours. ID is a method or gross.

A file named - is standard input. fit and portfolio also take --dates day-first|month-first.
Every reader takes --separator comma|semicolon|tab|bar|spaces. To point fit, curve or check at its cells, give
--sheet NAME, --across, --rows FIRST-LAST, --key-column A|none (the dates, terms or years) and --value-column B.
Doubts about a file are named on standard error. With --strict, any doubt is a failure.`;

const HINTS: Record<string, string> = {
  dayOrMonth: ' Add --dates day-first or --dates month-first.',
  needsDate: ' Add --date YYYY-MM-DD.',
  isPolicies: ' Give it to the portfolio command.',
  isCurve: ' Give it to the curve command.',
  isTable: ' Give it to the table command.',
  isHistory: ' Give it to the fit command.',
};
const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  EISDIR: 'This is a folder, not a file',
  EACCES: 'Permission is denied',
};

function messageOf(error: unknown): string {
  if (error instanceof Problem) return wordWithField(error, 'en') + (HINTS[error.code] ?? '');
  const { code = '', path, message } = error as NodeJS.ErrnoException;
  if (code in FILE_FAULTS) return FILE_FAULTS[code] + (path ? `: ${path}` : '.');
  return code.startsWith('ERR_PARSE_ARGS') ? `${message.split(/\.\s/)[0]}. See reserve-explorer --help.` : message;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) return void process.stdout.write(`${values.help ? HELP : version}\n`);
  const [name, ...files] = positionals;
  if (name !== undefined && !Object.hasOwn(COMMANDS, name))
    throw new UsageError(`Unknown command "${name}". See reserve-explorer --help.`);
  const allowed: string[] = name === undefined ? ['port'] : COMMANDS[name].flags;
  const stray = Object.keys(values).find((given) => !allowed.includes(given));
  if (stray)
    throw new UsageError(`--${stray} does not go with ${name ?? 'serving the page'}. See reserve-explorer --help.`);

  if (name !== undefined) {
    if (files.length !== COMMANDS[name].files.length)
      throw new UsageError(`${name} takes ${COMMANDS[name].files.join(' and ')}.`);
    return COMMANDS[name].run(files, values);
  }
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65_535))
    throw new UsageError(`--port must be from 0 to 65535, not "${values.port}".`);
  const address = await serve(
    fileURLToPath(new URL(/* @vite-ignore */ '../page/', import.meta.url)),
    values.port === undefined ? undefined : Number(values.port),
  );
  console.log(`Reserve Explorer is at ${address}`);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE') process.exit();
  console.error(`The result could not be written: ${message}`);
  process.exit(1);
});

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
