// nyc would instrument the package in child processes too, which are to run it as it is shipped.
require('process-on-spawn').removeAllListeners();
