/** The package and its command line, installed and run outside the checkout. */
import { execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { fixture, OPENING } from './journey.js';
import { servePage } from './server.js';

test.describe.configure({ mode: 'serial' });

let home, cli;
const run = (args, input) =>
  spawnSync(process.execPath, [cli, ...args.split(' ')], {
    cwd: home,
    env: { ...process.env, FORCE_COLOR: undefined },
    input: typeof input === 'object' ? JSON.stringify(input) : input,
    encoding: 'utf8',
  });
const json = (args, input) => JSON.parse(run(args, input).stdout);

test.beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'reserve-package-'));
  // Packed from a copy with no scripts, so that the build under test is not rebuilt while other journeys use it.
  const [source, { scripts, ...manifest }] = [join(home, 'source'), JSON.parse(readFileSync('package.json', 'utf8'))];
  mkdirSync(source);
  for (const path of manifest.files) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(home, 'package.json'), '{"type":"module"}');
  execSync(`npm pack ./source --silent && npm install --offline --silent ./${manifest.name}-${manifest.version}.tgz`, {
    cwd: home,
  });
  cli = join(home, 'node_modules', manifest.name, manifest.bin['reserve-explorer']);
  writeFileSync(join(home, 'opening.json'), JSON.stringify(OPENING));
  cpSync(fixture('sheet-per-sex.xls'), join(home, 'table.xls'));
});
test.afterAll(() => rmSync(home, { recursive: true }));

test('it exports a function for each job, and its errors', () => {
  const program = `import * as all from 'reserve-explorer'; console.log(Object.keys(all).join(), all.value(${JSON.stringify(OPENING)}).netPremium.toFixed(4))`;
  expect(
    spawnSync(process.execPath, ['--input-type=module'], { cwd: home, input: program, encoding: 'utf8' }).stdout,
  ).toBe(
    'InputError,QuestionsError,ScenarioError,makeTable,movementOf,rateBook,readTables,solve,studyOf,value,valueBook 1670263.3158\n',
  );
});

test('it serves the page', async ({ page }) => {
  const { url, stop } = await servePage(cli);
  await page.goto(url);
  await expect(page.getByText('Illinois meets net level at year 20')).toBeVisible();
  stop();
});

test('value takes a file, standard input or an array, and writes CSV or a workbook', () => {
  expect(json('value opening.json').netPremium).toBeCloseTo(1670263.3158, 4);
  expect(run('value - --csv', OPENING).stdout.split('\n')[2]).toMatch(/^1,41,1576844\.35\d+,334130\.05/);
  run('value opening.json --xlsx out.xlsx');
  expect(readFileSync(join(home, 'out.xlsx'), 'latin1')).toMatch(/^PK/);
  const many = run('value -', [OPENING, { ...OPENING, interest: { rate: 2 } }]);
  expect([many.status, JSON.parse(many.stdout)[1].error.field]).toEqual([1, 'interest.rate']);
});

test('table, fit, portfolio and check answer as the interface says', () => {
  expect(json('table table.xls').tables).toMatchObject([
    { sex: 'male', mortality: { firstAge: 0 }, notices: [] },
    { sex: 'female' },
  ]);
  expect(json('fit - --model cir', readFileSync('tables/bi-rate.csv', 'utf8'))).toMatchObject({
    interest: { model: 'cir', start: 0.06 },
    mape: expect.closeTo(0.021, 2),
  });
  const book =
    'id,plan,sex,age,term,premium_years,benefit,duration\n1,endowment,M,40,30,25,100000000,1\n2,boat,M,40,30,25,1,1';
  expect(json('portfolio - --basis opening.json --guess', book)).toMatchObject({
    policies: 1,
    rejected: 1,
    totals: { illinois: expect.closeTo(334130.05, 2) },
  });
  const { matches, explanations } = json(
    'check opening.json - --series net-level',
    '1,1579454.6524\n2,3234792.9576\n3,4970500.4481\n4,6789513.9244',
  );
  expect([matches, explanations[0].scenario.policy.claims.factor]).toEqual([false, expect.closeTo(Math.sqrt(1.07), 6)]);
});

test('a failure is exit 1 and one plain message', () => {
  for (const [args, input] of [
    ['value missing.json'],
    ['value -', '{'],
    ['value -', { ...OPENING, colour: 1 }],
    ['table -', 'hello'],
    ['fit -', 'hello'],
    ['frobnicate'],
    ['value opening.json --nope'],
  ]) {
    expect(run(args, input), args).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^[^\n]+\n$/),
    });
  }
});

