const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Each builds a graph, and gives the values to watch, how many changes to time, and a function that makes one. */
export const GRAPHS = {
  'A chain of 50'({ state, derive, write }) {
    const head = state(0);
    let tail = head;
    for (let link = 0; link < 50; link++) tail = derive([tail], (x) => x + 1);
    return { watched: [tail], changes: 2000, change: (n) => write(head, n) };
  },

  '50 watched values of one relay'({ state, derive, write }) {
    const head = state(0);
    const watched = times(50, (index) => derive([head], (x) => x + index));
    return { watched, changes: 2000, change: (n) => write(head, n) };
  },

  'A diamond, 5 wide'({ state, derive, write }) {
    const head = state(0);
    const sides = times(5, (index) => derive([head], (x) => x + index));
    const sum = derive(sides, (a, b, c, d, e) => a + b + c + d + e);
    return { watched: [sum], changes: 10_000, change: (n) => write(head, n) };
  },

  'A sum tree over 1,024 relays'({ state, derive, write }) {
    const leaves = times(1024, () => state(0));
    let level = leaves;
    while (level.length > 1) {
      const below = level;
      level = times(below.length / 2, (index) => derive([below[2 * index], below[2 * index + 1]], (a, b) => a + b));
    }
    return { watched: level, changes: 2000, change: (n) => write(leaves[(n * 37) % 1024], n) };
  },

  '100 rows of 4 formulas, all watched'({ state, derive, write, batch }) {
    const top = times(4, (index) => state(index));
    const rows = [top];
    while (rows.length <= 100) {
      const [a, b, c, d] = rows.at(-1);
      rows.push([
        derive([b], (x) => x),
        derive([a, c], (x, y) => x - y),
        derive([b, d], (x, y) => x + y),
        derive([c], (x) => x),
      ]);
    }
    const change = (n) =>
      batch(() => {
        for (let index = 0; index < 4; index++) write(top[index], n * (index + 2));
      });
    return { watched: rows.slice(1).flat(), changes: 50, change };
  },
};
