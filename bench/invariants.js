// Compares `invariant`, a comparison and `spec.refine` with what a program would write by hand.
const stays = Array.from({ length: 1000 }, (_, index) => ({
  from: index,
  to: index + 1 + (index % 7),
}));

const withInvariant = (load) => () => {
  const invariant = load();
  return (stay) => (invariant(stay.from < stay.to, 'The stay is reversed.'), stay.to);
};

function handWritten(stay) {
  if (!(stay.from < stay.to)) throw new Error('The stay is reversed.');
  return stay.to;
}

function withComparison() {
  const assert = require('assert-prime');
  return (stay) => (assert.lessThan(stay.from, stay.to, 'from'), stay.to);
}

const isStay = (stay) =>
  typeof stay === 'object' &&
  stay !== null &&
  Number.isFinite(stay.from) &&
  Number.isFinite(stay.to) &&
  stay.from < stay.to;

function refined() {
  const { spec } = require('assert-prime');
  return spec.refine({ from: 'finite', to: 'finite' }, (stay) => stay.from < stay.to).is;
}

module.exports = {
  'One invariant': {
    inputs: () => stays,
    contenders: {
      'hand-written': { setUp: () => handWritten },
      invariant: { setUp: withInvariant(() => require('assert-prime').invariant) },
      'tiny-invariant': { setUp: withInvariant(() => require('tiny-invariant')) },
      lessThan: { setUp: withComparison },
    },
  },
  'A rule across two fields': {
    inputs: () => stays,
    contenders: { 'hand-written': { setUp: () => isStay }, 'spec.refine': { setUp: refined } },
  },
};
