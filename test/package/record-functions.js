// Adds a release to the lists of public functions. Build the package first.
//
// Usage: node test/package/record-functions.js [<release> [<folder of the built package>]]
const { writeFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { groupBy, mapValues } = require('lodash');
const { version } = require('../../package.json');
const { RELEASES_FILE, listPublicFunctions, listReleasedFunctions } = require('./public-functions');

const [release = version, root = resolve(__dirname, '../..')] = process.argv.slice(2);

const toKey = ({ entry, name, length }) => `${entry} ${name} ${length}`;
const earlier = new Set(
  listReleasedFunctions()
    .filter((each) => each.release !== release)
    .map(toKey),
);
const added = listPublicFunctions(resolve(root)).filter((each) => !earlier.has(toKey(each)));

const functions = Object.values(groupBy(added, ({ name, length }) => `${name} ${length}`)).map(
  (same) => ({ ...same[0], entries: same.map(({ entry }) => entry).join(' ') }),
);
const toLines = (group) =>
  group
    .map(({ name }) => name)
    .join(' ')
    .match(/\S.{0,86}(?= |$)/g);
const groups = mapValues(groupBy(functions, 'entries'), (group) =>
  mapValues(groupBy(group, 'length'), toLines),
);

const releases = { ...require(RELEASES_FILE), [release]: groups };
writeFileSync(RELEASES_FILE, `${JSON.stringify(releases, null, 2)}\n`);
