import { classType, type BuiltInType, type GlobalClass } from './built-in-type';
import { trueInstance } from './instances';
import { typedArrayName } from '../language/realm';

type AnyTypedArray = NonNullable<
  (
    | typeof int8Array
    | typeof uint8Array
    | typeof uint8ClampedArray
    | typeof int16Array
    | typeof uint16Array
    | typeof int32Array
    | typeof uint32Array
    | typeof float16Array
    | typeof float32Array
    | typeof float64Array
    | typeof bigInt64Array
    | typeof bigUint64Array
  )['passes']
>;

const typedArrayOf = <Name extends string>(name: Name): BuiltInType<GlobalClass<Name>> =>
  classType((value) => typedArrayName(value) === name);

/** An `ArrayBuffer`, detached or not. */
export const arrayBuffer = classType<ArrayBuffer>(trueInstance('ArrayBuffer', 'byteLength'));
/** A `SharedArrayBuffer`. */
export const sharedArrayBuffer = classType<SharedArrayBuffer>(
  trueInstance('SharedArrayBuffer', 'byteLength'),
);
/** A `DataView`. */
export const dataView = classType<DataView>(
  (value) => ArrayBuffer.isView(value) && !typedArrayName(value),
);
/** An `Int8Array`. */
export const int8Array = typedArrayOf('Int8Array');
/** A `Uint8Array`, a `Buffer` included. */
export const uint8Array = typedArrayOf('Uint8Array');
/** A `Uint8ClampedArray`. */
export const uint8ClampedArray = typedArrayOf('Uint8ClampedArray');
/** An `Int16Array`. */
export const int16Array = typedArrayOf('Int16Array');
/** A `Uint16Array`. */
export const uint16Array = typedArrayOf('Uint16Array');
/** An `Int32Array`. */
export const int32Array = typedArrayOf('Int32Array');
/** A `Uint32Array`. */
export const uint32Array = typedArrayOf('Uint32Array');
/** A `Float16Array`, where the runtime has them. */
export const float16Array = typedArrayOf('Float16Array');
/** A `Float32Array`. */
export const float32Array = typedArrayOf('Float32Array');
/** A `Float64Array`. */
export const float64Array = typedArrayOf('Float64Array');
/** A `BigInt64Array`. */
export const bigInt64Array = typedArrayOf('BigInt64Array');
/** A `BigUint64Array`. */
export const bigUint64Array = typedArrayOf('BigUint64Array');
/** Any typed array. */
export const typedArray = classType<AnyTypedArray>((value) => typedArrayName(value) !== undefined);
