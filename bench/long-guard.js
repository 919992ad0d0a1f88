// A function with twelve assertions, four of them on arrays. That is more than V8 inlines into one
// function.
const { warmUp, options } = require('./inputs');

const inputs = () =>
  options.map(({ port, host, secure, tags, onReady }) => ({
    id: port,
    title: host,
    urgent: secure,
    labels: tags,
    run: onReady,
    owner: 'owner',
    delays: [1, 2, 3, 4, 5, port],
    steps: [{}, {}],
    watchers: ['watcher'],
    due: new Date(port),
    undo: undefined,
  }));

function createGuard(name) {
  return () => {
    const assert = warmUp(require(name));
    return (job) => {
      assert.object(job, 'job');
      assert.arrayOfString(job.labels, 'job.labels');
      assert.arrayOfNumber(job.delays, 'job.delays');
      assert.arrayOfObject(job.steps, 'job.steps');
      assert.optionalArrayOfString(job.watchers, 'job.watchers');
      assert.number(job.id, 'job.id');
      assert.string(job.title, 'job.title');
      assert.string(job.owner, 'job.owner');
      assert.optionalBool(job.urgent, 'job.urgent');
      assert.date(job.due, 'job.due');
      assert.func(job.run, 'job.run');
      assert.optionalFunc(job.undo, 'job.undo');
      return job.id;
    };
  };
}

function handWritten(job) {
  if (typeof job !== 'object' || job === null) throw new TypeError('job');
  const { labels, delays, steps, watchers, id, urgent, undo } = job;
  if (!Array.isArray(labels) || !Array.isArray(delays) || !Array.isArray(steps)) {
    throw new TypeError('lists');
  }
  for (let at = 0; at < labels.length; at++) {
    if (typeof labels[at] !== 'string') throw new TypeError('labels');
  }
  for (let at = 0; at < delays.length; at++) {
    if (typeof delays[at] !== 'number' || Number.isNaN(delays[at])) throw new TypeError('delays');
  }
  for (let at = 0; at < steps.length; at++) {
    if (typeof steps[at] !== 'object' || steps[at] === null) throw new TypeError('steps');
  }
  if (watchers !== undefined && watchers !== null) {
    if (!Array.isArray(watchers)) throw new TypeError('watchers');
    for (let at = 0; at < watchers.length; at++) {
      if (typeof watchers[at] !== 'string') throw new TypeError('watchers');
    }
  }
  if (typeof id !== 'number' || Number.isNaN(id)) throw new TypeError('id');
  if (typeof job.title !== 'string' || typeof job.owner !== 'string') throw new TypeError('names');
  if (urgent !== undefined && urgent !== null && typeof urgent !== 'boolean') {
    throw new TypeError('urgent');
  }
  if (!(job.due instanceof Date)) throw new TypeError('due');
  if (typeof job.run !== 'function') throw new TypeError('run');
  if (undo !== undefined && undo !== null && typeof undo !== 'function') {
    throw new TypeError('undo');
  }
  return id;
}

module.exports = { inputs, createGuard, handWritten };
