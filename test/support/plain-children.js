// Stops nyc from instrumenting child processes, which must run the package exactly as it is
// shipped.
require('process-on-spawn').removeAllListeners();
