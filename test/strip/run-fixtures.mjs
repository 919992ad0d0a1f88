// Runs each named file, and prints what it logged, what it threw and how often it called `cost`.
import { inspect } from 'node:util';
import { pathToFileURL } from 'node:url';

const results = {};
for (const file of process.argv.slice(2)) {
  const result = (results[file] = { printed: [], costs: 0 });
  globalThis.log = (...values) => void result.printed.push(inspect(values));
  globalThis.cost = () => (result.costs++, false);
  await import(pathToFileURL(file)).catch((error) => (result.threw = String(error)));
  await new Promise(setImmediate);
}
console.log(JSON.stringify(results));
