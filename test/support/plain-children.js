// Stops nyc from instrumenting child processes, which must run the package exactly as it is
// shipped.
require('process-on-spawn').removeAllListeners();

// The library adds a field to its errors in Mocha's workers. The tests look at errors as a program
// gets them.
delete process.env.MOCHA_WORKER_ID;
