/**
 * `Path` if it leads somewhere in `T`, and otherwise the paths that it might have meant. Unlike a union of all paths,
 * it costs the compiler only the keys along the way, so it suits large and recursive types.
 */
export type CheckedPath<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Key extends keyof NonNullable<T>
    ? `${Key}.${CheckedPath<NonNullable<T>[Key], Rest>}`
    : keyof NonNullable<T> & string
  : Path extends keyof NonNullable<T>
    ? Path
    : keyof NonNullable<T> & string;
