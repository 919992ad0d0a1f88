// Follows a guide as a reader would: it saves each file that the guide shows, and runs each command.
const { delimiter, dirname } = require('node:path');
const { expect } = require('chai');
const { attempt } = require('../support/child');

/**
 * Runs a command in the system's shell, where `node` is the Node that runs the tests. The shell of
 * Windows cannot set a variable in front of a command, so that variable is passed to the shell.
 */
function attemptInShell(project, line) {
  const [, name, value, command] = /^(?:(\w+)=(\S*) )?(.*)$/.exec(line);
  const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
  const env = { PATH, ...(name && { [name]: value }) };
  return attempt(command, [], { shell: true, cwd: project.folder, env });
}

/** In a `console` block, a command starts with `$`, and its output follows it. */
function checkCommands(project, code) {
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trim().split('\n');
    const shown = lines.join('\n');
    const { status, stdout, stderr } = attemptInShell(project, command);
    if (status === 0) {
      expect(stdout.trim(), command).to.equal(shown);
    } else {
      // Of an uncaught error, a guide shows only the line with the message.
      expect(shown, `${command}\n${stderr}`).to.match(/^AssertionError/);
      expect(stderr.split('\n'), command).to.include(shown);
    }
  }
}

function followSteps(project, blocks) {
  expect(blocks.map(({ language }) => language)).to.include('console');
  for (const { language, code, file } of blocks) {
    if (file) project.write({ [file]: code });
    if (language === 'console') checkCommands(project, code);
  }
}

module.exports = { followSteps };
