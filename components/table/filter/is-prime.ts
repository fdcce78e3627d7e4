const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let rest = exponent, square = base; rest > 0n; rest >>= 1n, square = (square * square) % modulus)
    if (rest & 1n) result = (result * square) % modulus;
  return result;
}

/** The Miller–Rabin test, which these bases make exact for 64 bits. Trial division takes a second for one large cell. */
export function isPrime(number: bigint): boolean {
  if (number < 2n) return false;
  const divisor = BASES.find((base) => number % base === 0n);
  if (divisor !== undefined) return number === divisor;
  let odd = number - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return BASES.every((base) => {
    let rest = power(base, odd, number);
    if (rest === 1n) return true;
    for (let exponent = odd; exponent < number - 1n; exponent *= 2n, rest = (rest * rest) % number)
      if (rest === number - 1n) return true;
    return false;
  });
}
