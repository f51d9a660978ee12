import functools


def passing(function):
    def wrapper(*args, **named):
        return function(*args, **named)

    return wrapper


@passing
def depth(n, *, step=1):
    return n and depth(n - 1, step=step) + step


@functools.lru_cache(None)
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


print(depth(400, step=2), fibonacci(300))
try:
    depth(10**6)
except RecursionError as error:
    print(type(error).__name__)
try:
    depth(*[], **{"other": 1})
except TypeError as error:
    print(error)
