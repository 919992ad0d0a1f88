// The inputs that every contender gets, and a warm-up that imitates the rest of a program.
const COUNT = 1024;
const many = (make) => Array.from({ length: COUNT }, (_, index) => make(index));

const options = many((index) => ({
  port: 1024 + index,
  host: `host-${index}`,
  secure: index % 3 === 0 ? undefined : index % 2 === 0,
  tags: [`a${index}`, `b${index}`, `c${index}`],
  onReady: () => index,
}));

const users = many((index) => ({
  id: index,
  name: `user-${index}`,
  active: index % 2 === 0,
  tags: [`a${index}`, `b${index}`],
  address: { street: `street-${index}`, zip: `${10000 + index}` },
}));

const strings = (length) => Array.from({ length }, (_, index) => `s${index}`);

const SAMPLES = {
  bool: true,
  func() {},
  string: 'text',
  object: {},
  number: 1.5,
  finite: 2,
  buffer: Buffer.alloc(1),
  array: [],
  date: new Date(),
  regexp: /x/,
  uuid: '123e4567-e89b-12d3-a456-426614174000',
};

/** Runs many types through every form, so that V8 does not specialise shared code for one type. */
function warmUp(assert, samples = SAMPLES) {
  for (let round = 0; round < 3000; round++) {
    for (const [type, sample] of Object.entries(samples)) {
      const Type = type[0].toUpperCase() + type.slice(1);
      const holey = new Array(2).fill(sample);
      assert[type](sample, 'sample');
      assert[`optional${Type}`](round % 2 ? sample : null, 'sample');
      assert[`arrayOf${Type}`](round % 2 ? [sample, sample] : holey, 'samples');
      assert[`optionalArrayOf${Type}`]([sample], 'samples');
    }
  }
  return assert;
}

/** The same warm-up for another library. `checks` has its checks under our type names. */
function warmUpChecks(checks) {
  for (let round = 0; round < 3000; round++) {
    for (const [type, check] of Object.entries(checks)) check(SAMPLES[type]);
  }
}

module.exports = { options, users, strings, warmUp, warmUpChecks, SAMPLES };
