import bisect, builtins, collections, csv, datetime, functools, heapq, io, itertools, json, math, operator, re


class Meddler:
    """Empties the containers that are being worked on, whenever it is asked anything."""

    def meddle(self, *others):
        for container in (items, table, group, queue):
            container.clear()
        return 1

    __eq__ = __lt__ = __gt__ = __hash__ = __index__ = __call__ = __len__ = __add__ = __radd__ = meddle

    def __repr__(self):
        return str(self.meddle())


VALUES = """0 ; 1 ; -1 ; 2 ; 7 ; -9 ; True ; None ; 2**63 - 1 ; -2**63 ; 2**64 ; 0.0 ; -2.5 ; 1e308 ; math.inf ; math.nan ; \
'' ; 'a' ; 'é' ; ' a😀 b\\n' ; 'é' * 12 ; '%s{}' ; b'' ; b'a\\xff' ; () ; (1, 'a') ; ('a', 'é') ; [] ; [(1, 2)] ; \
items ; items ; table ; group ; queue ; Meddler() ; Meddler() ; iter(items) ; iter(table) ; table.items() ; range(3) ; \
slice(None, None, -2) ; slice(-2**63, 2**63 - 1, 2**63 - 1) ; slice(5, 1) ; int ; len ; (x for x in items)""".split(" ; ")
OWNERS = """builtins ; builtins ; operator ; operator ; math ; itertools ; heapq ; bisect ; functools ; re ; json ; csv ; \
re.compile('(é)|') ; re.match('(a)(b)?', 'a') ; io.StringIO('é\\nb') ; io.BytesIO(b'a') ; datetime.datetime(9999, 12, 31) ; \
datetime.date ; collections.OrderedDict(a=1) ; collections.Counter('ab') ; range(-2**63, 2**63 - 1, 2**62) ; \
KeyError(1) ; Meddler ; object ; type ; str ; dict ; tuple""".split(" ; ") + VALUES
# These end the program, or rightly take as long as their arguments say.
SKIPPED = {"exit", "quit", "factorial", "comb", "perm", "tee", "eval", "exec", "range"}
members = {}


def describe(owner, member, *arguments):
    owner = OWNERS[owner % len(OWNERS)]
    if owner not in members:
        members[owner] = [name for name in dir(call(owner)) if name not in SKIPPED]
    names = members[owner]
    return f"({owner}).{names[member % len(names)]}({', '.join(VALUES[at % len(VALUES)] for at in arguments)})"


def call(text):
    global items, table, group, queue
    items, table, group, queue = [], {}, set(), collections.deque()
    items, table, group, queue = [3, Meddler(), 1], {1: 2, "a": Meddler()}, {1, 2}, collections.deque([1, Meddler(), 2])
    result = eval(text)
    if hasattr(result, "__next__") and text not in OWNERS:
        next(result, None), next(result, None)
    return result
