// Writes a program in other styles, with the same meaning.
const { transformSync } = require('esbuild');
const prettier = require('prettier');
const ts = require('typescript');

/** A line break after one of these tokens never ends a statement. */
const CONTINUING = /^[(,.[{=]$/;

/** The tokens of a file, except those of JSX, in which a comment would be text. */
function findTokens(node) {
  if (ts.isJsxElement(node) || ts.isJSDoc(node)) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(findTokens);
}

function addComments(source, filename) {
  const file = ts.createSourceFile(filename, source, ts.ScriptTarget.Latest, true);
  let [text, position] = ['', 0];
  for (const token of findTokens(file)) {
    const after = CONTINUING.test(token.getText()) ? ' // ) ; /*\n' : '';
    text += `${source.slice(position, token.getStart())} /* ( , // */ ${token.getText()}${after}`;
    position = token.end;
  }
  return text + source.slice(position);
}

function minify(source, filename) {
  const loader = filename.endsWith('ts') ? 'ts' : 'jsx';
  return transformSync(source, { loader, minify: true, jsx: 'preserve' }).code;
}

/** Each takes a program and its file name, and may return a promise. */
const LAYOUTS = {
  'without semicolons': (source, filepath) => prettier.format(source, { filepath, semi: false }),
  'with CRLF': (source) => source.replace(/\r?\n/g, '\r\n'),
  minified: minify,
  'with comments between tokens': addComments,
};

module.exports = { LAYOUTS };
