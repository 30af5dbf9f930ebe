import { expect, test } from 'vitest';
import { studentsIn } from './students';

test.each([
  ['No\tNIM\tNama\n1\t24010101\tAyu\n2\tH1011201002\tBudi\n', ['24010101', 'H1011201002']],
  ['01, 2, 2; 3', ['01', '2', '3']],
  ['', []],
])('the class list %j', (list, students) => expect(studentsIn(list)).toEqual(students));
