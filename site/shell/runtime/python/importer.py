"""Import modules straight from the site's packs, fetching a pack when it is first wanted."""

import json
import marshal
import sys
from collections.abc import Callable
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder
from pathlib import Path
from types import CodeType, ModuleType, SimpleNamespace

from compression import zstd

HOME = Path(f"/lib/python{sys.version_info.major}.{sys.version_info.minor}/site-packages")
BYTECODE_HEADER = 16


class PackImporter:
    """`index` gives each pack's files with their sizes, as sitebuild.packs lays them out."""

    def __init__(self, index: dict[str, dict[str, int]], fetch: Callable[[str], bytes]) -> None:
        self._index = index
        self._fetch = fetch
        self._contents: dict[str, memoryview] = {}
        self._modules = {
            path.partition(".")[0].removesuffix("/__init__").replace("/", "."): (pack, path)
            for pack, files in index.items()
            for path in files
            if path.endswith((".pyc", ".so"))
        }

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self._modules:
            return None
        file = self._modules[name][1]
        spec = ModuleSpec(name, self, origin=f"{HOME}/{file.removesuffix('c')}")
        spec.has_location = True
        if file.endswith(".so"):
            self._write(file, self._read(name))
            spec.loader = ExtensionFileLoader(name, spec.origin)
        elif file.endswith("/__init__.pyc"):
            spec.submodule_search_locations = [spec.origin.rpartition("/")[0]]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        """Python's plain module will do."""

    def exec_module(self, module: ModuleType) -> None:
        exec(self.get_code(module.__spec__.name), vars(module))

    def get_code(self, name: str) -> CodeType:
        return marshal.loads(self._read(name)[BYTECODE_HEADER:])

    def get_resource_reader(self, name: str) -> object:
        from importlib.readers import FileReader

        return FileReader(SimpleNamespace(path=HOME / self._modules[name][1]))

    def _read(self, name: str) -> memoryview:
        pack, file = self._modules[name]
        if file not in self._contents:
            self._open(pack)
        return self._contents[file]

    def _open(self, pack: str) -> None:
        rest = memoryview(zstd.decompress(self._fetch(pack)))
        for file, size in self._index[pack].items():
            content, rest = rest[:size], rest[size:]
            if file.endswith((".pyc", ".so")):
                self._contents[file] = content
            else:
                self._write(file, content)  # Packages open their templates by path.

    def _write(self, file: str, content: memoryview) -> None:
        path = HOME / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def install(index: str, fetch: Callable[[str], bytes]) -> None:
    # After the built-in and frozen modules, and before any search of the file system.
    position = sys.meta_path.index(PathFinder)
    sys.meta_path.insert(position, PackImporter(json.loads(index), fetch))
