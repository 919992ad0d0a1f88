// Loads one package in a fresh process, and prints the nanoseconds and the heap that it took.
const [name, ...loadedBefore] = process.argv.slice(2);
for (const other of loadedBefore) require(other);

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const heapBefore = heap();
const start = process.hrtime.bigint();
globalThis.loaded = require(name);
const nanoseconds = Number(process.hrtime.bigint() - start);
const bytes = heap() - heapBefore;
console.log(JSON.stringify({ nanoseconds, bytes }));
