"""The driver for Python: see ../subjects/driver.ts. Without LBS_OUTPUT, it runs the file as a program."""

import builtins
import os
import sys
import time
import types

source, path, *deep = sys.argv[1:]
sys.argv = [path]
sys.path = [*sys.path[1:], os.path.dirname(path)]  # last, so that a string.py there hides nothing

# Windows counts processor time too coarsely.
now = time.perf_counter if os.name == "nt" else time.process_time

# What the sites import for a solution: each module, and all the names in it.
SUPPLIED = "string re collections heapq bisect copy math random itertools functools operator sys typing"


def load(module):
    sys.modules[module.__name__] = module
    module.__file__ = path
    with open(source, encoding="utf-8") as file:
        exec(compile(file.read(), path, "exec"), vars(module))


def supplied():
    module = types.ModuleType("solution")
    names = {"xrange": range}
    for name in SUPPLIED.split():
        exec(f"from {name} import *", names)
    exec("import " + ", ".join(SUPPLIED.split()), names)
    vars(module).update({name: value for name, value in names.items() if not hasattr(builtins, name)})
    return module


def functions(module):
    """Each function or method that takes one string, and the way to call it."""
    import inspect

    def takes(function, count):
        try:
            inspect.signature(function).bind(*range(count))
            return inspect.unwrap(function).__module__ == module.__name__
        except (TypeError, ValueError, AttributeError):
            return False

    for name, value in list(vars(module).items()):
        if not isinstance(value, type):
            if takes(value, 1):
                yield name, value
        elif value.__module__ == module.__name__:
            for key, method in vars(value).items():
                count = 1 if isinstance(method, (staticmethod, classmethod)) else 2
                if not key.startswith("__") and takes(getattr(value, key), count):
                    # A new object for each call, as on the sites.
                    yield f"{name}.{key}", lambda s, owner=value, key=key: getattr(owner(), key)(s)


def discard_printing():
    sys.stdout = sys.stderr = open(os.devnull, "w", errors="ignore")
    real = print

    def quiet(*values, file=None, **options):
        if file is not None and file is not sys.stdout:
            real(*values, file=file, **options)

    builtins.print = quiet


def report(send, words, error):
    """The trace goes to the real standard error, where the checker looks for the line at fault."""
    import traceback

    traceback.print_exc(limit=-50, file=sys.__stderr__)
    sys.__stderr__.flush()
    send(f"error {words} {type(error).__name__}: {error}".rstrip(": "))


def serve(send):
    import json

    discard_printing()
    module = supplied()
    try:
        load(module)
    except (EOFError, SystemExit):
        pass  # it went on to read its input, or to run its own tests
    except BaseException as error:
        return report(send, "loading it threw", error)

    found = dict(functions(module))
    if "LBS_FUNCTION" not in os.environ:
        for name in found:
            send(f"function {name}")
        return
    solve, fill = found[os.environ["LBS_FUNCTION"]], float(os.environ["LBS_FILL"])
    for line in open(os.environ["LBS_INPUTS"]):
        text, start = line.rstrip("\n"), now()
        try:
            first, calls = solve(text), 1
            while (ms := 1000 * (now() - start)) < fill:
                solve(text)
                calls += 1
        except BaseException as error:
            return report(send, "it threw", error)
        if hasattr(first, "__index__") and not isinstance(first, bool):
            first = int(first)  # such as NumPy's integers
        plain = type(first) in (int, str)
        send(f"answer {ms / calls} {json.dumps(first) if plain else repr(first)[:200]}")


def main():
    if "LBS_OUTPUT" in os.environ:
        output = open(os.environ["LBS_OUTPUT"], "a", buffering=1, encoding="utf-8", errors="replace")
        serve(lambda line: output.write(line.replace("\n", " ") + "\n"))
        os._exit(0)
    load(types.ModuleType("__main__"))


def cache_in_python():
    """From 3.12, calls through C have a fixed limit, and @cache is in C. functools has it in Python too."""
    import functools

    in_c, sys.modules["_functools"] = sys.modules["_functools"], None
    plain = types.ModuleType("functools")
    with open(functools.__file__, encoding="utf-8") as file:
        exec(file.read(), vars(plain))
    sys.modules["_functools"] = in_c
    functools.cache, functools.lru_cache = plain.cache, plain.lru_cache


def deeply():
    """Only a new thread can be given a larger stack on every system."""
    import threading
    from concurrent.futures import ThreadPoolExecutor

    sys.setrecursionlimit(550_000)
    if sys.version_info >= (3, 12):
        cache_in_python()
        sys.setrecursionlimit(1_100_000)  # a cached call now takes two frames
    threading.stack_size(255 * 2**20)
    ThreadPoolExecutor().submit(main).result()


deeply() if deep else main()
