// Specs that refer to each other: on cyclic data, and in a large table of types.

/** The library loads on first use, so that a benchmark of another library runs without it. */
const extend = (types) => require('assert-prime').extend(types);

/** The children of one parent, which lists them all. */
function createChildren(count) {
  const parent = { kids: [] };
  for (let index = 0; index < count; index++) parent.kids.push({ parent });
  return parent.kids;
}

const arrayForm = () => extend({ kid: { parent: 'par' }, par: { kids: 'kid[]' } }).is.arrayOfKid;

function lazy() {
  const { spec } = require('assert-prime');
  const Kid = { parent: spec.lazy(() => Parent) };
  const Parent = { kids: spec.arrayOf(spec.lazy(() => Kid)) };
  return spec.arrayOf(Kid).is;
}

/** Types that each refer to three others, as the tables of a database do. */
const createTables = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => {
      const [a, b, c] = [1, 7, 31].map((step) => `table${(index + step) % count}`);
      return [`table${index}`, { id: 'uint', owner: `${a}?`, parent: `${b}?`, rows: `${c}[]` }];
    }),
  );

/** Adds the types, and checks a row of each, so that all of their code is generated. */
function extendAndCheck(tables) {
  const { is } = extend(tables);
  const leaf = { id: 1, rows: [] };
  const row = { id: 2, owner: leaf, parent: leaf, rows: [leaf] };
  return Object.keys(tables).every((name) => is[name](row));
}

module.exports = { createChildren, arrayForm, lazy };

// As a program, this prints the time and the peak memory of one `extend` call with this many types.
if (require.main === module) {
  const tables = createTables(Number(process.argv[2]));
  const start = process.hrtime.bigint();
  if (!extendAndCheck(tables)) throw new Error('A good row failed');
  const nanoseconds = Number(process.hrtime.bigint() - start);
  console.log(JSON.stringify({ nanoseconds, bytes: process.resourceUsage().maxRSS * 1024 }));
}
