#!/usr/bin/env node
import { runCommand } from '../tools/command/main';

try {
  runCommand();
} catch (error) {
  console.error(`assert-prime: ${(error as Error).message}`);
  process.exitCode = 1;
}
