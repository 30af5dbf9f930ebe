import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../engine/testing';
import { nextKeeping } from './keeping';
import { UNREADABLE } from './kept-book';

const JUNE = { stamp: 'a', name: 'june.csv', sha256: 'june' };
const EDITED = { ...JUNE, stamp: 'b' };

/** Each event's state, with any effect and news. */
function walk(...events) {
  let keeping = { state: 'looking' };
  return events.map((event) => {
    const next = nextKeeping(keeping, typeof event === 'string' ? { type: event } : event);
    keeping = next.keeping;
    return [keeping.state, next.effect, next.news].filter(Boolean).join(' ');
  });
}
const found = (stored) => ({ type: 'found', stored });
const opened = { type: 'opened', stored: JUNE };
const written = (stored, isLatest = true) => ({ type: 'written', stored, isLatest });

test('a book counts as kept only once its latest edit has been written', () => {
  expect(walk(found(), 'ticked', 'edited', written(JUNE, false), written(EDITED), 'unticked', found())).toEqual([
    'nothing',
    'writing write',
    'writing write',
    'writing',
    'kept',
    'deleting delete',
    'nothing',
  ]);
});

test('opening writes nothing, so a second tab leaves the first free to delete', () => {
  expect(walk(opened, found(JUNE), 'unticked')).toEqual(['kept', 'kept', 'deleting delete']);
});

test('a change or a deletion in another tab clears the box, and later edits are not written', () => {
  expect(walk(opened, found(EDITED), 'edited')).toEqual(['kept', 'another changedElsewhere', 'another']);
  expect(walk(opened, found(), 'edited')).toEqual(['kept', 'nothing deletedElsewhere', 'nothing']);
});

test('another file leaves the kept book as it is, and going back to its own file goes on keeping', () => {
  const file = (sha256) => ({ type: 'fileChanged', sha256 });
  expect(walk(opened, file(), 'edited', file('june'))).toEqual([
    'kept',
    'another anotherFile',
    'another',
    'writing write',
  ]);
  expect(walk(opened, file(), found(EDITED), file('june')).at(-1)).toBe('another');
  expect(walk(opened, 'linked', file('june'))).toEqual(['kept', 'another linkOverKept', 'another']);
});

test('a record that cannot be read is replaced only when the user confirms it', () => {
  expect(walk(found(UNREADABLE), 'ticked', 'confirmed')).toEqual([
    'unreadable',
    'unreadable unreadableKept',
    'writing write',
  ]);
});

test('a write that fails clears the box, and says why', () => {
  expect(walk(opened, 'edited', { type: 'failed', fault: 'noRoom', stored: JUNE }).at(-1)).toBe('another noRoom');
});

test('whatever happens, the book that counts as kept is the one last read or written', () => {
  const stored = fc.constantFrom(JUNE, EDITED);
  const event = fc.oneof(
    fc.constantFrom('ticked', 'confirmed', 'unticked', 'edited', 'linked').map((type) => ({ type })),
    fc.constantFrom(JUNE, EDITED, UNREADABLE, undefined).map(found),
    stored.map((each) => ({ type: 'opened', stored: each })),
    fc.tuple(stored, fc.boolean()).map((pair) => written(...pair)),
    fc.constantFrom('june', 'july').map((sha256) => ({ type: 'fileChanged', sha256 })),
  );
  const property = fc.property(fc.array(event, { maxLength: 30 }), (events) => {
    let keeping = { state: 'looking' };
    for (const each of events) {
      keeping = nextKeeping(keeping, each).keeping;
      if (keeping.state === 'kept') expect(keeping.stored.stamp).toBe(keeping.seen);
      if (keeping.state === 'nothing') expect(keeping.stored).toBeUndefined();
    }
  });
  fc.assert(property, seeded());
});
