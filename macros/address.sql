{#- What a report's street address lacks, or null. Only an Australian one needs a state and postcode. -#}
{% macro address_gap(place) -%}
    case
        when {{ place }}.address_line is null then 'address'
        when {{ fincrime.matches(
            fincrime.match_key(place ~ '.address_line'), '(G?PO|POSTOFFICE)BOX.*|(LOCKED|PRIVATE)BAG.*'
        ) }} then 'street address (not a PO box)'
        when {{ place }}.suburb is null then 'suburb'
        when {{ place }}.country = 'AU' and {{ place }}.state is null then 'state'
        when {{ place }}.country = 'AU' and {{ place }}.postcode is null then 'postcode'
    end
{%- endmacro %}
