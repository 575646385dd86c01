import { Single } from 'elver';
import { expose } from 'elver/worker';

function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}

expose({
  countPrimes(from, to) {
    let count = 0;
    for (let n = from; n < to; n++) if (isPrime(n)) count++;
    return Single.just(count);
  },
});
