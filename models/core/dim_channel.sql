select
    channel,
    description,
    is_face_to_face
from {{ ref('channels') }}
