// Builds the failure message for programs that `explain` rewrote at commit 97d5a63 of version 0.1.0.
// Such code imports `revealing` or `describing`, and may still be in a cache or a published build.
import { FALSY_MESSAGE } from '../failure/falsy';
import { joinLines } from '../language/lines';
import { isFunction } from '../language/values';

/** `rows` has each part's label and then its value, which is `unset` if it was not evaluated. */
export type Explain = (
  unset: unknown,
  message: unknown,
  heading: string,
  ...rows: unknown[]
) => unknown;

export const createMessageBuilder =
  (format: (value: unknown) => string): Explain =>
  (unset, message, heading, ...rows) => {
    const lines = new Set([heading]);
    for (let index = 0; index < rows.length; index += 2) {
      if (rows[index + 1] !== unset)
        lines.add(`${rows[index] as string}${format(rows[index + 1])}`);
    }
    // An error, or a message that the assertion will refuse, is passed on unchanged.
    function extend(given: unknown): unknown {
      const text = given ?? FALSY_MESSAGE;
      return typeof text === 'string' ? joinLines([text, '', ...lines, '']) : given;
    }
    if (!isFunction(message)) return extend(message);
    // Older versions of Node do not call a function that is given as the message, but print it.
    return Object.assign((...args: unknown[]) => extend(message(...args)), {
      toString: () => extend(String(message)),
    });
  };
