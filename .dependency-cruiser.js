// Imports run one way: a layer may use only those before it.
const layers = ['engine', 'text', 'working', 'files', 'book', 'state', 'ui', 'features', 'app'];
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...layers.map((layer, index) =>
      forbid(
        `${layer}-imports-downwards`,
        { path: `^src/${layer}/` },
        { path: `^src/(${[...layers.slice(index + 1), 'cli'].join('|')})/` },
      ),
    ),
    forbid(
      'features-stand-alone',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/', pathNot: '^src/features/$1/' },
    ),
    forbid('no-page-in-node', { path: '^src/(cli/|index)' }, { path: '^src/(state|ui|features|app)/' }),
    forbid(
      'pure-engine',
      { path: '^src/engine/' },
      { path: 'node_modules', pathNot: 'node_modules/(valibot|d3-random|@types)/' },
    ),
    forbid('no-cycles', {}, { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: '(\\.test|/testing)\\.ts$',
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
