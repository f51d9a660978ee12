# ruff: noqa: F821
FOLDER = -1
MISSING = (FileNotFoundError, 2, "No such file or directory")
EXISTS = (FileExistsError, 17, "File exists")
NOT_FOLDER = (NotADirectoryError, 20, "Not a directory")
IS_FOLDER = (IsADirectoryError, 21, "Is a directory")
NOT_EMPTY = (OSError, 39, "Directory not empty")


def fspath(path: object) -> str:
    if isinstance(path, (str, bytes)):
        return path
    if hasattr(path, "__fspath__"):
        return path.__fspath__()
    raise TypeError(f"expected str, bytes or os.PathLike object, not {type(path).__name__}")


def _text(path: object) -> str:
    path = fspath(path)
    return path.decode() if isinstance(path, bytes) else path


def failure(kind: tuple, path: object) -> OSError:
    return kind[0](kind[1], kind[2], fspath(path))


def locate(path: object) -> str:
    return _locate(_text(path))


def probe(path: object) -> int | None:
    """The size for a check of existence, which sees a stand-in only for a path beyond the program's folder."""
    place = locate(path)
    if size(place) is None and is_outside(place):
        place = _find(_text(path))
    return None if place is None or path == "" else size(place)


def source(path: object) -> str:
    """Where to read from."""
    place = locate(path)
    if size(place) is None:
        place = _find(_text(path))
    if place is None or path == "":
        raise failure(MISSING, path)
    return place


def _unless_folder(place: str, path: object) -> str:
    if size(place) == FOLDER:
        raise failure(IS_FOLDER, path)
    return place


def source_file(path: object) -> str:
    return _unless_folder(source(path), path)


def target(path: object) -> str:
    """Where to create something. The folders of another machine are taken to exist."""
    place = locate(path)
    above = size(place.rpartition("/")[0])
    if path == "" or above is None and not is_outside(place):
        raise failure(MISSING, path)
    if above not in (None, FOLDER):
        raise failure(NOT_FOLDER, path)
    return place


def target_file(path: object) -> str:
    return _unless_folder(target(path), path)


def delete(path: object, is_folder: bool) -> None:
    """Leaves a stand-in alone: the program did not name it."""
    found, place = probe(path), locate(path)
    if found is None:
        raise failure(MISSING, path)
    if (found == FOLDER) != is_folder:
        raise failure(NOT_FOLDER if is_folder else IS_FOLDER, path)
    if size(place) is not None:
        remove(place)


def copy(old: str, new: str) -> None:
    if size(old) != FOLDER:
        return copy_file(old, new)
    inside = names(old)
    create_folder(new)
    for name in inside:
        if not f"{new}/".startswith(f"{old}/{name}/".lstrip("/")):
            copy(f"{old}/{name}", f"{new}/{name}")
