// The size limit for each way to import the library, in gzipped kilobytes. The limits exist to
// catch accidental growth.
const { gzipSync } = require('node:zlib');

const IMPORT_SETS = [
  [1.5, ['invariant']],
  [5.5, ['string']],
  [6, ['optionalEmail', 'arrayOfMap', 'port', 'must']],
  [9, ['ok', 'deepStrictEqual']],
];

const BUDGETS = ['assert-prime', 'assert-prime/strict', 'assert-prime/core'].flatMap((entry) => {
  const isCore = entry.endsWith('core');
  const createBudget = (kilobytes, imported, used) => ({
    kilobytes,
    title: `${imported} of ${entry}, using ${used}`,
    source: `import ${imported} from '${entry}'; globalThis.used = [${used}];`,
  });
  return [
    ...IMPORT_SETS.flatMap(([kilobytes, all]) => {
      const names = all.filter((name) => !(isCore && name === 'deepStrictEqual'));
      return [
        createBudget(kilobytes, `{ ${names} }`, names),
        createBudget(
          kilobytes,
          '* as all',
          names.map((name) => `all.${name}`),
        ),
      ];
    }),
    createBudget(isCore ? 25.5 : 31, 'assert', 'assert'),
  ];
});

const measureGzipped = (text) => gzipSync(text, { level: 9 }).length;

module.exports = { BUDGETS, measureGzipped };