test('a full disk is a failure', () => {
  test.skip(!existsSync('/dev/full'), 'this system has no device that is always full');
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const { status, stderr } = spawnSync(process.execPath, [cli, 'value', 'opening.json'], {
    cwd: home,
    stdio,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('could not be written')]);
});

test('a doubt is a question with a flag, and a syntax error has its line', () => {
  const table = `Age,1,2,3\n${Array.from({ length: 70 }, (_, k) => [20 + k, ...[2, 3, 4].map((share) => share * 1e-4 * 1.09 ** k)]).join('\n')}`;
  expect(json('table - --guess', table)).toMatchObject({
    tables: [{ mortality: { firstAge: 22 } }],
    questions: [{ answerWith: '--select issue|attained' }, { code: 'no-ultimate' }],
  });
  expect(run('table -', table).status).toBe(2);
  expect(json('table - --select attained --accept no-ultimate', table)).toMatchObject({
    tables: [{ mortality: { firstAge: 20 } }],
    questions: [],
  });
  expect(run('value -', '{\n"version": 1,\n"policy": x}').stderr).toContain('line 3');
  expect(run('table -', 'x'.repeat(21 * 2 ** 20)).stderr).toContain('limit of 20 MB');
});

const PAGES = [
  'README.md',
  'tables/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]+?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

test("the manual's programs pass a strict type check, and run", () => {
  const programs = ['README.md', 'docs/interface.md'].flatMap((page) => blocksOf(page, 'ts'));
  const names = programs.map((program, place) => {
    writeFileSync(join(home, `example-${place}.ts`), program);
    return `example-${place}`;
  });
  cpSync('docs/examples', home, { recursive: true });
  const node = (...args) => spawnSync(process.execPath, args, { cwd: home, encoding: 'utf8' });
  const options = [
    ...'--strict --module nodenext --target es2022 --types node --typeRoots'.split(' '),
    resolve('node_modules/@types'),
  ];
  const checked = node(resolve('node_modules/typescript/bin/tsc'), ...options, ...names.map((name) => `${name}.ts`));
  expect([checked.status, checked.stdout]).toEqual([0, '']);
  for (const name of names) expect(stripVTControlCharacters(node(`${name}.js`).stdout)).toMatch(/^[\d.]+( [\d.]+)+\n$/);
});

test("the manual's commands run on its example files, with no doubt", () => {
  for (const folder of ['docs/examples', 'tables']) cpSync(folder, join(home, folder), { recursive: true });
  const commands = PAGES.flatMap((page) => blocksOf(page, 'sh')).flatMap(
    (block) => block.match(/^reserve-explorer .+/gm) ?? [],
  );
  expect(commands.length).toBeGreaterThan(10);
  for (const command of commands) {
    const args = command
      .split(' ')
      .slice(1)
      .map((word) => word.replaceAll('"', ''));
    const env = { ...process.env, FORCE_COLOR: undefined };
    const result = spawnSync(process.execPath, [cli, ...args], {
      cwd: join(home, 'docs/examples'),
      env,
      encoding: 'utf8',
      // A rate book is some megabytes long.
      maxBuffer: 1e8,
    });
    expect([result.status, result.stderr], command).toEqual([0, '']);
  }
});

test("the manual's layout is read as it says", () => {
  writeFileSync(join(home, 'layout.json'), blocksOf('docs/interface.md', 'json')[0]);
  const book = 'plan,sex,age,duration,UP,KD_ROKOK\nDWG20,M,40,1.5,5000,S\nDWG20,M,40,1.5,2000,N';
  expect(json('portfolio - --basis opening.json --layout layout.json', book)).toMatchObject({
    inForce: 2,
    benefit: 7_000_000,
  });
});

test("the manual's links lead to a file and a heading", () => {
  const anchorsOf = (page) =>
    (readFileSync(page, 'utf8').match(/^#+ .+/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES)
    for (const [link, path, anchor] of readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^#)]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${link}`).toBe(true);
    }
});

test('it installs from a git address, building itself', () => {
  test.skip(!process.env.REQUIRE_ALL, 'it fetches every build tool again, so only .ci/run tries it');
  test.setTimeout(900_000);
  const [clone, user] = ['clone', 'user'].map((name) => join(home, name));
  cpSync('.', clone, { recursive: true, filter: (path) => !/^(node_modules|dist|\.git|test-results)$/.test(path) });
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{}');
  execSync(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -q --no-verify -m test',
    { cwd: clone },
  );
  execSync(`npm install --prefer-offline --no-audit --no-fund git+file://${clone}`, { cwd: user, stdio: 'pipe' });
  const output = execSync('npx --no-install reserve-explorer value ../opening.json', { cwd: user });
  expect(JSON.parse(output).netPremium).toBeCloseTo(1670263.3158, 4);
});
