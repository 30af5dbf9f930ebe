import { expect, test } from 'vitest';
import { asGesture, createWork, endGesture } from './work';

test('Undo and Redo retrace the steps, and an edit after Undo leaves nothing to redo', () => {
  const work = createWork(1);
  [2, 3].forEach(work.commit);
  work.undo();
  expect(work.inputs()).toBe(2);
  work.redo();
  expect(work.inputs()).toBe(3);
  work.undo();
  work.commit(9);
  work.redo();
  expect(work.inputs()).toBe(9);
  for (let step = 0; step < 5; step++) work.undo();
  expect(work.inputs()).toBe(1);
});

test('a drag is one step, and the next drag is another', () => {
  const work = createWork(0);
  for (const drag of [
    [1, 2],
    [3, 4],
  ]) {
    for (const value of drag) asGesture('slide', () => work.commit(value));
    endGesture();
  }
  expect(work.useStore.getState().past).toEqual([0, 2]);
});

test('what is only looked at stays through Undo and Redo', () => {
  const work = createWork({ age: 40, year: 1 });
  work.commit({ age: 41, year: 1 });
  work.amend((inputs) => ({ ...inputs, year: 7 }));
  work.undo();
  expect(work.inputs()).toEqual({ age: 40, year: 7 });
  work.amend((inputs) => ({ ...inputs, year: 8 }));
  work.redo();
  expect(work.inputs()).toEqual({ age: 41, year: 8 });
});

test('only the last 200 steps are kept', () => {
  const work = createWork(0);
  for (let value = 1; value <= 250; value++) work.commit(value);
  for (let step = 0; step < 250; step++) work.undo();
  expect(work.inputs()).toBe(50);
});
