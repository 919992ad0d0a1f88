// The `assert-prime` command.
import { runCommand } from '../tools/command/main';

try {
  runCommand(process.argv.slice(2));
} catch (error) {
  console.error(`assert-prime: ${(error as Error).message}`);
  process.exitCode = 1;
}
