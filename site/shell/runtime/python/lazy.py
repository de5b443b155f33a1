"""The other half of sitebuild.lazy_imports: a module that imports a name when it is first used."""

import sys
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

Table = dict[str, tuple[str, str | None]]


class LazyPackage(ModuleType):
    def __setattr__(self, name: str, value: object) -> None:
        # Importing panel.io.state binds `state` in panel.io, where it must mean what is inside.
        source = vars(self)["_lazy_table_"].get(name)
        shadowed = source is not None and source not in (
            (self.__name__, name),
            (f"{self.__name__}.{name}", None),
        )
        if not (shadowed and value is sys.modules.get(f"{self.__name__}.{name}")):
            super().__setattr__(name, value)


def defer(name: str, table: Table) -> ModuleType:
    """`table` gives for each name its module and its name there, or None for the module itself."""
    module = sys.modules[name]
    names = vars(module)

    def resolve(key: str) -> object:
        if key not in table:
            return _submodule(module, key)
        try:
            value = _import(name, *table[key])
        except AttributeError as error:
            # `hasattr` would swallow it, and the failed module would later be run a second time.
            raise ImportError(f"cannot import {key!r} into {name!r}") from error
        names[key] = value
        return value

    names.pop("annotations", None)  # From __future__; Bokeh has a module of that name.
    names.update(__getattr__=resolve, _lazy_table_=table)
    if "__path__" in names:
        module.__class__ = LazyPackage
    return module


def _import(importer: str, source: str, attribute: str | None) -> object:
    if attribute is None:
        return import_module(source)
    if source == importer:
        return import_module(f"{source}.{attribute}")
    return getattr(__import__(source, fromlist=[attribute]), attribute)


def _submodule(module: ModuleType, key: str) -> ModuleType:
    """Code may count on a submodule that some import, now deferred, would have brought in."""
    name = f"{module.__name__}.{key}"
    if "__path__" in vars(module) and not key.startswith("__") and find_spec(name):
        return import_module(name)
    raise AttributeError(f"module {module.__name__!r} has no attribute {key!r}")
