"""The values of one key after grouping."""

import _spark


class ResultIterable:
    index = 0

    def __init__(self, data: list) -> None:
        self.data = data

    @property
    def maxindex(self) -> int:
        return len(self.data)

    def __class_getitem__(cls, item: object) -> type:
        return cls

    def __repr__(self) -> str:
        _spark.note_printed("ResultIterable")
        return object.__repr__(self)

    def __iter__(self) -> object:
        return iter(self.data)

    def __len__(self) -> int:
        return len(self.data)
