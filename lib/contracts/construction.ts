// Types that make the constructors refuse or flag a missing order. None of them is exported from the package.
import type { ComparerLike, IOrderOptions, NaturallyOrdered } from './order.js';

/** `Yes` if `T` has a natural order, or is not known; otherwise `No`. */
type IfNatural<T, Yes, No> = unknown extends T ? Yes : [T] extends [NaturallyOrdered] ? Yes : No;

/** `(items?, order?)`, where both are needed if `T` has no natural order. */
export type ConstructorArguments<T, I, O> = IfNatural<
  T,
  [items?: Iterable<I> | null, order?: O | null],
  [items: Iterable<I> | null | undefined, order: O]
>;

type Remedy = 'These keys have no natural order: pass { key } or a comparer after the items';
type MapRemedy = 'These keys have no natural order: pass a comparer as the second argument';

/**
 * Gives 'length' if the constraint of the type parameter `T` allows natural order, and otherwise `Advice`. A
 * type parameter with no constraint arrives here as `{}`, and is allowed.
 */
type JudgeConstraint<T, Advice> = T extends NaturallyOrdered
  ? 'length'
  : keyof T extends never
    ? 'length'
    : Advice;

/**
 * Tells a type parameter from a concrete type. A concrete type gives 'resolved'. For a type parameter, the
 * compiler cannot decide the condition, and reads the result as `string`.
 */
type Resolution<T> = [T] extends [never] ? string : 'resolved';
type JudgeResolution<R, Advice> = R extends unknown ? (string extends R ? 'length' : Advice) : never;

/**
 * The arguments `(items?, order?)` where `T` is a type parameter, for which the compiler cannot decide
 * `ConstructorArguments`. Each of the two `Judge` types gives the name of a property that the arguments must
 * have. To accept the call, it gives 'length', which every argument list has. To refuse it, it gives the text
 * of the remedy, which the compiler then shows as a missing property.
 */
export type GenericArguments<T, I, O, Advice extends string = Remedy> = [
  items?: Iterable<I> | null,
  order?: O | null,
] &
  Record<JudgeConstraint<T & {}, Advice>, unknown> &
  Record<JudgeResolution<Resolution<T>, Advice>, unknown>;

/** `GenericArguments` for a container that takes no `key`, and so needs another remedy. */
export type GenericMapArguments<T, I, O> = GenericArguments<T, I, O, MapRemedy>;

// The overloads that flag a missing `key` come first, and TypeScript types a callback by the first overload
// that it tries. So their parameters must tell it all that the ordinary ones do, and only a last, impossible
// parameter rules them out.

/**
 * An order without `key`. The last member of the union matches nothing, and is only there to give a type to a
 * `key` function that is passed.
 */
export type KeylessOrder<T, K, Options extends IOrderOptions<T, K> = IOrderOptions<T, K>> =
  ComparerLike<T> | (Omit<Options, 'key'> & { key?: undefined }) | (Options & { impossible: never });

/**
 * No further arguments if an item of type `T` is not a key of type `K`, and otherwise one that cannot be
 * passed.
 */
export type IfKeyDiffers<T, K> = [T] extends [K] ? [impossible: never] : [];

/**
 * `IfKeyDiffers` for a call with no order. Such a call is ruled out unless the items have a natural order.
 */
export type IfNaturalAndKeyDiffers<T, K> = IfNatural<T, IfKeyDiffers<T, K>, [impossible: never]>;

/**
 * A `key` whose result carries a remedy. Given only the items' type, the compiler takes the keys for items,
 * and refuses what `key` returns. If the two types differ, that cannot be the cause, so there is no remedy. A
 * `key` that is no function fails at `CallableFunction`, which keeps the remedy out of that error. This is no
 * interface, because a user's declarations could not name one.
 */
type KeyFunction<T, K> = CallableFunction &
  ((
    item: T,
  ) => [T, K] extends [K, T]
    ? { 'Add the key type, as in <Item, number>, if you gave only the type of the items': never }
    : K);

/**
 * An order whose `key` carries the remedy of `KeyFunction`. When four or more overloads fail, the compiler
 * shows only the last one's error, so the last overload takes this type.
 */
export type ExplainedOrder<T, K, Options extends IOrderOptions<T, K> = IOrderOptions<T, K>> =
  ComparerLike<T> | Options | (Omit<Options, 'key'> & { key: KeyFunction<T, K> });
