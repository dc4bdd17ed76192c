{#- A box with no street number before it, as in "C/- PO Box 9". -#}
{% macro is_post_box(text) -%}
    {{ fincrime.matches(
        fincrime.match_key(text),
        '((G?PO|POSTOFFICE|POSTAL)BOX|(LOCKED|PRIVATE)BAG|POSTFACH|BOX[0-9]).*'
        ~ '|[^0-9]*((G?PO|POSTOFFICE)BOX|(LOCKED|PRIVATE)BAG)[0-9].*'
    ) }}
{%- endmacro %}


{#- What a report's street address lacks, or null. Only an Australian one needs a state and postcode. -#}
{% macro address_gap(place) -%}
    case
        when {{ place }}.address_line is null then 'address'
        when {{ fincrime.is_post_box(place ~ '.address_line') }} then 'street address (not a PO box)'
        when {{ place }}.suburb is null then 'suburb'
        when {{ place }}.country is null then 'country'
        when {{ place }}.country = 'AU' and {{ place }}.state is null then 'state'
        when {{ place }}.country = 'AU' and {{ place }}.postcode is null then 'postcode'
    end
{%- endmacro %}
