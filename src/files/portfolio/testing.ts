import { openOnes } from '../detect/question';
import { refuseFile } from '../refuse';
import { blobSource } from './batches';
import { finished, Portfolio } from './portfolio';
import { readPolicies } from './read-policies';

export const DATE = 20251231;

/** A book, with its set-up and its open questions. */
export async function load(content, layout?, date = DATE) {
  const { setup, file } = await readPolicies(blobSource(new Blob([content].flat())), {
    layout,
    date,
    usualSex: 'male',
  });
  return Object.assign(new Portfolio(file ?? refuseFile('missingColumns')), {
    setup,
    questions: openOnes(setup.choices),
  });
}

export const valued = (book, basis, options?, date = DATE) => finished(book.value(basis, date, options));
