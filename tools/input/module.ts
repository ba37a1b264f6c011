/** A user's module, as a command names it. */

/** No id has a slash or a file's ending, though "last/head" and "Theorem 4.1" name laws too. */
export const isModule = (word: string | undefined): word is string =>
  word !== undefined && /[/\\]|\.[a-z]+$/i.test(word) && word.toLowerCase() !== "last/head";

/** Is this file JavaScript or TypeScript, by its ending? */
export const isCode = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/i.test(path);
