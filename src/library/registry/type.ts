// The record of one type.
import { getTypeof, type BuiltInType } from '../catalogue/built-in-type';
import type { Check } from '../language/values';
import type { Failure } from '../failure/message';
import { Scanner, type CreateArrayScan } from './scan';

/** What only a program's own type has. */
export interface CustomPart {
  /**
   * What the type was made from, such as the program's check function. Registering a name twice is
   * allowed only with the same sources.
   */
  readonly sources: readonly unknown[];
  /** The `SpecNode` that the type's name stands for in a spec. */
  readonly node: object;
  /** Finds the part of a value that made it fail, if a spec has checked it. */
  readonly findInnerFailure: (value: unknown) => Failure | undefined;
}

/** A named check, either built in or registered. */
export interface Type {
  readonly name: string;
  readonly check: Check;
  readonly operator: string | undefined;
  readonly actual: (value: unknown) => unknown;
  readonly countsKeys: boolean | undefined;
  readonly scanner: Scanner;
  readonly custom: CustomPart | undefined;
}

export type CreateType = (name: string, entry: BuiltInType, custom?: CustomPart) => Type;

export const createTypeFactory =
  (createFastScan: CreateArrayScan | undefined): CreateType =>
  (name, { check, operator, actual = getTypeof, countsKeys }, custom) => ({
    name,
    check,
    operator,
    actual,
    countsKeys,
    scanner: new Scanner(check, createFastScan),
    custom,
  });
