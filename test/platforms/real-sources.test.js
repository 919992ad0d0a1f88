// Runs both tools over other people's source code. TypeScript's parser is the independent judge.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expect } = require('chai');
const ts = require('typescript');
const { createProject, ROOT, TOOL_PEERS } = require('../support/project');
const { LAYOUTS } = require('./layouts');
const { rewrite } = require('./rewrite');
const { installed } = require('./tools');

const IMPORTS_ASSERT = /(?:require\(|from )['"](?:node:)?assert(?:-plus)?['"]/;

const ASSERTION_CALLEE = /^assert(?:\.\w+)?$/;

/** Returns `[path, text]` for each matching file in the folder. */
const readFiles = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

/** Babel is written in TypeScript, and publishes that source inside its source maps. */
const readBabelSources = () =>
  readFiles(installed('@babel'), /\.js\.map$/).flatMap(([, text]) => {
    const { sources, sourcesContent } = JSON.parse(text);
    return sources
      .map((name, index) => [name, sourcesContent?.[index] ?? ''])
      .filter(([name]) => name.endsWith('.ts'));
  });

function parse(filename, code) {
  const file = ts.createSourceFile(filename, code, ts.ScriptTarget.Latest, true);
  expect(file.parseDiagnostics, filename).to.have.length(0);
  return file;
}

function findNodes(node, isWanted, found = []) {
  if (isWanted(node)) found.push(node);
  ts.forEachChild(node, (child) => void findNodes(child, isWanted, found));
  return found;
}

const countCalls = (file, callee) =>
  findNodes(file, (node) => ts.isCallExpression(node) && callee.test(node.expression.getText()))
    .length;

const ASSERTING = {
  "undici's lib": () => readFiles(installed('undici', 'lib'), /\.js$/),
  sshpk: () => readFiles(join(ROOT, 'node_modules', 'sshpk', 'lib'), /\.js$/),
  "Babel's TypeScript": readBabelSources,
};

for (const [name, read] of Object.entries(ASSERTING)) {
  describe(`the source of ${name}`, () => {
    let files;
    before(() => (files = read().filter(([, source]) => IMPORTS_ASSERT.test(source))));

    it('has no assertion left once it is stripped', () => {
      const counts = { before: 0, after: 0 };
      for (const [filename, source] of files) {
        counts.before += countCalls(parse(filename, source), ASSERTION_CALLEE);
        counts.after += countCalls(
          parse(filename, rewrite('strip', source, filename)),
          ASSERTION_CALLEE,
        );
      }
      expect(counts.before).to.be.above(10);
      expect(counts.after).to.equal(0);
    });

    it('has most of its calls explained, and keeps its lines', () => {
      let [explainable, explained] = [0, 0];
      for (const [filename, source] of files) {
        const code = rewrite('explain', source, filename);
        expect(code.split('\n'), filename).to.have.length(source.split('\n').length);
        explainable += countCalls(parse(filename, source), /^assert(?:\.(?:ok|\w*[eE]qual))?$/);
        explained += countCalls(parse(filename, code), /^__assertPrimeExplain$/);
      }
      expect(explained / explainable).to.be.above(0.9);
    });

    it("passes both tools' checks when it has a comment between any two tokens", () => {
      for (const [filename, source] of files) {
        const commented = LAYOUTS['with comments between tokens'](source, filename);
        for (const tool of ['explain', 'strip']) rewrite(tool, commented, filename);
      }
    });
  });
}

const SSHPK_DEPENDENCIES = Object.keys(require('sshpk/package.json').dependencies);

describe('sshpk, explained', () => {
  it('still signs and verifies, and explains a failure', () => {
    const project = createProject(...SSHPK_DEPENDENCIES);
    for (const [name, source] of ASSERTING.sshpk()) {
      project.write({ [`sshpk/${name}`]: rewrite('explain', source, name) });
    }
    const script = `const sshpk = require('./sshpk'), key = sshpk.generatePrivateKey('ecdsa');
      const signature = key.createSign('sha256').update('text').sign();
      console.log(key.toPublic().createVerify('sha256').update('text').verify(signature));
      try { require('./sshpk/utils').assertCompatible(key, sshpk.Key, [9, 0]); } catch ({ stack }) { console.log(stack); }`;
    const printed = project.node(['-e', script]);
    expect(printed)
      .to.match(/^true\n/)
      .and.match(/\n {4}needVer\[0\] +9\n/);
  });
});

describe('sshpk, moved to this library and stripped with each of its asserting files listed', () => {
  it('keeps the calls of its own functions, and behaves as it does under NODE_NDEBUG', () => {
    const project = createProject(...SSHPK_DEPENDENCIES, ...TOOL_PEERS);
    const listed = [];
    for (const [name, source] of ASSERTING.sshpk()) {
      if (IMPORTS_ASSERT.test(source)) listed.push(`./sshpk/${name}`);
      project.write({ [`sshpk/${name}`]: source.replace("'assert-plus'", "'assert-prime'") });
    }
    // The last two lines give bad input. An assertion rejects `comment: 5` only while assertions are on,
    // but sshpk's parser must always reject the junk key.
    const script = `const sshpk = require('./sshpk'), key = sshpk.generatePrivateKey('ecdsa');
      for (const format of ['pem', 'pkcs8', 'openssh']) {
        const copy = sshpk.parsePrivateKey(key.toString(format));
        const signature = copy.createSign('sha256').update('text').sign();
        console.log(key.toPublic().createVerify('sha256').update('text').verify(signature));
      }
      const certificate = sshpk.createSelfSignedCertificate(sshpk.identityForUser('me'), key);
      console.log(sshpk.parseCertificate(certificate.toBuffer('x509'), 'x509').isSignedByKey(key));
      try { console.log(new sshpk.Key({ ...key.toPublic(), comment: 5 }).type); } catch ({ message }) { console.log(message); }
      try { sshpk.parseKey('ssh-rsa junk'); } catch ({ name }) { console.log(name); }`;
    const runScript = (env) => project.node(['-e', script], env);
    const countAll = (callee) =>
      readFiles(project.path('sshpk'), /\.js$/)
        .map(([name, source]) => countCalls(parse(name, source), callee))
        .reduce((sum, count) => sum + count);
    const ownFunction = /^utils\.\w+$/;

    const disabled = runScript({ NODE_NDEBUG: '1' });
    expect(disabled).to.equal('true\ntrue\ntrue\ntrue\necdsa\nKeyParseError');
    expect(runScript()).to.include('options.comment (string) is required');
    const ownCalls = countAll(ownFunction);
    expect(ownCalls).to.be.above(50);

    const command = project.path('node_modules', 'assert-prime', 'dist', 'command.js');
    project.node([command, 'strip', '--modules', listed.join(), 'sshpk']);
    expect(countAll(ASSERTION_CALLEE)).to.equal(0);
    expect(countAll(ownFunction)).to.equal(ownCalls);
    expect(runScript()).to.equal(disabled);
  });
});

// These have few assertions but many kinds of type, so an assertion is put in each function.
const TYPED = {
  Zod: join(ROOT, 'node_modules', 'zod', 'src', 'v4', 'core'),
  tRPC: join(ROOT, 'node_modules', '@trpc', 'server', 'src'),
};

/** The aliases are common names of parameters, in types too. */
const IMPORT =
  "import { ok as addedCheck, port as value, bool as key, func as opts } from 'assert-prime';";
const ADDED_CALL = 'addedCheck(first < second);';

function addAssertions(filename, source) {
  const isBody = (node) => ts.isBlock(node) && ts.isFunctionLike(node.parent);
  const starts = findNodes(parse(filename, source), isBody).map((body) => body.getStart() + 1);
  const pieces = [0, ...starts].map((start, index) => source.slice(start, starts[index]));
  return [pieces.join(ADDED_CALL), starts.length];
}

for (const [name, folder] of Object.entries(TYPED)) {
  describe(`the TypeScript of ${name}, with an assertion in each function`, () => {
    it('changes only at the assertions, in both tools', () => {
      let total = 0;
      for (const [filename, source] of readFiles(folder, /(?<!\.test)\.ts$/)) {
        const [body, count] = addAssertions(filename, source);
        const stripped = rewrite('strip', `${IMPORT}\n${body}`, filename);
        expect(stripped.replace(/^.*\n/, ''), filename).to.equal(body.replaceAll(ADDED_CALL, ';'));
        const explained = parse(filename, rewrite('explain', `${IMPORT}\n${body}`, filename));
        expect(countCalls(explained, /^__assertPrimeExplain$/), filename).to.equal(count);
        total += count;
      }
      expect(total).to.be.above(200);
    });
  });
}
