const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');

/** Uses a source map to find the original position of the first `text` in generated code. */
function findOriginalPosition(text, code, map) {
  const lines = code.slice(0, code.indexOf(text)).split('\n');
  const place = { line: lines.length, column: lines.at(-1).length };
  return originalPositionFor(new TraceMap(map), place);
}

module.exports = { findOriginalPosition };
