// Job 1: replace the import. Node's members work as before, and the type assertions narrow.
import assert from 'assert-prime/strict'; // was: node:assert/strict

export function formatAddress(config: unknown): string {
  assert.object(config, 'config');
  assert.hostname(config.host, 'config.host');
  assert.optionalPort(config.port, 'config.port');
  assert.notEqual(config.port, 0, 'the port must be fixed');
  // Here `config.host` is a string, and `config.port` is a number, null or undefined.
  return `${config.host.toLowerCase()}:${config.port ?? 443}`;
}
