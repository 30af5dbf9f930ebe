#!/usr/bin/env node
import { version } from '../../package.json';
import { Problem } from '../engine/problem';
import { QuestionsError } from '../files/detect/asking';
import { wordWithField } from '../text/problems';
import { movement, portfolio, study } from './book';
import { check } from './check';
import { helpFor, readArguments, runCommand, type Command } from './command';
import { curve } from './curve';
import { fit } from './fit';
import { printJson, UsageError } from './io';
import { law } from './law';
import { makeTable } from './make-table';
import { rateBook } from './rate-book';
import { servePage } from './serve';
import { solve } from './solve';
import { table } from './table';
import { value } from './value';

/** With no command, the page is served. */
const COMMANDS: Record<string, Command> = {
  '': servePage,
  value,
  solve,
  table,
  'make-table': makeTable,
  'rate-book': rateBook,
  law,
  fit,
  curve,
  portfolio,
  movement,
  study,
  check,
};

const HINTS: Record<string, string> = {
  needsBasis: ' Add --basis SCENARIO.json or --valuation SAVED.json.',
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
  const { words, flags } = readArguments(Object.values(COMMANDS));
  const [name = '', ...files] = words;
  if (flags.version) return console.log(version);
  if (!Object.hasOwn(COMMANDS, name)) throw new UsageError(`Unknown command "${name}". See reserve-explorer --help.`);
  if (!flags.help) return runCommand(name, COMMANDS[name], files, flags);
  const helps = (name ? [name] : Object.keys(COMMANDS)).map((each) => helpFor(each, COMMANDS[each]));
  return console.log([...helps, 'A file named - is standard input.'].join('\n\n'));
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE') process.exit();
  console.error(`The result could not be written: ${message}`);
  process.exit(1);
});

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = error instanceof QuestionsError ? 2 : 1;
  if (error instanceof QuestionsError) printJson({ questions: error.questions });
});
