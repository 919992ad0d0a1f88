import { kind, type Entry, type GlobalClass } from './entry';
import { trueInstance } from './instances';
import { typedArrayName } from '../language/realm';

const typedArray = <Name extends string>(name: Name): Entry<GlobalClass<Name>> =>
  kind((value) => typedArrayName(value) === name);

const typedArrays = {
  /** An `Int8Array`. */
  int8Array: typedArray('Int8Array'),
  /** A `Uint8Array`, a `Buffer` included. */
  uint8Array: typedArray('Uint8Array'),
  /** A `Uint8ClampedArray`. */
  uint8ClampedArray: typedArray('Uint8ClampedArray'),
  /** An `Int16Array`. */
  int16Array: typedArray('Int16Array'),
  /** A `Uint16Array`. */
  uint16Array: typedArray('Uint16Array'),
  /** An `Int32Array`. */
  int32Array: typedArray('Int32Array'),
  /** A `Uint32Array`. */
  uint32Array: typedArray('Uint32Array'),
  /** A `Float16Array`, where the runtime has them. */
  float16Array: typedArray('Float16Array'),
  /** A `Float32Array`. */
  float32Array: typedArray('Float32Array'),
  /** A `Float64Array`. */
  float64Array: typedArray('Float64Array'),
  /** A `BigInt64Array`. */
  bigInt64Array: typedArray('BigInt64Array'),
  /** A `BigUint64Array`. */
  bigUint64Array: typedArray('BigUint64Array'),
};

type AnyTypedArray = NonNullable<(typeof typedArrays)[keyof typeof typedArrays]['passes']>;

export const binary = {
  /** An `ArrayBuffer`, detached or not. */
  arrayBuffer: kind<ArrayBuffer>(trueInstance('ArrayBuffer', 'byteLength')),
  /** A `SharedArrayBuffer`. */
  sharedArrayBuffer: kind<SharedArrayBuffer>(trueInstance('SharedArrayBuffer', 'byteLength')),
  /** A `DataView`. */
  dataView: kind<DataView>((value) => ArrayBuffer.isView(value) && !typedArrayName(value)),
  ...typedArrays,
  /** Any typed array. */
  typedArray: kind<AnyTypedArray>((value) => typedArrayName(value) !== undefined),
};
