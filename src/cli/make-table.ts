import { parseRecipe } from '../engine/recipe/recipe';
import { delimited } from '../files/csv';
import { reportRecipe } from '../files/made-table/report';
import { tableRows } from '../files/made-table/table-rows';
import { writeRecipeWorkbook } from '../files/made-table/write-workbook';
import { writeXtbml } from '../files/made-table/write-xtbml';
import { readJson } from '../files/read-json';
import { terms } from '../text/terms';
import { command } from './command';
import { printJson, readBytes } from './io';
import { saveFile } from './output';

export const makeTable = command({
  about: 'Make a table from deaths and exposures, or from another table.',
  files: ['RECIPE.json'],
  flags: {
    csv: { about: 'Print the rates in place of JSON' },
    xtbml: { takes: 'FILE', file: 'written', about: 'Write the table as XTbML' },
    xlsx: { takes: 'FILE', file: 'written', about: 'Write each step’s rates, and the tests of fit' },
  },
  async run([path], { csv, xtbml, xlsx }) {
    const recipe = parseRecipe(readJson(await readBytes(path)));
    const made = reportRecipe(recipe);
    const name = terms('en')('ownTable');
    if (xtbml) await saveFile(xtbml, (write) => write(writeXtbml(name, made.mortality)));
    if (xlsx) await saveFile(xlsx, (write) => write(writeRecipeWorkbook(name, [{ recipe }], 'en')));
    if (csv) process.stdout.write(delimited(tableRows([made.mortality], 'en'), 'en').replaceAll('\r', ''));
    else printJson(made);
  },
});
