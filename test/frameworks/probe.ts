/** `source`, with counts of the subscriptions that have been made to it and of those still live. */
export function probe(source) {
  const counts = { started: 0, live: 0 };
  const onSubscribe = () => {
    counts.started++;
    counts.live++;
  };
  return { counts, source: source.do({ onSubscribe, onDispose: () => counts.live-- }) };
}
