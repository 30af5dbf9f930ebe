/** The ways to download a table. Its rates do not rest on the policy, so a fault there does not stop them. */
import { ratesOf } from '../../engine/mortality/life';
import type { Recipe } from '../../engine/recipe/recipe';
import type { Mortality } from '../../engine/scenario';
import { tableRows } from '../../files/made-table/table-rows';
import { partsOfChoice, sexOf, type TableChoice } from '../../state/table-choices';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { saveBlob } from '../../ui/files';
import type { MenuItem } from '../../ui/Menu';
import { text } from './text';

export function exportItems(choice: TableChoice, language: Language): MenuItem[] {
  const [say, { name }, parts] = [text(language), choice, partsOfChoice(choice)];
  async function asCsv(): Promise<void> {
    const { csvFile, delimited } = await import('../../files/csv');
    saveBlob(name, 'csv', csvFile(delimited(tableRows(parts, language), language)));
  }
  async function asXtbml(table: Mortality, title: string): Promise<void> {
    const { writeXtbml } = await import('../../files/made-table/write-xtbml');
    saveBlob(title, 'xml', writeXtbml(name, ratesOf(table), sexOf(table)));
  }
  async function asWorkbook(recipes: Recipe[]): Promise<void> {
    const { writeRecipeWorkbook } = await import('../../files/made-table/write-workbook');
    const sexed = recipes.map((recipe, place) => ({ recipe, sex: sexOf(parts[place]) }));
    saveBlob(name, 'xlsx', writeRecipeWorkbook(name, sexed, language));
  }
  const recipes = choice.stored?.recipes;
  return [
    { label: 'CSV', run: () => void asCsv() },
    ...parts.map((table) => {
      const sex = sexOf(table);
      const suffix = sex && parts.length > 1 ? `, ${terms(language)(sex).toLowerCase()}` : '';
      return { label: `XTbML${suffix}`, run: () => void asXtbml(table, name + suffix) };
    }),
    ...(recipes ? [{ label: say('recipeWorkbook'), run: () => void asWorkbook(recipes) }] : []),
  ];
}
