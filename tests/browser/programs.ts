// Programs that try a browser's workers, for the tests in both browsers.

// Each task waits for the other to start, so one thread cannot finish the job however busy the machine is.
export const RENDEZVOUS = `
import os
def meet(me):
    with open(f"here-{me}", "w") as mark:
        mark.write("here")
    while not os.path.exists(f"here-{1 - me}"):
        pass
    return me
print(sc.parallelize([0, 1], 2).map(meet).collect())
`;

export const ENDLESS_RECURSION = `
class Loop:
    def __len__(self): return len(self)
    def __repr__(self): return repr([self])
    def __getattr__(self, name): return self.other
def nested(): yield from nested()
def key(n): return sorted([n], key=key)
def attempts(_):
    for attempt in (lambda: len(Loop()), lambda: repr(Loop()), lambda: Loop().x, lambda: list(nested()), lambda: key(1)):
        try:
            attempt()
        except RecursionError:
            yield "caught"
print(list(attempts(0)) == sc.parallelize([0], 1).flatMap(attempts).collect() == ["caught"] * 5)
len(Loop())
`;
