"""Programs that mix scopes and control flow, and log what they do. They always end."""

import random
import re

from fuzzing.grammar import draw

PRELUDE = """
import sys

log, kept = [], []


def describe(value, depth=3):
    if isinstance(value, BaseException):
        # Around generators, `__context__` is known to differ.
        context = None if "yield" in source else value.__context__
        links = [describe(link, depth - 1) for link in (context, value.__cause__) if depth > 0]
        return [type(value).__name__, str(value) if "0x" not in str(value) else "", *links]
    if isinstance(value, (list, tuple)):
        return [describe(item, depth - 1) for item in value[:5] if depth > 0]
    if isinstance(value, dict):
        return describe(list(value.items()), depth)
    if isinstance(value, (int, str, type(None))):
        return value if "0x" not in str(value) else "address"
    return value.__qualname__ if callable(value) else type(value).__name__


def t(value):
    # It holds the value, since CPython would close an abandoned generator.
    kept.append(value)
    log.append(describe(value))
    return value


def more():
    log.append(".")
    return len(log) < 60


def handled():
    return t(sys.exc_info()[1]) and 1


def drive(value, *moves):
    if type(t(value)).__name__ == "generator":
        for move in moves:
            try:
                t(value.close() if move == "close" else value.throw(KeyError(7)) if move == "throw" else value.send(move))
            except Exception as error:
                t(error)


class Guard:
    __match_args__ = ("mode",)

    def __init__(self, mode):
        self.mode = mode

    def __enter__(self):
        return 1 // t(self.mode)

    def __exit__(self, kind, error, traceback):
        t(error)
        return 1 // (self.mode - 3) and self.mode == 2


def run(text):
    global source
    source = text
    log.clear()
    names = dict(t=t, more=more, handled=handled, drive=drive, Guard=Guard, a=1, b=2, c=3, __p=4, __name__="case")
    names.update(f=lambda *x, **y: 5, g=lambda *x, **y: 6, box=[0, 1, 2], o=Guard(1), K=Guard)
    try:
        exec(text, names)
    except RecursionError:
        return "too deep"
    except Exception as error:
        t(error)
    return log + [describe(names.get(name)) for name in ("a", "b", "c", "box")]
"""

