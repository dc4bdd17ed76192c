with controls as (
    {{ staged_feed('control_totals') }}
)

select
    *,
    lower({{ replace_all('file_name', '^.*[/\\\\]', '') }}) as file_key
from controls
