"""Every module that a release had and that is no longer where it was. Importing one gives the names that it had."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Under `fincrime`: the old module, and the modules that now have its names.
MOVED = {
    "landing.verify": ["warehouse.verify"],
    "warehouse.audit": ["building.audit"],
    "warehouse.build": ["building.build"],
    "warehouse.dbt": ["runner.dbt"],
    "warehouse.dbt_process": ["runner.process"],
    "warehouse.draft": ["building.draft"],
    "warehouse.failures": ["building.failures"],
    "warehouse.receipt": ["building.receipt"],
    "warehouse.remembered": ["runner.remembered"],
    "warehouse.request": ["runner.request"],
    "warehouse.scaffold": ["runner.scaffold"],
    "warehouse.spark": ["building.spark", "warehouse.query"],
    "warehouse.spark_query": ["engines.spark_query"],
    "warehouse.spark_reader": ["engines.spark_reader"],
    "warehouse.spark_security": ["runner.spark_security"],
    "warehouse.spark_session": ["engines.spark_session"],
    "warehouse.spark_slots": ["engines.spark_slots"],
    "warehouse.summary": ["building.summary"],
    "warehouse.trial": ["building.trial"],
    "warehouse.validate": ["building.validate"],
}
# Functions that have nothing left to do.
RETIRED = {
    "warehouse.dbt_shortcuts": ["build_in_place", "drop_without_a_macro", "find_tables_by_name", "skip_debug_events"],
}


class OldNames:
    """Python asks this last, for a module that has no file."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        is_ours = name.startswith("fincrime.") and name.removeprefix("fincrime.") in MOVED | RETIRED
        return ModuleSpec(name, self) if is_ours else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix("fincrime.")
        homes = [import_module(f"fincrime.{name}") for name in MOVED.get(old, ())]
        if len(homes) == 1:
            # The module itself, so that setting a name through the old path still has its effect.
            sys.modules[module.__name__] = homes[0]
        for home in reversed(homes):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("__")})
        vars(module).update(dict.fromkeys(RETIRED.get(old, ()), lambda: None))
