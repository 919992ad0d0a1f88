const assert = require('assert-prime');
const { expect } = require('chai');
const { listCodeBlocks, readPage, listTableRows, readSection } = require('../support/markdown');
const { createProject } = require('../support/project');
const { samples } = require('../support/samples');
const { countClaims, toProgram } = require('./run-example');

const PAGE = 'docs/other-libraries.md';
const CLAIM = /^`(.+)` (→|throws) `(.+)`$/;

const listNames = (cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);

describe('the tables for other libraries', () => {
  const rows = listTableRows(readPage(PAGE)).map(([theirs, ours]) => [
    theirs,
    ours === 'the same names' ? theirs : ours,
  ]);

  it('have expressions that do what they say', () => {
    const claims = rows.flatMap(([, ours]) => {
      const [, expression, verb, result] = CLAIM.exec(ours) ?? [];
      return expression ? [`${expression}; // ${verb === '→' ? '=>' : 'throws:'} ${result}`] : [];
    });
    const code = listCodeBlocks(PAGE)[0].code + claims.join('\n');
    const checked = createProject('chai')
      .write({ 'cells.js': toProgram(code) })
      .node(['cells.js']);
    expect(Number(checked)).to.equal(countClaims(code)).and.be.above(40);
  });

  it('otherwise list one of our types for each of their names', () => {
    for (const [theirs, ours] of rows.filter(([, cell]) => !CLAIM.test(cell))) {
      expect(ours).to.match(/^(`\w+` ?)+$/);
      expect(listNames(ours), ours).to.have.length(listNames(theirs).length);
      for (const type of listNames(ours)) {
        expect(assert.is[type](samples.find(({ types }) => types.has(type)).value), type).to.equal(
          true,
        );
      }
    }
  });

  it('cover all of check-more-types', () => {
    const section = readSection(PAGE, 'check-more-types');
    const covered = listTableRows(section).flatMap(([theirs]) => listNames(theirs));
    expect([...covered, 'VERSION']).to.have.members(Object.keys(require('check-more-types')));
  });
});
