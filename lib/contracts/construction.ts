// Types that make the constructors refuse or flag a missing order. None of them is exported from the package.
import type { ComparerLike, NaturallyOrdered } from './order.js';

/** `Yes` if `T` has a natural order, or is not known; otherwise `No`. */
type IfNatural<T, Yes, No> = unknown extends T ? Yes : [T] extends [NaturallyOrdered] ? Yes : No;

/** `(items?, order?)`, where both are needed if `T` has no natural order. */
export type ConstructorArguments<T, I, O> = IfNatural<
  T,
  [items?: Iterable<I> | null, order?: O | null],
  [items: Iterable<I> | null | undefined, order: O]
>;

type Remedy = 'These keys have no natural order: pass { key } or a comparer after the items';

/** Judges a type parameter by its constraint. One without any arrives as `{}`. The name shows in the error. */
type PassAKeyOrComparer<T> = T extends NaturallyOrdered
  ? 'length'
  : keyof T extends never
    ? 'length'
    : Remedy;

/** Stays unresolved for a type parameter, and the compiler then reads it as `string`. */
type Resolution<T> = [T] extends [never] ? string : 'resolved';
type JudgeResolution<R> = R extends unknown ? (string extends R ? 'length' : Remedy) : never;

/**
 * `(items?, order?)` where `T` is a type parameter, for which `ConstructorArguments` cannot be decided. The
 * arguments must have the property that each judge names: `length`, which they have, or the remedy, which they lack.
 */
export type GenericArguments<T, I, O> = [items?: Iterable<I> | null, order?: O | null] &
  Record<PassAKeyOrComparer<T & {}>, unknown> &
  Record<JudgeResolution<Resolution<T>>, unknown>;

/** The arguments of a container that has no `key`, although an item of type `T` is not a key of type `K`. */
export type KeylessArguments<T, K, I = T> = [T] extends [K]
  ? [impossible: never]
  : | [items: Iterable<I> | null | undefined, order: ComparerLike<T> | KeylessOptions<K>]
    | IfNatural<T, [items?: Iterable<I> | null, order?: null], [impossible: never]>;

interface KeylessOptions<K> {
  key?: undefined;
  comparer?: ComparerLike<K> | undefined;
}

/** As `KeylessArguments`, for a container that takes any item without an order. */
export type KeylessSequenceArguments<T, K, Options = unknown> = [T] extends [K]
  ? [impossible: never]
  : [items?: Iterable<T> | null, order?: ComparerLike<T> | (KeylessOptions<K> & Options) | null];
