const net = require('node:net');
const { expect } = require('chai');
const fc = require('fast-check');
const { is } = require('assert-prime');
const { seeded } = require('../support/outcome');

/** URLs that `new URL` accepts only because it repairs them. */
const createSloppyUrls = (scheme) => [
  `${scheme}:a.example/r`,
  `${scheme}:///a.example/r`,
  ` ${scheme}://a.example/r`,
  `${scheme}://a.example/r `,
  `${scheme}://a.exa\nmple/r`,
];

// For each type, the strings that pass and the strings that fail.
const CASES = {
  webUrl: [['http://a.example/b c'], createSloppyUrls('http')],
  httpsUrl: [['HTTPS://a.example'], createSloppyUrls('https')],
  gitUrl: [
    [
      'git+ssh://git@host.example:team/app.git',
      'git+ssh://git@host.example:22/app',
      'file:///srv/app',
    ],
    [...createSloppyUrls('https'), ...createSloppyUrls('git'), 'git+ssh://git@host.example:22'],
  ],
  urlString: [
    [...createSloppyUrls('http'), `file:///${'a'.repeat(1025)}`],
    [`file://${'a'.repeat(1025)}/`],
  ],
  hostname: [
    [
      'localhost',
      '3com.example',
      'web.1',
      '123456789012',
      `${'a'.repeat(63)}.b`,
      `${'a.'.repeat(126)}a`,
    ],
    [
      '',
      'a.',
      '-a',
      'a-.b',
      'a_b',
      '1.2.3.4',
      '192.168.0',
      '1.2.3.4.5',
      'a'.repeat(64),
      `${'a.'.repeat(126)}ab`,
      'é',
    ],
  ],
  isoDate: [
    ['2000-02-29', '0000-02-29', '0099-12-31'],
    [
      '1900-02-29',
      '2023-02-29',
      '2024-04-31',
      '2024-13-01',
      '2024-00-10',
      '2024-01-00',
      '2024-1-01',
      '2024-01-01\n',
    ],
  ],
  isoDateTime: [
    [
      '1985-04-12t23:20:50.52z',
      '1990-12-31T23:59:60Z',
      '1990-12-31T15:59:60-08:00',
      '1991-01-01T05:29:60+05:30',
    ],
    [
      '2024-01-01T10:00:00',
      '2024-01-01T24:00:00Z',
      '2024-01-01 10:00:00Z',
      '2023-02-29T10:00:00Z',
      '2024-01-01T10:00:60Z',
      '2024-01-01T10:00:00+0100',
    ],
  ],
  base64: [
    ['', 'Zg==', 'Zm8=', 'Zm9v', '+/+/'],
    ['Zg', 'Z===', '====', 'Zg==Zg==', '-_-_', 'Zm9v\n'],
  ],
  hex: [
    ['0', 'aF9'],
    ['', '0x1f', 'g'],
  ],
  jsonString: [
    ['null', ' {"a":[1]} '],
    ['', '{a:1}', 'undefined'],
  ],
};

describe('text types', () => {
  for (const [type, [good, bad]] of Object.entries(CASES)) {
    it(`${type} accepts only the valid strings`, () => {
      expect([...good, ...bad].filter(is[type])).to.eql(good);
    });
  }

  // Bun and Deno have their own parsers in `node:net`.
  if (globalThis.Bun || globalThis.Deno) return;

  it('ip, ipv4 and ipv6 agree with node:net', () => {
    const piece = fc.constantFrom(
      '',
      '',
      ':',
      '::',
      '.',
      '0',
      '1',
      '256',
      'f',
      'g',
      '%',
      '%eth0',
      '1.2.3.4',
      ':1',
      '\n',
    );
    const mutatedAddress = fc
      .tuple(
        fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6(), fc.ipV6()),
        fc.nat(45),
        fc.nat(5),
        piece,
      )
      .map(
        ([text, at, length, inserted]) => text.slice(0, at) + inserted + text.slice(at + length),
      );
    const seen = { 0: 0, 4: 0, 6: 0 };
    const property = fc.property(mutatedAddress, (text) => {
      const version = net.isIP(text);
      seen[version]++;
      expect([is.ip(text), is.ipv4(text), is.ipv6(text)]).to.eql([
        version > 0,
        version === 4,
        version === 6,
      ]);
    });
    fc.assert(property, seeded(10000));
    expect(Math.min(...Object.values(seen))).to.be.above(200);
  });
});
