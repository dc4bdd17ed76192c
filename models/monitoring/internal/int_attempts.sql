{{ config(materialized='view') }}

select * from {{ ref('attempts') }}
