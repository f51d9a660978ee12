"""Calls of the parsers of small languages, on text that is nearly right."""

import random

from fuzzing.grammar import damage, draw

PRELUDE = """
import csv, io, json, re
from datetime import date, datetime, time


def matches(pattern, text, flags):
    found = [(m.span(), m.lastindex, m.groups(), m.lastgroup) for m in re.finditer(pattern, text, flags)]
    return found, bool(re.fullmatch(pattern, text, flags)), re.split(pattern, text, flags=flags)


def written(row, **options):
    file = io.StringIO()
    csv.writer(file, **options).writerow(row)
    return file.getvalue()

"""

GRAMMAR = {
    "value": "0 ; -7 ; 255 ; 1234567 ; True ; 10**25 ; -2**63 ; 0.0 ; -0.0 ; 2.5 ; -1234.5678 ; 1e-7 ; 1e16 ; 999.9996 ; "
    "1e300 ; 5e-324 ; float('inf') ; float('nan') ; '' ; 'é😀ab' ; 'x' ; None ; [1]",
    "spec": "«align»«sign»«flag»«width»«group»«precision»«type»",
    "align": " ;  ;  ; < ; > ; ^ ; = ; 0= ; 😀^ ; 0< ; *=",
    "sign": " ;  ; + ; - ;  ",
    "flag": " ;  ;  ; z ; # ; 0 ; #0",
    "width": " ;  ; 1 ; 7 ; 12",
    "group": " ;  ;  ; , ; _",
    "precision": " ;  ; .0 ; .1 ; .3 ; .20",
    "type": " ;  ; d ; f ; F ; e ; E ; g ; G ; % ; s ; x ; X ; o ; b ; c ; n",
    "percent": "%«key»«flags»«flags»«star»«precision»«conversion» ; «percent»é«percent» ; %«flags».*«conversion»",
    "percent0": "%s ; %d ; %%",
    "key": " ;  ;  ;  ; (a) ; (b(c))",
    "flags": " ;  ; - ; + ; # ; 0 ;  ",
    "star": "«width» ; «width» ; *",
    "conversion": "s ; r ; a ; d ; i ; u ; ld ; f ; F ; e ; g ; G ; x ; X ; o ; c ; %",
    "operands": "(«value»,) ; («value»,) ; (-5, «value») ; (3, «value») ; {'a': «value», 'b(c)': 1} ; () ; [1]",
    "template": "{«field»«bang»} ; {«field»«bang»:«spec»} ; {«field»:{«field»}} ; «template»{{é}}«template»",
    "template0": "{} ; {0}",
    "field": " ;  ; 0 ; 1 ; a ; 0.real ; 2[0] ; 2[-1] ; b[k] ; b[k].imag ; [0] ; .real",
    "bang": " ;  ; !r ; !s ; !a",
    "regex0": "«atom»«count» ; «atom»«atom» ; «anchor»",
    "regex": "«regex0» ; «regex»«regex» ; «regex»«regex» ; «regex»|«regex» ; «open»«regex»)«count» ; «open»«regex»|)«count»",
    "atom": r"a ; a ; b ; é ; É ; . ; \w ; \W ; \d ; \S ; \s ; [«member»«member»] ; [^«member»] ; \1 ; (?P=n) ; \x61 ; \141",
    "member": r"a ; b-z ; A-a ; \d ; \W ; - ; ] ; ^ ; \b ; à-ÿ ; \n ; \u00e9 ; k ; ſ",
    "anchor": r"^ ; $ ; \b ; \B ; \A ; \Z ; (?#c) ; (?<=a) ; (?<!\w)",
    "open": "( ; ( ; ( ; (?: ; (?P<n> ; (?= ; (?! ; (?<= ; (?> ; (?i: ; (?-i: ; (?s: ; (?a: ; (?x: ; (?(1) ; (?(n)",
    "count": " ;  ;  ;  ; * ; + ; ? ; *? ; +? ; ?? ; *+ ; ++ ; {2} ; {1,2} ; {,2}? ; {2,} ; {0}",
    "replacement": r"- ; \1 ; \g<0> ; \g<n> ; \g<1>é ; \n ; \0 ; \101 ; \\ ; \&",
    "json0": r'1 ; -0 ; 0.5 ; -1E+400 ; 12345678901234567890 ; 1e-2 ; true ; null ; NaN ; -Infinity ; "«letters»"',
    "json": '«json0» ; [«json», «json»] ; [] ; {} ; {"«letters»": «json»} ; {"b":«json» ,\n"a":«json»}',
    "letters": r"a ; é😀 ; \n\/\" ; \u00e9 ; \u0000 ; «letters»«letters» ; ",
    "dumps": " ; indent=1 ; indent='é' ; indent=0 ; sort_keys=True ; ensure_ascii=False ; allow_nan=False ; separators=';='",
    "dialect": "«delimiter»«quoting»«escape»«switch»",
    "delimiter": " ;  ; delimiter=';', ; delimiter=' ', ; delimiter='é',",
    "quoting": " ;  ; quoting=1, ; quoting=2, ; quoting=3, ; quotechar=None, ; quotechar='é',",
    "escape": " ; escapechar='\\\\', ; escapechar='\"',",
    "switch": " ; strict=True ; doublequote=False ; skipinitialspace=True ; lineterminator='a'",
    "iso": "«day» ; «day»T«clock» ; «day» «clock»«zone»",
    "day": "2024-02-29 ; 20231231 ; 0001-01-01 ; 9999-12-31 ; 2020-W53-7 ; 2021W011",
    "clock": "23 ; 23:59 ; 0102 ; 01:02:03 ; 01:02:03.5 ; 010203,1234567",
    "zone": " ; Z ; +01 ; -0530 ; +05:30:15",
}

