/** A command declares its flags once. Their parsing, their types and the help all come from that. */

import { parseArgs } from 'node:util';
import { oneOf, UsageError } from './io';
import { checkOutputs } from './output';

interface Flag {
  about: string;
  /** The name of its value, or the values that it may have. A flag without this is a switch. */
  takes?: string | readonly string[];
  /** Its value is a file that the command reads, or writes. */
  file?: 'read' | 'written';
}

type Flags = Record<string, Flag>;

type ValueOf<Of extends Flag> = Of extends { takes: readonly (infer Choice)[] }
  ? Choice
  : Of extends { takes: string }
    ? string
    : boolean;

/** The flags as they were given. */
export type Given<Of extends Flags> = { [Name in keyof Of]?: ValueOf<Of[Name]> };

export interface Command<Of extends Flags = Flags> {
  about: string;
  files: string[];
  flags: Of;
  run(files: string[], flags: Given<Of>): Promise<void>;
}

export const command = <const Of extends Flags>(declared: Command<Of>): Command => declared;

const usageOf = ({ takes }: Flag): string => (typeof takes === 'object' ? takes.join('|') : (takes ?? ''));

export function helpFor(name: string, { about, files, flags }: Command): string {
  const lines = Object.entries(flags).map(
    ([flag, declared]) => `    ${`--${flag} ${usageOf(declared)}`.padEnd(28)}  ${declared.about}`,
  );
  return [['reserve-explorer', name, ...files].filter(Boolean).join(' '), `  ${about}`, ...lines].join('\n');
}

/** Reads the arguments by every command's flags, since the command's name may stand anywhere among them. */
export function readArguments(commands: Command[]): { words: string[]; flags: Record<string, unknown> } {
  const declared = commands.flatMap(({ flags }) => Object.entries(flags));
  const options = Object.fromEntries(
    declared.map(([name, { takes }]) => [name, { type: takes ? 'string' : 'boolean' } as const]),
  );
  const { values, positionals } = parseArgs({
    options: { ...options, version: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  return { words: positionals, flags: values };
}

export function runCommand(
  name: string,
  chosen: Command,
  files: string[],
  flags: Record<string, unknown>,
): Promise<void> {
  for (const [flag, value] of Object.entries(flags)) {
    if (!Object.hasOwn(chosen.flags, flag))
      throw new UsageError(`--${flag} does not go with ${name || 'serving the page'}. See reserve-explorer --help.`);
    const { takes } = chosen.flags[flag];
    if (typeof takes === 'object') oneOf(flag, String(value), takes);
  }
  if (files.length !== chosen.files.length) throw new UsageError(`${name} takes ${chosen.files.join(' and ')}.`);
  const pathsOf = (use: Flag['file']): [string, string][] =>
    Object.entries(flags).flatMap(([flag, path]) => (chosen.flags[flag].file === use ? [[flag, String(path)]] : []));
  checkOutputs([...files, ...pathsOf('read').map(([, path]) => path)], pathsOf('written'));
  return chosen.run(files, flags as Given<Flags>);
}
