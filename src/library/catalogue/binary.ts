// The types for binary data.
import { classType, type BuiltInType, type GlobalClass } from './built-in-type';
import { createBrandCheck } from './instances';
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

const typedArrayType = <Name extends string>(name: Name): BuiltInType<GlobalClass<Name>> =>
  classType((value) => typedArrayName(value) === name);

/** An `ArrayBuffer`, even a detached one. */
export const arrayBuffer = classType<ArrayBuffer>(createBrandCheck('ArrayBuffer', 'byteLength'));
/** A `SharedArrayBuffer`. */
export const sharedArrayBuffer = classType<SharedArrayBuffer>(
  createBrandCheck('SharedArrayBuffer', 'byteLength'),
);
/** A `DataView`. */
export const dataView = classType<DataView>(
  (value) => ArrayBuffer.isView(value) && !typedArrayName(value),
);
/** An `Int8Array`. */
export const int8Array = typedArrayType('Int8Array');
/** A `Uint8Array`, including a `Buffer`. */
export const uint8Array = typedArrayType('Uint8Array');
/** A `Uint8ClampedArray`. */
export const uint8ClampedArray = typedArrayType('Uint8ClampedArray');
/** An `Int16Array`. */
export const int16Array = typedArrayType('Int16Array');
/** A `Uint16Array`. */
export const uint16Array = typedArrayType('Uint16Array');
/** An `Int32Array`. */
export const int32Array = typedArrayType('Int32Array');
/** A `Uint32Array`. */
export const uint32Array = typedArrayType('Uint32Array');
/** A `Float16Array`, in runtimes that have this class. */
export const float16Array = typedArrayType('Float16Array');
/** A `Float32Array`. */
export const float32Array = typedArrayType('Float32Array');
/** A `Float64Array`. */
export const float64Array = typedArrayType('Float64Array');
/** A `BigInt64Array`. */
export const bigInt64Array = typedArrayType('BigInt64Array');
/** A `BigUint64Array`. */
export const bigUint64Array = typedArrayType('BigUint64Array');
/** Any typed array. */
export const typedArray = classType<AnyTypedArray>((value) => typedArrayName(value) !== undefined);