DIRECTIVES = {
    "Y": "2024 1900 0001 9999", "y": "68 69 00", "m": "1 02 12", "d": "1 09 29 31", "H": "0 23", "I": "12 01 7",
    "M": "5 59", "S": "00 59 61", "f": "5 123456", "p": "AM pm", "b": "Feb dec", "B": "May MARCH", "a": "Mon sun",
    "A": "Friday", "j": "1 060 366", "z": "Z +0100 -05:30 +01:02:03", "Z": "UTC gmt", "U": "0 10 53", "W": "00 52",
    "w": "0 6", "u": "1 7", "G": "2020", "V": "01 53", "%": "%", "x": "02/29/24", "X": "01:02:03",
}  # fmt: skip


def formats(generator: random.Random) -> str:
    def text(kind: str) -> str:
        return damage(generator, draw(generator, GRAMMAR, kind, 3), "{}[]()!:.,_%*01 é", 0.25)

    value, operands = (draw(generator, GRAMMAR, kind, 3) for kind in ("value", "operands"))
    template = f"{text('template')!r}.format({value}, 6, [2], a='>4', b={{'k': 1}})"
    return generator.choice([f"format({value}, {text('spec')!r})", f"{text('percent')!r} % {operands}", template])


def regex(generator: random.Random) -> str:
    pattern = damage(generator, draw(generator, GRAMMAR, "regex", 6), "()[]{}|*+?\\^-,10:=!<>#P é", 0.2)
    text = "".join(generator.choices("aaaabbéÉAK1 \n", k=generator.randint(0, 7)))
    flags = generator.choice(["0", "0", "re.I", "re.M | re.S", "re.A | re.I", "re.X"])
    if generator.random() < 0.8:
        return f"matches({pattern!r}, {text!r}, {flags})"
    replacement = damage(generator, draw(generator, GRAMMAR, "replacement", 1), "\\g<>19é", 0.4)
    return f"re.subn({pattern!r}, {replacement!r}, {text!r}, flags={flags})"


def json(generator: random.Random) -> str:
    text = damage(generator, draw(generator, GRAMMAR, "json", 4), '{}[],:"\\ \n\t-+.e0ué\ufeff\x7f', 0.5)
    return f"json.dumps(json.loads({text!r}), {draw(generator, GRAMMAR, 'dumps', 1)})"


def csv(generator: random.Random) -> str:
    texts = ["".join(generator.choices('11aé,,;"""\\ \n\r\0', k=generator.randint(0, 6))) for _ in range(3)]
    row = generator.sample([*texts, None, 1.5, True], generator.randint(0, 3))
    dialect = draw(generator, GRAMMAR, "dialect", 2)
    read = [f"list(csv.{reader}({texts!r}, {dialect}))" for reader in ("reader", "DictReader")]
    return generator.choice([*read, f"written({row!r}, {dialect})"])


def dates(generator: random.Random) -> str:
    noise = "0129 :-+.TZé"
    if generator.random() < 0.3:
        owner, kind = generator.choice([("datetime", "iso"), ("datetime", "iso"), ("date", "day"), ("time", "clock")])
        return f"{owner}.fromisoformat({damage(generator, draw(generator, GRAMMAR, kind, 2), noise, 0.5)!r})"
    layout = text = ""
    for letter in generator.sample(list(DIRECTIVES), generator.randint(1, 4)):
        between = generator.choice(["", " ", " ", "-", "é", "."])
        layout += f"%{letter}{between}"
        text += generator.choice(DIRECTIVES[letter].split()) + between
    if generator.random() < 0.15:
        return f"datetime({generator.choice([1, 999, 2021, 2024])}, 1, 3, 12, 5).strftime({layout!r})"
    return f"datetime.strptime({damage(generator, text, noise, 0.3)!r}, {damage(generator, layout, '% ', 0.05)!r})"
