class QuickGenerator<T> {
  /** It is dropped at the end, and so is the memory that it holds. */
  #find?: () => T | undefined;

  constructor(find: () => T | undefined) {
    this.#find = find;
  }

  next(): IteratorResult<T, void> {
    const value = this.#find?.();
    return value === undefined ? this.return() : { value, done: false };
  }

  return(): IteratorResult<T, void> {
    this.#find = undefined;
    return { value: undefined, done: true };
  }

  throw(error: unknown): never {
    this.return();
    throw error;
  }

  static {
    // This makes it iterable, and gives it helpers such as `take` and `filter` where the engine has them.
    Object.setPrototypeOf(
      this.prototype,
      Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,
    );
  }
}

/** A generator that calls `find` for each item, until there is none. It is faster than a generator function. */
export function quickGenerator<T>(find: () => T | undefined): Generator<T, void, undefined> {
  return new QuickGenerator(find) as unknown as Generator<T, void, undefined>;
}
