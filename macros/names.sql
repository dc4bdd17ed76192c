{#- A word with the differences between romanisations taken out: Yevgeniy and Evgeny are both evgeni. -#}
{% macro folded(word) -%}
    {%- set folds = [
        ('x', 'ks'), ('ph', 'f'), ('kh', 'h'), ('gh', 'g'), ('th', 't'), ('dh', 'd'), ('shch|sch', 'sh'),
        ('tch|ch', 'C'), ('dzh|dj|zh', 'j'), ('ck|q|c', 'k'), ('w', 'v'), ('ou|oo', 'u'), ('ee|[yj]', 'i'),
        ('i+[eo]', 'e'), ('tz', 'ts'),
    ] -%}
    {%- set text = namespace(sql=word) -%}
    {%- for pattern, spelling in folds -%}
        {%- set text.sql = fincrime.replace_all(text.sql, pattern, spelling) -%}
    {%- endfor -%}
    {{ text.sql }}
{%- endmacro %}


{% macro undoubled(word) -%}
    {%- set text = namespace(sql=word) -%}
    {%- for letter in 'abdefiklmnprstuvz' -%}
        {%- set text.sql = "replace(" ~ text.sql ~ ", '" ~ letter * 2 ~ "', '" ~ letter ~ "')" -%}
    {%- endfor -%}
    {{ text.sql }}
{%- endmacro %}


{#- The word less its letter at `place`, or the whole word if it is shorter than that. -#}
{% macro without_letter(word, place) -%}
    concat(substr({{ word }}, 1, {{ place }} - 1), substr({{ word }}, {{ place }} + 1))
{%- endmacro %}


{#- A Korean syllable is numbered by its three parts, which spares listing 11,172 of them. -#}
{% macro hangul(number) -%}
    concat(
        ' ',
        split_part('k,kk,n,t,tt,r,m,p,pp,s,ss,,j,jj,ch,k,t,p,h', ',', cast(floor({{ number }} / 588) as int) + 1),
        split_part(
            'a,ae,ya,yae,o,e,yo,ye,o,wa,wae,oe,yo,u,wo,we,wi,yu,u,ui,i', ',', cast(floor({{ number }} % 588 / 28) as int) + 1
        ),
        split_part(',k,k,k,n,n,n,t,l,k,m,p,t,t,p,l,m,p,p,t,t,ng,t,t,k,t,p,t', ',', cast({{ number }} % 28 as int) + 1),
        ' '
    )
{%- endmacro %}
