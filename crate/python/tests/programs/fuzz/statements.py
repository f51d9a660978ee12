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


def show(case):
    try:
        print(ascii(case()))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


show(lambda: run('@t\ndef g(*i, **k):\n if not more(): return 0\n with Guard(3), Guard(0) as __p:\n  (yield from t(g(0)))\n  import math as c\n with Guard(2) as a:\n  a, a = 3, b\n return t(a)\ndrive(g((lambda a=0, b=1: b)(b=a, *[a, a]), (0 - 1)), None, 4, None)\n'))
show(lambda: run('@t\ndef g(*a, **k):\n global c\n if not more(): return 0\n b = c = 2\n raise\n c = t(a)\n return t(b)\ndrive(g(*range(3)), None, 4, None)\n'))
show(lambda: run("@t\ndef g(a=0, *b, c=((not 3) < b <= (2 + t(b)))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n with Guard(1) as a, Guard(2) as o.mode:\n  __p, a = range(3)\n t([a, b, c])\n return t(3)\ndrive(g(b=o.mode, *[c, a]), None, 'close', None)\n"))
show(lambda: run('@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n b = b = t(c)\n for b in (3, 1):\n  b = t(a)\n  c, b = 1, b\n return sum([c, b])\ndrive(g(a=box[0]), None, 4, None)\n'))
show(lambda: run('def f(i=0, j=o.mode, **k):\n if not more(): return 0\n if 3:\n  o.mode = 0\n match 2:\n  case None if 3:\n   o.mode = 0\n  case 0 | 3:\n   t([a, b, c])\n return ((a := 3) + 0)\ndrive(f((b := (b := t(a)))), None, 4, 4, None)\n'))
show(lambda: run("def f(i=0, j=(c := a), **k):\n if not more(): return 0\n b = c = 2\n class K(Guard):\n  global c\n  class K(Guard):\n   a = b = 1\n   def f(self, *i, **k):\n    if not more(): return 0\n    a, b, c = 1, 2, 3\n    b: int = b\n    a = a\n    return 2\n  t(K(1).f())\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and (lambda a=1, /, b=2, **k: b)(b=2, *range(3))\n t(K(1).f())\n match Guard(1):\n  case [1, 2] if 1:\n   t([a, b, c])\n  case [2, 1]:\n   t(2)\n return ((b if 0 else c) or (not 3))\ndrive(f(a=(1 or 3)), None, None, 'throw', None)\n"))
show(lambda: run("@t\ndef g(*a, **k):\n if not more(): return 0\n b = c = 2\n @t\n def g(i=0, j=(lambda a, b=3: t(a))(o.mode), **k):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  class K(Guard):\n   a = 3\n   def f(self, *i, **k):\n    t(super().__enter__())\n    return t(__class__) and 1\n  t(K(1).f())\n  if a:\n   b, box[b] = b, 3\n  return t(3)\n drive(g((a < sum((1, 2)) <= (lambda *a, **k: a)(b)), **{'c': len([a, c])}), None, 4, None)\n a += (b := 2)\n return (a := t(K(1).f(*t([(a in (1, 2)) for j in [t(a), *()]]))))\ndrive(g(o.mode), None, None, None)\n"))
show(lambda: run("@t\ndef g(a=0, *b, c=(((c in ()) or t(0)) and ((a := K.a) or t(a)))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n while more() and (not a):\n  match {1: a, 'k': [a, b]}:\n   case 0 | 3 | 2:\n    t(1)\n   case i if 2:\n    break\n    __p, *b = (1, 2)\n  match Guard(1):\n   case 1 | 1:\n    __p = 3\n   case Guard(True):\n    t([a, b, c])\n def f(*i, **k):\n  global c\n  if not more(): return 0\n  b = c = 2\n  assert 3, t(b)\n  try:\n   __p = 0\n   b, a = c, 0\n  finally:\n   b += 1\n   b = 3\n  return (c // 1)\n drive(f(), None, 'throw', None, None)\n return (c := (a < 1 <= 2))\ndrive(g(t(f())), None, 'close', None)\n"))
show(lambda: run('match ():\n case [a, 1] | [2, a]:\n  t(3)\n case int(o.mode) if b:\n  t(1)\n  [*b, box[t(c)], o.mode] = [b, a]\n'))
show(lambda: run("@t\ndef g(a=(b := (b := c)), b=1):\n global c\n if not more(): return 0\n while more() and handled():\n  with Guard(0), Guard(1):\n   box[2], *a = [a, 3, 2]\n   while more() and (c if c else t(a)):\n    b = a = t(b)\n    c += a\n   else:\n    return 1\n  for o.mode in [1, 3, 2]:\n   try:\n    t(1)\n   except Exception:\n    a = b = t(b)\n   except:\n    handled()\n   finally:\n    b = 3\n    continue\n   with Guard(1):\n    a = a\n    [*b, o.mode, __p] = ()\n else:\n  raise ZeroDivisionError from StopIteration\n if (b := (not b)):\n  t(box[t(a)])\n return t(((2 // b) - box[1]))\ndrive(g(len(list(t(f(a=3)) for i in (1, 2) for i in (handled(), (not b)))), t(f(t(t(a))))), None, 'throw', None)\n"))
show(lambda: run("def f(*i, **k):\n if not more(): return 0\n b = c = 2\n def f(a, b=3):\n  if not more(): return 0\n  c = a = 2\n  c = 1\n  return t(b)\n drive(f(3), None, 'close', None, None)\n if 2:\n  b = a\n return (t(b) // t(a))\ndrive(f(), None, 4, 'close', None)\n"))
show(lambda: run("@t\ndef g(a=0, *b, c=handled()):\n if not more(): return 0\n @t\n def g(*a, **k):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  a = 3\n  a = a\n  return a\n drive(g(), None, 4, None)\n try:\n  t(2)\n finally:\n  b, box[b] = 0, a\n  o.mode = 2\n return handled()\ndrive(g(len(list(t(c) for b in ()))), None, 'throw', None)\n"))
show(lambda: run('with Guard(2) as box[(t(b) in [b, c])]:\n t(b)\n b = a = 0\n'))
show(lambda: run("@t\ndef g(a, b=__p):\n if not more(): return 0\n b = c = 2\n def f(a=0, *b, c=t(a)):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  (yield from range(3))\n  __p = a\n  return a\n drive(f(3, b=a), None, 4, 'throw', None)\n def f(i=0, j=(not 1), **k):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  match 3:\n   case ([1, 1] as a) if b:\n    o.mode, b = c, 1\n   case i if a:\n    __p = 3\n    del box[3]\n  c, b = (a := 3), len({a, 3, *(1, 2)})\n  return len({0, 0, *[b, a]})\n drive(f(b=(o.mode - 2), *(1, 2)), None, 4, None, None)\n return (c := b)\ndrive(g(), None, None, None)\n"))
show(lambda: run("def f(a=0, *b, c=(c := t(a))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n class K(Guard):\n  c, a = [c, c]\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and t(a)\n t(K(1).f())\n with Guard(1) as a:\n  def f(*i, **k):\n   nonlocal c\n   if not more(): return 0\n   b = c = 2\n   t(0)\n   o.mode += 3\n   return b\n  drive(f(*()), None, 4, 4, None)\n return t(f(t(b), 0))\ndrive(f((1 or (t(a) + b))), None, 'close', 4, None)\n"))
show(lambda: run("@t\ndef g(a, b=(0 < a <= (a // 2))):\n if not more(): return 0\n try:\n  raise\n except Exception:\n  a = 1\n  b, *a = (1, 2)\n except Exception as error:\n  t(error)\n  a = 1\n finally:\n  a, b = b, 3\n try:\n  t(3)\n  o.mode = a\n except Exception as i:\n  t(3)\n  t(0)\n except Exception as j:\n  (yield t(b))\n finally:\n  c, *c = [a, b]\n return o.mode\ndrive(g(((b := 2) or t(b)), **{'c': (t(t(a)) and c)}), None, 'throw', None)\n"))
show(lambda: run('@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n t(t(t(a)))\n while more() and (2 // c):\n  if 3:\n   box[b] = t(b)\n  elif 0:\n   box[b] = t(c)\n   b = 3\n return box[o.mode]\ndrive(g(), None, None, None)\n'))
show(lambda: run("def f(*i, **k):\n if not more(): return 0\n with Guard(2) as __p:\n  c = 1\n  __p = 1\n if b:\n  @t\n  def g(*i, **k):\n   if not more(): return 0\n   b = c = 2\n   with Guard(3) as box[0]:\n    b, *a = range(3)\n    b = a = 2\n   while more() and a:\n    t(t(b))\n    b += 3\n   return box[3]\n  drive(g((c := 1), **{'c': handled()}), None, 'close', None)\n return ((yield from (1, 2)) // (b + (c < t(a) <= b)))\ndrive(f((not t(f((not b), (not b))))), None, 'throw', 'throw', None)\n"))
show(lambda: run('@t\ndef g(a=t(g()), b=1):\n if not more(): return 0\n a, b, c = 1, 2, 3\n try:\n  b, a = 2, 2\n finally:\n  b = 1\n a = box[a]\n return (box[(c - b)] - t((t(b) + a)))\ndrive(g(a=t(a)), None, None, None)\n'))
show(lambda: run('with Guard(2) as o.mode:\n raise KeyError(2)\n'))
show(lambda: run('o.mode, b = t([1 for j in () if b])\n'))
show(lambda: run("@t\ndef g(a=0, *b, c=(lambda a=1, b=1: len(t(sorted(set(locals()) & set('abc')))))(*t([0 for j in [a, a]]))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n assert c, t(c)\n b, b = 0, 1\n return handled()\ndrive(g(__p), None, 'close', None)\n"))
show(lambda: run('if (t(c) // 0):\n for box[3] in list(b for i in [b, b] for i in (1, 2)):\n  a = a\n'))
show(lambda: run('a = t(a)\n'))
show(lambda: run("def f(a, b=(a := 3)):\n if not more(): return 0\n b = c = 2\n for c in [a, b]:\n  t(3)\n  box[3] += b\n try:\n  import math as c\n finally:\n  a += c\n return box[o.mode]\ndrive(f((a := t((0 - b))), len([t(c), *(1, 2)])), None, 'close', 'throw', None)\n"))
show(lambda: run("@t\ndef g(a, b=((c in ()) + a)):\n if not more(): return 0\n a, b, c = 1, 2, 3\n try:\n  with Guard(1) as box[t(b)]:\n   t(a)\n   b = b = 0\n except:\n  __p = a\n if b:\n  o.mode = a\n  import math as c\n elif (3 or 0):\n  c += 0\n  (yield from [b, c])\n return t((3 - t(a)))\ndrive(g(len((1, 2))), None, 'throw', None)\n"))
show(lambda: run("@t\ndef g(a, b=(0 // b)):\n if not more(): return 0\n a, b, c = 1, 2, 3\n def f(*a, **k):\n  nonlocal c\n  if not more(): return 0\n  __p += t(b)\n  __p = c\n  return 2\n drive(f(t(b), c), None, 'throw', 4, None)\n @t\n def g(a=0, *b, c=t(a)):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  [*a, b, c] = (1, 2)\n  box[a] += a\n  return 2\n drive(g(a=b), None, None, None)\n return t(g(*[0, *range(3)]))\ndrive(g(*[(c in ()), 3, 2]), None, 'close', None)\n"))
show(lambda: run("@t\ndef g(*i, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n while more() and (c := (b or 2)):\n  def f(a, b=t(b)):\n   nonlocal c\n   if not more(): return 0\n   a, b, c = 1, 2, 3\n   t([a, b, c])\n   __p = 1\n   return a\n  drive(f(b=a, *(1, 2)), None, 'close', 'throw', None)\n else:\n  t(1)\n while more() and 3:\n  t([a, b, c])\n  raise\n else:\n  if c:\n   t([a, b, c])\n   b: int = c\n  elif a:\n   return t(a)\n  else:\n   a = 2\n   t([a, b, c])\n return t(t(a))\ndrive(g((c if (3 - 1) else handled()), (0 or (c < 2 <= c))), None, 'throw', None)\n"))
show(lambda: run("def f(i=0, j=((not __p) if box[(lambda a=0, *b, c=0: (lambda *a, **k: a)(c))(a, t(b))] else (1 + 2)), **k):\n if not more(): return 0\n with Guard(2) as __p, Guard(2):\n  del b\n @t\n def g(i=0, j=sum(list(2 for i in (1, 2) for j in [b, c])), **k):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  def f(a=2, b=1):\n   if not more(): return 0\n   b = c = 2\n   b, *a = range(3)\n   (yield from t(f(b)))\n   return t(b)\n  drive(f(t(c)), None, None, 4, None)\n  with Guard(2) as b:\n   a = b = a\n   c = 3\n  return o.mode\n drive(g((2 and (b or t(t(c)))), b=((c and a) in [1, a, (not a)])), None, 'throw', None)\n return (b := sum(t([c for i in (1, 2) if 0])))\ndrive(f(box[(b := ((a < (b if t(b) else b) <= 3) and t(2)))]), None, 'close', 'close', None)\n"))
show(lambda: run('import math as c\n'))
show(lambda: run("def f(i=0, j=(a - sum(())), **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n o.mode, *b = list(a for i in (1, 2) for j in (1, 2))\n def f(a=o.mode, b=1):\n  if not more(): return 0\n  b = c = 2\n  b, b = 1, b\n  try:\n   c += t(a)\n  except (ValueError, ArithmeticError) as i:\n   c = b\n  else:\n   raise\n   raise KeyError\n  return (b or 1)\n drive(f(t(1), (b - 0)), None, 'throw', 4, None)\n return ((3 - (2 < b <= a)) // a)\ndrive(f(*()), None, 'close', 'throw', None)\n"))
show(lambda: run("@t\ndef g(a=(c := (lambda a, b=1: b)(b)), b=1):\n if not more(): return 0\n a, b, c = 1, 2, 3\n while more() and (c + t(b)):\n  class K(Guard):\n   global a\n   def f(self, *i, **k):\n    t(super().__enter__())\n    return t(__class__) and 2\n  t(K(1).f())\n else:\n  b, a = 2, 0\n return (0 or 1)\n return [h() for h in [lambda: t(b) for j in (1, 2) for i in t([0 for c in [b, b] for i in [c, b]])]][0]\ndrive(g(*(t(c), t(K(1).f()))), None, 'close', None)\n"))
show(lambda: run("@t\ndef g(a=0, *b, c=(3 or 2)):\n if not more(): return 0\n if 2:\n  __p = 3\n elif (a := 1):\n  b += b\n  t(1)\n for a in [b, c]:\n  a = 1\n else:\n  while more() and b:\n   raise KeyError from None\n  else:\n   t(0)\n   b, a = range(3)\n  for o.mode in ():\n   o.mode += b\n   t([a, b, c])\n  else:\n   b, __p = 3, 2\n return t((a := a))\ndrive(g(), None, 'close', None)\n"))
show(lambda: run("@t\ndef g(i=0, j=(lambda a=1, /, b=2, **k: len(()))((a in ()), **{'c': (b := b)}), **k):\n if not more(): return 0\n b = c = 2\n with Guard(1) as o.mode, Guard(1) as b:\n  match Guard(3):\n   case i if 2:\n    t([a, b, c])\n    o.mode, o.mode = 2, 2\n   case [*_, 1]:\n    b, b = 3, c\n    raise KeyError(b) from None\n with Guard(1) as o.mode:\n  @t\n  def g(i=0, j=2, **k):\n   if not more(): return 0\n   a, b, c = 1, 2, 3\n   b += 1\n   c = a = 3\n   return c\n  drive(g(2), None, 'throw', None)\n  if t(f()):\n   a, o.mode = 0, a\n return (not (t(a) or b))\ndrive(g(((b := a) - 2)), None, 'throw', None)\n"))
show(lambda: run('def f(a=1, /, b=2, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n class K(Guard):\n  match Guard(1):\n   case None:\n    a: int\n   case c if b:\n    t(1)\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and (0 + 2)\n t(K(1).f())\n with Guard(1) as a:\n  with Guard(0) as __p:\n   b = a = 2\n return (((b < t(c) <= a) or (not c)) - o.mode)\ndrive(f(a=t(f(t((o.mode // c))))), None, 4, None, None)\n'))
show(lambda: run("def f(a=1, /, b=2, **k):\n global c\n if not more(): return 0\n with Guard(1) as a:\n  with Guard(3):\n   o.mode, b = a, c\n class K(Guard):\n  b, b = a, t(c)\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and t(a)\n t(K(1).f())\n return t(((a := t(a)) - 3))\ndrive(f(), None, 'throw', 'throw', None)\n"))
show(lambda: run("@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n t([a, b, c])\n with Guard(2) as c:\n  class K(Guard):\n   a += a\n   def f(self, *i, **k):\n    t(super().__enter__())\n    return t(__class__) and 2\n  t(K(1).f())\n return t(K(1).f(b=t((1 or 3)), *range(3)))\ndrive(g(), None, 'throw', None)\n"))
show(lambda: run('with Guard(1) as b:\n assert 2, c\n'))
show(lambda: run('while more() and b:\n try:\n  b = 2\n except Exception as j:\n  a = 1\n except Exception as error:\n  t(error)\n  a: int\n finally:\n  __p = a\n'))
show(lambda: run('with Guard(1) as c:\n for b in ():\n  t(2)\n while more() and 3:\n  __p = c\n'))
show(lambda: run("def f(*i, **k):\n if not more(): return 0\n b = c = 2\n raise StopIteration from None\n try:\n  b += 1\n finally:\n  box[2], a = 1, a\n return (0 or (lambda *a, **k: 3)(b, **{'c': 2}))\ndrive(f(), None, 4, 'close', None)\n"))
show(lambda: run("def f(a=0, *b, c=sum([t(c), a, 3])):\n if not more(): return 0\n a, b, c = 1, 2, 3\n with Guard(1) as __p, Guard(3):\n  t(t(a))\n with Guard(1) as c:\n  with Guard(0):\n   return c\n return sum(())\ndrive(f((t(b) + 3)), None, 'throw', 'throw', None)\n"))
show(lambda: run("@t\ndef g(a, b=((c := 0) // 2)):\n if not more(): return 0\n for __p in [b, c]:\n  box[b] += 2\n  box[b] += 1\n @t\n def g(a=1, /, b=2, **k):\n  if not more(): return 0\n  if 0:\n   assert c, 2\n   return 1\n  if b:\n   (yield from range(3))\n  elif t(a):\n   t([a, b, c])\n   a, o.mode = t(a), t(b)\n  return (t(a) if t(a) else a)\n drive(g((b or c)), None, 'close', None)\n return (box[a] // (not t(c)))\ndrive(g(b=(c in ()), *[b, b]), None, 'close', None)\n"))
show(lambda: run("@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n b = c = 2\n match {1: a, 'k': (1, b)}:\n  case {1: 0 | 3, **j}:\n   class K(Guard):\n    b = t(a)\n    def f(self, *i, **k):\n     if not more(): return 0\n     a, b, c = 1, 2, 3\n     c, b = 0, b\n     o.mode, a = 3, 1\n     return 3\n   t(K(1).f())\n   def f(i=0, j=0, **k):\n    if not more(): return 0\n    global a\n    b: int\n    return 0\n   drive(f(1, **{'c': 2}), None, 4, 'close', None)\n  case _:\n   b = b = 0\n for __p in t([2 for i in (1, 2) if b]):\n  t(0)\n return (1 - (a + (0 in (1, 2))))\ndrive(g(*[c, *range(3)]), None, 4, None)\n"))
show(lambda: run("def f(a, b=((0 and t(b)) + (0 if b else b))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n if t(b):\n  with Guard(1):\n   if 0:\n    b = 0\n    box[0], *b = range(3)\n   elif 1:\n    box[1] += 3\n    b = 3\n elif (0 if (not b) else c):\n  b += t(a)\n b = len((1, 2))\n return ((box[0] // 3) in [t(a), box[c], handled()])\ndrive(f((not (1 // c))), None, 'close', 'close', None)\n"))
show(lambda: run("@t\ndef g(a=(t(sum([a, a])) or sum(t([2 for j in [b, a]]))), b=1):\n if not more(): return 0\n b = c = 2\n if o.mode:\n  if c:\n   class K(Guard):\n    global c\n    [*c, o.mode, a] = range(3)\n    def f(self, *i, **k):\n     t(super().__enter__())\n     return t(__class__) and a\n   t(K(1).f())\n   if 2:\n    t([a, b, c])\n  elif len(()):\n   a = a\n with Guard(1):\n  raise\n return t(f(box[(b := t(a))], **{'c': (t(a) if o.mode else ((b < b <= a) - len((1, 2))))}))\ndrive(g(b=(len(range(3)) // K.a), *()), None, None, None)\n"))
show(lambda: run('c += ((3 in (1, 2)) - (1 // 1))\n'))
show(lambda: run("def f(a, b=(sum(()) < (1 or c) <= a)):\n if not more(): return 0\n a, b, c = 1, 2, 3\n with Guard(2), Guard(2):\n  handled()\n with Guard(3) as b:\n  match b:\n   case Guard(0 | 3):\n    (yield from (1, 2))\n    b, __p = t(a), 3\n   case a if 0:\n    b: int = 2\n    b = 2\n return 0\ndrive(f(__p), None, 'throw', 'throw', None)\n"))
show(lambda: run('raise KeyError from None\n'))
show(lambda: run("def f(*i, **k):\n if not more(): return 0\n class K(Guard):\n  global c\n  b = a = 0\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and t(c)\n t(K(1).f())\n if 1:\n  o.mode += a\n elif b:\n  [*a, box[2], box[0]] = [a, b]\n else:\n  t([a, b, c])\n return handled()\ndrive(f(*t([c for i in [3, *range(3)] if 1])), None, 'close', None, None)\n"))
show(lambda: run("@t\ndef g(a, b=(lambda a=0, *b, c=box[c]: box[3])(box[(not t(a))], (b - t(2)))):\n if not more(): return 0\n a, b, c = 1, 2, 3\n with Guard(0):\n  o.mode, b = 0, a\n  with Guard(2):\n   a = b = 3\n match Guard((1 // t(f(b)))):\n  case (Guard(mode=1) as a):\n   match range(3):\n    case 2:\n     box[1] += a\n    case {1: 2, **i}:\n     t([a, b, c])\n     o.mode += 2\n   b, a = t(g()), (b := c)\n  case a:\n   with Guard(1):\n    o.mode = a\n return len(t({c: 1 for i in (1, 2) for i in ()}))\ndrive(g(b=(3 < 1 <= t(c)), *[c, a]), None, 'close', None)\n"))
show(lambda: run("def f(a=1, /, b=2, **k):\n if not more(): return 0\n b = c = 2\n b, *b = range(3)\n b = (2 // 2)\n return b\ndrive(f(), None, 'close', 4, None)\n"))
show(lambda: run('with Guard(2), Guard(1) as box[t(f(b=a, *(1, 2)))]:\n try:\n  __p = (0 or t(c))\n except:\n  with Guard(1) as a, Guard(2) as box[(c := 0)]:\n   @t\n   def g(*a, **k):\n    if not more(): return 0\n    t(a)\n    [*b, c, c] = (1, 2)\n    return 1\n   drive(g(1, b=2), None, None, None)\n   if 3:\n    with Guard(2):\n     [*b, box[c], o.mode] = [a, b]\n     a = b\n    with Guard(1) as o.mode, Guard(0) as box[a]:\n     b = t(a)\n     b = a = 0\n  box[t(t(a))], __p = t([3 for a in [c, b] for b in (1, 2)])\n'))
show(lambda: run("@t\ndef g(a=0, *b, c=len([a, *()])):\n if not more(): return 0\n a, b, c = 1, 2, 3\n if (a := sum(range(3))):\n  (yield from t(g(a, b=a)))\n if o.mode:\n  try:\n   a = a\n  except NameError as j:\n   (yield)\n  except:\n   __p, c = c, 2\n   [*a, a, __p] = (1, 2)\n  finally:\n   __p += a\n   b, o.mode = 1, 1\n  while more() and c:\n   t([a, b, c])\n return t((a + a))\ndrive(g(*[t(b), sum(range(3)), box[(1 if t(b) else b)]]), None, 'close', None)\n"))
show(lambda: run('while more() and 2:\n assert t(b), t(b)\nelse:\n a = a = 1\n'))
show(lambda: run('def f(i=0, j=(not t(b)), **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n with Guard(3) as box[b]:\n  a = 3\n  c = b\n while more() and t(a):\n  raise ZeroDivisionError from KeyError\n  b = a = 0\n return box[b]\ndrive(f((1 if t(c) else b), len((1, 2))), None, 4, 4, None)\n'))
show(lambda: run("def f(a, b=o.mode):\n if not more(): return 0\n b = c = 2\n @t\n def g(a, b=b):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  raise KeyError(a) from ValueError(a)\n  t([a, b, c])\n  return t(a)\n drive(g(0), None, 'throw', None)\n def f(a=1, /, b=2, **k):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  o.mode, c = range(3)\n  b = t(b)\n  return 2\n drive(f(1), None, None, 'close', None)\n return (2 - 0)\ndrive(f(*[c, a]), None, 4, 4, None)\n"))
show(lambda: run('if (1 in ()):\n match Guard(a):\n  case o.mode if 3:\n   a, box[c] = a, a\n  case 1:\n   t(c)\n if sum((1, 2)):\n  if a:\n   a = 3\n  elif 0:\n   [*b, c, __p] = [b, c]\n   raise\n  else:\n   raise ZeroDivisionError from StopIteration\n   t([a, b, c])\n  match 1:\n   case a if t(b):\n    a = t(a)\n    box[t(c)] += a\n   case True:\n    b, o.mode = 2, 1\n    import math as c\nelif (2 and a):\n a = 0\n'))
show(lambda: run("def f(i=0, j=sum(t([(3 or 0) for i in ()])), **k):\n if not more(): return 0\n b = c = 2\n with Guard(3) as box[(not sum(()))], Guard(3):\n  @t\n  def g(*i, **k):\n   if not more(): return 0\n   @t\n   def g(*i, **k):\n    global c\n    if not more(): return 0\n    a, b, c = 1, 2, 3\n    return 0\n    c = b = a\n    return c\n   drive(g(0, a), None, None, None)\n   while more() and 3:\n    b = a = 1\n    t(1)\n   else:\n    b = 0\n    b = a = 2\n   return handled()\n  drive(g(o.mode), None, None, None)\n  @t\n  def g(a=0, *b, c=3):\n   if not more(): return 0\n   a, b, c = 1, 2, 3\n   a = a\n   o.mode = a\n   return c\n  drive(g(b=2, *range(3)), None, 'throw', None)\n raise StopIteration\n return t(g((0 if a else 2), **{'c': __p}))\ndrive(f((lambda a=1, /, b=2, **k: t(a))(b=(t(2) and (c := 2)), *(1, 2))), None, 4, 'throw', None)\n"))
show(lambda: run("match {1: sum(()), 'k': [3, 2, 0]}:\n case [0 | 3, *j]:\n  if c:\n   a = a = 3\n case j:\n  with Guard(3), Guard(1):\n   __p += t(b)\n  if b:\n   del a\n   c = b\n  elif a:\n   __p, *a = ()\n   c = b = t(a)\n"))
show(lambda: run('with Guard(2), Guard(3) as a:\n if a:\n  a = 3\n  t(t(a))\n elif 2:\n  handled()\n else:\n  box[a] += c\n  raise ZeroDivisionError from ZeroDivisionError\n for b in range(3):\n  b: int\n else:\n  c = a = 2\n'))
show(lambda: run("@t\ndef g(a=(0 // o.mode), b=1):\n if not more(): return 0\n a, b, c = 1, 2, 3\n b, c = 2, t(c)\n while more() and 3:\n  [*a, c, a] = (1, 2)\n  return t(b)\n return (3 or (not 2))\ndrive(g(b=(b if t(a) else 2), *[b, a]), None, 'close', None)\n"))
show(lambda: run('while more() and (a := box[b]):\n try:\n  a: int\n except (ValueError, ArithmeticError) as j:\n  b, *a = (1, 2)\n  a, c = b, 0\n except:\n  c = a = b\n finally:\n  [*b, a, b] = ()\n while more() and (3 // b):\n  box[2], *b = (1, 2)\nelse:\n @t\n def g(a=0, *b, c=a):\n  if not more(): return 0\n  a, b, c = 1, 2, 3\n  t(a)\n  a = a = 1\n  return c\n drive(g(), None, 4, None)\n with Guard(2), Guard(2):\n  __p = b\n  class K(Guard):\n   assert t(b), 0\n   def f(self, *i, **k):\n    global c\n    if not more(): return 0\n    a, b, c = 1, 2, 3\n    (yield from t(g(*())))\n    c = a = t(a)\n    return 3\n  t(K(1).f())\n'))
show(lambda: run("@t\ndef g(a=o.mode, b=1):\n if not more(): return 0\n b = c = 2\n while more() and (lambda a, b=t(c): c)(2):\n  a = 3\n  a = 1\n class K(Guard):\n  global c\n  def f(a, b=t(b)):\n   if not more(): return 0\n   a, b, c = 1, 2, 3\n   a = b = 3\n   o.mode, c = b, a\n   return t(c)\n  drive(f(1, b), None, 'close', 4, None)\n  def f(self, *i, **k):\n   if not more(): return 0\n   a, b, c = 1, 2, 3\n   @t\n   def g(*i, **k):\n    nonlocal c\n    if not more(): return 0\n    a, b, c = 1, 2, 3\n    __p, *c = range(3)\n    b = a = 2\n    return 1\n   drive(g(a), None, 'close', None)\n   class K(Guard):\n    b += 1\n    def f(self, *i, **k):\n     t(super().__enter__())\n     return t(__class__) and 3\n   t(K(1).f())\n   return (lambda i=0, j=a, **k: c)(1)\n t(K(1).f())\n return ((2 + 1) if t(a) else 1)\ndrive(g(), None, 'throw', None)\n"))
show(lambda: run("def f(*a, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n if c:\n  b = a\n  t([a, b, c])\n match {1: (2 + 2), 'k': t([0 for i in () for i in range(3)])}:\n  case Guard(2) if t(f(*())):\n   for a in [b, b]:\n    b = 3\n    b += b\n   else:\n    raise KeyError from KeyError(b)\n    b = 0\n  case [*_, _]:\n   o.mode += 1\n return ((not 0) < 0 <= a)\ndrive(f((len(()) and (not a))), None, None, 'close', None)\n"))
show(lambda: run('if len(list(2 for j in [b, b])):\n with Guard(2):\n  b, c = a, 2\n'))
show(lambda: run("@t\ndef g(*i, **k):\n global c\n if not more(): return 0\n a, b, c = 1, 2, 3\n if b:\n  if t(b):\n   o.mode = c\n   (yield from [c, b])\n try:\n  t(b)\n  __p, b = b, c\n finally:\n  a = b = t(c)\n  box[2] += 1\n return sum([a, 3, c])\ndrive(g(), None, 'close', None)\n"))
show(lambda: run("@t\ndef g(i=0, j=o.mode, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n @t\n def g(a=0, *b, c=(lambda a, b=b: 3)(0)):\n  if not more(): return 0\n  while more() and 2:\n   b = c\n   b += t(c)\n  class K(Guard):\n   a = a = a\n   def f(self, *i, **k):\n    t(super().__enter__())\n    return t(__class__) and t(b)\n  t(K(1).f())\n  return (t(a) - 2)\n drive(g((3 < 2 <= 3), b=(2 in ())), None, None, None)\n def f(a=0, *b, c=t(a)):\n  if not more(): return 0\n  b, __p = 1, 0\n  t(c)\n  return 3\n drive(f(*range(3)), None, None, None, None)\n return o.mode\ndrive(g(((lambda a=1, b=1: 1)(1) and t(b))), None, 'close', None)\n"))
show(lambda: run("def f(a=0, *b, c=o.mode):\n if not more(): return 0\n a, b, c = 1, 2, 3\n @t\n def g(a=box[1], b=1):\n  if not more(): return 0\n  if c:\n   [*b, a, b] = (1, 2)\n   [*a, box[2], b] = [b, b]\n  elif 3:\n   t([a, b, c])\n  box[(a + 3)] = handled()\n  return (2 + (not b))\n drive(g(t(f((c - 0)))), None, None, None)\n if t(a):\n  t(sum((1, 2)))\n elif (b := 3):\n  try:\n   handled()\n   a += 0\n  finally:\n   t([a, b, c])\n  class K(Guard):\n   box[b] += c\n   def f(self, *i, **k):\n    t(super().__enter__())\n    return t(__class__) and len(range(3))\n  t(K(1).f())\n return t(f(b=c, *range(3)))\ndrive(f((a := t(f(*[t(b), *range(3)]))), b=((a := 3) < ((lambda a=2, b=1: c)() - c) <= (2 or 0))), None, 'close', None, None)\n"))
show(lambda: run("def f(a=1, /, b=2, **k):\n if not more(): return 0\n t([a, b, c])\n @t\n def g(a=0, *b, c=(c := 2)):\n  if not more(): return 0\n  a += t(a)\n  @t\n  def g(*a, **k):\n   if not more(): return 0\n   a, *b = range(3)\n   t(c)\n   return 2\n  drive(g(b), None, 4, None)\n  return o.mode\n drive(g(b=len([b, a]), *range(3)), None, 'throw', None)\n return t(t(c))\ndrive(f((b := (a // 3))), None, 4, 4, None)\n"))
show(lambda: run("@t\ndef g(i=0, j=2, **k):\n global c\n if not more(): return 0\n a, b, c = 1, 2, 3\n try:\n  with Guard(1), Guard(2):\n   t(3)\n  for box[b] in ():\n   __p = 3\n  else:\n   t(1)\n   t([a, b, c])\n except Exception as error:\n  t(error)\n  if 1:\n   raise ZeroDivisionError from KeyError(t(a))\n   [*b, b, a] = ()\n with Guard(1):\n  return a\n return ((not (1 // 1)) // (c in range(3)))\ndrive(g(b=(lambda a=1, /, b=2, **k: sum(range(3)))(b=(o.mode < 0 <= box[t(b)]), *()), *()), None, 'close', None)\n"))
show(lambda: run("def f(a, b=o.mode):\n if not more(): return 0\n b = c = 2\n class K(Guard):\n  global c\n  with Guard(2) as o.mode, Guard(2):\n   [*b, a, box[a]] = range(3)\n  def f(self, *i, **k):\n   t(super().__enter__())\n   return t(__class__) and 3\n t(K(1).f())\n if (lambda *i, **k: b)(2, b=1):\n  box[t(c)] = 1\n  b = b\n return (1 + (a := 2))\ndrive(f(*(handled(), (a or t(c)))), None, 'close', 4, None)\n"))
show(lambda: run("@t\ndef g(a=(a := box[c]), b=1):\n if not more(): return 0\n if len(t(f'{3}{a!r:>{b}}')):\n  if b:\n   t([a, b, c])\n   b = 2\n  elif 1:\n   import math as c\n   __p, b = 1, a\n  else:\n   (yield from t(f(1)))\n   b += 2\n t(len(box[(c - b):(3 < b <= t(b))]))\n return ({b: 3, **{1: b}}.get(3, 0) // len(t(f'{1}{0!r:>{b}}')))\ndrive(g(b=handled(), *()), None, 'close', None)\n"))
show(lambda: run('try:\n t([a, b, c])\nexcept:\n raise StopIteration from StopIteration\n'))
show(lambda: run("@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n with Guard(1), Guard(2) as b:\n  c = b = 2\n b = b\n return (t(b) or 1)\ndrive(g(((a // a) and 0), sum(())), None, 'throw', None)\n"))
show(lambda: run('while more() and 2:\n [*b, box[0], a] = ()\n'))
show(lambda: run('if a:\n raise ValueError(c) from StopIteration\nelif 0:\n box[0] = 0\n c, *a = (1, 2)\n'))
show(lambda: run("@t\ndef g(*i, **k):\n if not more(): return 0\n b = c = 2\n while more() and (a := (0 - b)):\n  if b:\n   box[b] = 1\n b, o.mode = (lambda a, b=(a < 0 <= c): 2)(o.mode, (handled() if (c or a) else a)), (a := (1 in range(3)))\n return ((b or c) in [(handled() + t(c)), *(1, 2)])\ndrive(g(*[t(f(2, b=1)), *list(0 for i in range(3))]), None, 'close', None)\n"))
show(lambda: run('with Guard(0) as __p:\n with Guard(2) as c, Guard(1) as o.mode:\n  __p = 2\n  a, box[3] = 0, 2\n'))
show(lambda: run("@t\ndef g(a=1, /, b=2, **k):\n if not more(): return 0\n a, b, c = 1, 2, 3\n if b:\n  (yield from t(g(b)))\n  (yield)\n elif len(t({2: c for a in () if t(c)})):\n  handled()\n  c = 2\n else:\n  b = 3\n match {1: handled(), 'k': list(3 for j in range(3) if c)}:\n  case int(j) if o.mode:\n   a = b\n  case _:\n   for b in range(3):\n    box[a] = 0\n   else:\n    a = b = a\n   b += b\n return box[2]\ndrive(g(t(a), (3 < 1 <= b)), None, 4, None)\n"))
