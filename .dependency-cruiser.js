// Imports run one way: a layer may use only those before it.
const layers = ['engine', 'text', 'working', 'files', 'book', 'homework', 'state', 'ui', 'features', 'app'];
const bookSteps = ['read', 'value', 'year-end', 'audit'];
const readingSteps = ['layout', 'cells', 'list', 'rows', 'propose'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const oneWay = (parent, folders) =>
  folders
    .slice(0, -1)
    .map((folder, index) =>
      forbid(
        `${folder}-imports-downwards`,
        { path: `^${parent}/${folder}/` },
        { path: `^${parent}/(${folders.slice(index + 1).join('|')})/` },
      ),
    );

export default {
  forbidden: [
    ...oneWay('src', [...layers, 'cli']),
    ...oneWay('src/book', bookSteps),
    ...oneWay('src/book/read', readingSteps),
    forbid(
      'features-stand-alone',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/', pathNot: '^src/features/$1/' },
    ),
    forbid('no-page-in-node', { path: '^src/(cli/|index)' }, { path: '^src/(state|ui|features|app)/' }),
    forbid(
      'pure-engine',
      { path: '^src/engine/' },
      { path: 'node_modules', pathNot: 'node_modules/(valibot|d3-array|d3-random|es-toolkit|@types)/' },
    ),
    forbid('no-cycles', {}, { circular: true }),
  ],
  options: {
    // An import of types alone counts too, since a reader has to follow it.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: '(\\.test|/testing)\\.ts$',
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
