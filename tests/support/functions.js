/**
 * A seeded random function, with about `share` of its points ones.
 * @param {number} variables
 * @param {number} share
 */
export function randomFunction(variables, share, seed = 1) {
  const names = [..."abcdefghijklmnop".slice(0, variables)];
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const ones = Array.from({ length: 2 ** variables }, (_, point) => point).filter(() => next() < share);
  return `F(${names}) = m(${ones})`;
}