# "⟦" and "⟧" enclose an indented block, and "¶" starts a line.
GRAMMAR = {
    "v": "a ; a ; b ; b ; c",
    "f": "f ; g",
    "e0": "«v» ; «v» ; «v» ; t(«v») ; 0 ; 1 ; 2 ; 3",
    "e": "«e0» ; t(«e») ; t(«e») ; («e» + «e») ; («e» - «e») ; («e» // «e») ; («e» and «e») ; («e» or «e») ; (not «e») ; "
    "(«e» if «e» else «e») ; («e» < «e» <= «e») ; («e» in «items») ; («v» := «e») ; («v» := «e») ; box[«e»] ; o.mode ; "
    "t(«f»(«arguments»)) ; (lambda «parameters»: «e»)(«arguments») ; len(«items») ; sum(«items») ; handled() ; «rare»",
    "rare": "len(t(f'{«e»}{«e»!r:>{«e0»}}')) ; {«e»: «e», **{1: «e»}}.get(«e», 0) ; len({«e», «e», *«items»}) ; __p ; "
    "len(t({«e»: «e» «clauses»})) ; [h() for h in [lambda: «e» «clauses»]][0] ; «yield» ; «yield» ; K.a ; "
    "len(box[«e»:«e»]) ; t(K(1).f(«arguments»)) ; len(t(sorted(set(locals()) & set('abc'))))",
    "yield": "(yield «e») ; (yield) ; (yield from «items») ; (yield from t(«f»(«arguments»)))",
    "items0": "(1, 2) ; range(3) ; [«v», «v»] ; ()",
    "items": "«items0» ; («e», «e») ; [«e», *«items»] ; t([«e» «clauses»]) ; list(«e» «clauses») ; [«e», «e», «e»]",
    "clauses": "for «x» in «items» ; for «x» in «items» if «e» ; for «x» in «items0» for «x» in «items»",
    "x": "«v» ; i ; i ; j",
    "arguments": " ; «e» ; «e» ; «e» ; «e», «e» ; «e», b=«e» ; *«items» ; a=«e» ; «e», **{'c': «e»} ; b=«e», *«items0»",
    "parameters": "a=«e», b=1 ; a=0, *b, c=«e» ; *a, **k ; a, b=«e» ; a=1, /, b=2, **k ; i=0, j=«e», **k ; *i, **k",
    "target": "«v» ; «v» ; «v» ; «v» ; box[«e»] ; o.mode ; __p",
    "targets": "«target», «target» ; «target», *«v» ; [*«v», «target», «target»]",
    "error": "KeyError ; ValueError(«e») ; KeyError(«e») ; ZeroDivisionError ; StopIteration",
    "caught": "Exception ; Exception ; KeyError ; (ValueError, ArithmeticError) ; NameError ; TypeError",
    "s0": "t(«e») ; t([a, b, c]) ; «target» = «e» ; «target» = «e» ; «target» += «e» ; «v» = «v» = «e» ; «targets» = «items» ; "
    "«target», «target» = «e», «e» ; «jump» ; «jump» ; «odd»",
    "odd": "del «target» ; «v»: int = «e» ; assert «e», «e» ; «v»: int ; import math as c ; global a ; nonlocal b ; handled() ; «yield»",
    "jump": "raise «error» ; raise ; raise «error» from «error» ; raise «error» from None ; break ; continue ; "
    "break ; continue ; return «e» ; return «e» ; «yield» ; «yield»",
    "s": "«s0» ; «s0» ; if «e»:«block» ; if «e»:«block»¶elif «e»:«block»«else» ; for «target» in «items»:«block»«else» ; "
    "while more() and «e»:«block»«else» ; «try» ; «try» ; «try» ; with «guard»:«block» ; with «guard», «guard»:«block» ; "
    "«def» ; «def» ; class K(Guard):⟦«declare»«s»¶«method»⟧¶t(K(1).f()) ; «match»",
    "match": "match «subject»:⟦«case»¶«case»⟧",
    "try": "try:«block»¶«except»«else» ; try:«block»¶finally:«block» ; try:«block»¶«except»¶«except»¶finally:«block»",
    "except": "except:«block» ; except «caught»:«block» ; except «caught» as «x»:«block» ; except Exception as error:⟦t(error)¶«s»⟧",
    "else": " ; ¶else:«block»",
    "guard": "Guard(«mode») ; Guard(«mode») as «target»",
    "mode": "1 ; 1 ; 2 ; 2 ; 2 ; 3 ; 0",
    "def": "def f(«parameters»):«body»¶drive(f(«arguments»), None, «move», «move», None) ; "
    "@t¶def g(«parameters»):«body»¶drive(g(«arguments»), None, «move», None)",
    "method": "def f(self, *i, **k):«body» ; def f(self, *i, **k):⟦t(super().__enter__())¶return t(__class__) and «e»⟧",
    "move": "None ; 4 ; 'throw' ; 'close'",
    "body": "⟦«declare»if not more(): return 0¶«locals»«s»¶«s»¶return «e»⟧",
    "locals": " ; a, b, c = 1, 2, 3¶ ; a, b, c = 1, 2, 3¶ ; b = c = 2¶",
    "declare": " ;  ;  ;  ;  ;  ; global c¶ ; nonlocal c¶",
    "block": "⟦«s»⟧ ; ⟦«s»¶«s»⟧",
    "subject": "«e» ; «items» ; {1: «e», 'k': «items»} ; Guard(«e»)",
    "case": "case «part»:«block» ; case «pattern»:«block» ; case «pattern»:«block» ; case «pattern» if «e»:«block» ; case «x» if «e»:«block»",
    "pattern": "«part0» ; [«part», «part»] ; [«part», *«x»] ; [*_, «part»] ; {1: «part», **«x»} ; {'k': «part»} ; "
    "Guard(«part») ; Guard(mode=«part») ; int(«part») ; («pattern» as «x») ; [a, 1] | [2, a] ; «part» | «part»",
    "part0": "1 ; 2 ; 0 | 3 ; True ; None ; o.mode",
    "part": "«part0» ; «x» ; «x» ; _ ; «pattern»",
}


def indented(marked: str) -> str:
    text, depth = "", 0
    for piece in re.split("([⟦⟧¶])", marked):
        depth += (piece == "⟦") - (piece == "⟧")
        text += "\n" + " " * depth if piece in ("⟦", "¶") else piece.strip("⟧")
    return text + "\n"


def program(generator: random.Random) -> str:
    """Most draws misplace a `break` or the like, and are drawn again."""
    top = generator.choice(["s", "def", "def", "def"])
    while True:
        text = indented(draw(generator, GRAMMAR, top, generator.randint(2, 5)))
        try:
            compile(text, "", "exec")
        except SyntaxError:
            continue
        if len(text) < 900:
            return text


def case(generator: random.Random) -> str:
    return f"run({program(generator)!r})"
