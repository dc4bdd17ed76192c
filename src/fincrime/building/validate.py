"""Says what `run` would reject or flag, by running the same models on a throwaway copy."""

from collections.abc import Sequence

from fincrime import console
from fincrime.building.build import BuildRequest, build
from fincrime.building.summary import print_counts
from fincrime.building.trial import trial_workspace
from fincrime.errors import RefusedError
from fincrime.landing.store import Landing
from fincrime.loading.discovery import InputFile
from fincrime.loading.load import load
from fincrime.warehouse.reader import open_warehouse
from fincrime.workspace import Workspace

_EXAMPLES_FOR_A_RULE = 5


def validate_files(workspace: Workspace, files: Sequence[InputFile], *, strict: bool) -> int:
    console.say("Trying the files on a copy. Nothing enters the permanent record.")
    is_demo = Landing(workspace).is_demo
    with trial_workspace(workspace) as trial:
        result = load(trial, files, strict=strict, is_demo=is_demo)
        if result.landed:
            build(trial, BuildRequest(selector="quality", is_audited=False))
            with open_warehouse(trial) as warehouse:
                print_counts(warehouse, result.landed, "would load")
                findings = warehouse.rows(
                    f"""
                    select severity, rule_code, count(*) over (partition by severity, rule_code) as n,
                        file_name || coalesce(' row ' || source_row, '') as place, detail
                    from quality.findings join quality.batches using (batch_id)
                    where batch_id >= ?
                    qualify row_number() over (partition by severity, rule_code order by batch_id, source_row)
                        <= {_EXAMPLES_FOR_A_RULE}
                    order by severity desc, n desc, rule_code, batch_id, source_row
                    """,
                    [result.landed[0].batch_id],
                )
            heading = None
            for row in findings:
                if heading != (heading := f"{row['severity']} {row['rule_code']}: {row['n']:,}"):
                    print(heading)
                print(console.printable(f"  {row['place']}: {row['detail']}"))
            if not findings:
                print("Nothing would be rejected or flagged.")
    return RefusedError.exit_status if result.refused else 0
